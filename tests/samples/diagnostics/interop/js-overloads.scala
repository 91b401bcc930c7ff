import scala.scalajs.js
import scala.scalajs.js.annotation._

class Logger extends js.Object {
  def log(items: js.Array[String]): Unit = ()
  def log(date: js.Date): Unit = ()
}

class Counter {
  @JSExport val total = 0
  @JSExport("total") def sum(): Int = 1
}
