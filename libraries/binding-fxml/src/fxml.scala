package com.thoughtworks.binding

import com.thoughtworks.binding.Binding.{BindingSeq, Constants, SingletonBindingSeq}
import scala.annotation.StaticAnnotation

/** Makes each XML literal in a `def` or `val` a binding of the beans that it describes. */
final class fxml extends StaticAnnotation

object fxml {

  /** What XML literals are rewritten to. */
  object Runtime {

    /** Stands for a property until the bean's type is known. The compiler then picks its setter or its list. */
    def property(bean: Any, name: String, single: Any, parts: Any*): Binding[Unit] =
      throw new IllegalStateException("a property outside an @fxml literal")

    def adjacent[A](parts: Binding[A]*): BindingSeq[A] = Constants(parts: _*).mapBinding(identity)

    final class ListProperty[A](list: java.util.List[A]) {
      def items(one: A): BindingSeq[A] = Constants(one)
      def items(one: Binding[A]): BindingSeq[A] = SingletonBindingSeq(one)
      def items(all: collection.Seq[A]): BindingSeq[A] = Constants(all.toSeq: _*)
      def items(all: collection.Seq[Binding[A]])(implicit overload: DummyImplicit): BindingSeq[A] = adjacent(all.toSeq: _*)
      def items(all: BindingSeq[A]): BindingSeq[A] = all
      def items(all: BindingSeq[Binding[A]])(implicit overload: DummyImplicit): BindingSeq[A] = all.mapBinding(identity)

      def mount(parts: Binding[BindingSeq[A]]*): Binding[Unit] =
        new Mirror[A](Constants(parts: _*).flatMapBinding(identity)) {
          protected def clear(): Unit = list.clear()

          def notice(patch: Patch): Unit = {
            for (index <- (patch.from until patch.from + patch.removed).reverse) list.remove(index)
            for ((item, index) <- patch.inserted[A].zipWithIndex) list.add(patch.from + index, item)
          }
        }
    }
  }
}
