//> using dep com.github.japgolly.scalajs-react::core::2.1.1
//> using dep com.github.julien-truffaut::monocle-macro::2.1.0
import japgolly.scalajs.react._
import japgolly.scalajs.react.vdom.html_<^._
import monocle.macros.{GenIso, GenLens}

case class Span(from: Int, to: Int)
class Plain(val size: Int)
class Vague { def render(n: Int): VdomNode = n }

object Optics {
  val length = GenLens[Span](span => span.to - span.from)
  val single = GenIso[Span, Int]
}

object Components {
  val plain = Reusability.derive[Plain]
  val misspelt = Reusability.caseClassExcept[Span]("form")
  val noisy = Reusability.deriveDebug[Span]
  val vague = ScalaComponent.builder[Int].initialState(0).renderBackend[Vague].build
}
