//> using dep org.scala-js::scalajs-dom::2.8.0
import org.scalajs.dom
import scala.scalajs.js
import scala.scalajs.js.annotation._

@JSName("Set")
class Names extends js.Object { def size: Int = ??? }

@JSExport
object Main extends js.JSApp {
  def main(): Unit = dom.setTimeout(() => println("later"), 10)
}
