//> using dep org.scala-js::scalajs-dom::2.8.0
import org.scalajs.dom
import scala.scalajs.js

object Main {
  def half(value: js.Number) = ()
  def name: js.prim.String = "a"
  def later(promise: dom.raw.Promise[Int]) = ()
}
