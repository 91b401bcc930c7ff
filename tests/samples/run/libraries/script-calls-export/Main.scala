//> using jsDependency caller.js
import scala.scalajs.js.annotation.JSExportTopLevel

object Main {
  @JSExportTopLevel("triple") def triple(n: Int): Int = n * 3

  def main(args: Array[String]): Unit = println("started")
}
