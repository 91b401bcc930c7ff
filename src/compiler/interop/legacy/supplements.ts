/** The definitions that Scala.js and Scala have dropped. Each is compiled only with a program that names it. */
import type { Supplement } from '../../intrinsics/plugin.ts';
import { SourceFile } from '../../source.ts';

export const LEGACY_PACKAGE = 'scala.scalajs.legacy';
export const FUTURE_CALLBACKS = /\bon(Success|Failure)\b/;

/** `@JSExport` ahead of a class or an object, or anything that exports one for it. */
const OLD_EXPORTS = /JSApp|JSExportDescendent|JSExport\b[^{}=]*\b(class|object)\b/;

const deprecated = (today: string): string => `@scala.deprecated("${today}", "Scala.js 1.0")`;

function supplement(name: string, when: RegExp, text: string): Supplement {
  return { when, source: new SourceFile(`<legacy>/${name}.scala`, text) };
}

export const SUPPLEMENTS: readonly Supplement[] = [
  supplement(
    'JSApp',
    /JSApp/,
    `package scala.scalajs.js
    ${deprecated('drop it, and write `def main(args: Array[String]): Unit`')}
    @annotation.JSExportDescendentObjects
    trait JSApp {
      @annotation.JSExport def main(): Unit
      def main(args: scala.Array[java.lang.String]): Unit = main()
    }`,
  ),
  supplement(
    'ScalaJSDefined',
    /ScalaJSDefined/,
    `package scala.scalajs.js.annotation
    ${deprecated('drop it: a JS type without @js.native is defined in Scala')}
    class ScalaJSDefined extends scala.annotation.StaticAnnotation`,
  ),
  supplement(
    'GlobalScope',
    /\bGlobalScope\b/,
    `package scala.scalajs.js
    ${deprecated('extend js.Object, and annotate the object with @JSGlobalScope')}
    @native trait GlobalScope extends Any`,
  ),
  supplement(
    'use',
    /\bjs\.use\b/,
    `package scala.scalajs.js
    ${deprecated('write a class that extends the JS trait, or use asInstanceOf')}
    object use { def apply[A](value: A): Using[A] = new Using(value) }
    final class Using[A](value: A) { def as[T <: Any]: T = value.asInstanceOf[T] }`,
  ),
  supplement(
    'exports',
    OLD_EXPORTS,
    `package scala.scalajs.js.annotation {
      ${deprecated('annotate each object with @JSExportTopLevel')}
      class JSExportDescendentObjects(ignoreInvalidDescendants: Boolean = false) extends scala.annotation.StaticAnnotation
      ${deprecated('annotate each class with @JSExportTopLevel')}
      class JSExportDescendentClasses(ignoreInvalidDescendants: Boolean = false) extends scala.annotation.StaticAnnotation
    }
    package ${LEGACY_PACKAGE} {
      class GlobalExport(name: String = "") extends scala.annotation.StaticAnnotation
      object Exports { def constructorOf[T]: scala.scalajs.js.Any = null }
    }`,
  ),
  supplement(
    'futures',
    FUTURE_CALLBACKS,
    `package ${LEGACY_PACKAGE}
    import scala.concurrent.{ExecutionContext, Future}
    object Futures {
      implicit class OldFutureCallbacks[T](future: Future[T]) {
        @deprecated("use \`foreach\` or \`onComplete\`", "Scala 2.12")
        def onSuccess[U](callback: PartialFunction[T, U])(implicit executor: ExecutionContext): Unit =
          future.foreach(callback.lift)
        @deprecated("use \`failed.foreach\` or \`onComplete\`", "Scala 2.12")
        def onFailure[U](callback: PartialFunction[Throwable, U])(implicit executor: ExecutionContext): Unit =
          future.onComplete(_.failed.foreach(callback.lift))
      }
    }`,
  ),
];
