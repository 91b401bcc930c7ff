import scala.scalajs.js
import scala.scalajs.js.annotation._

trait Store extends js.Object {
  def put(key: String): Boolean
  val name: String
}

class Memory {
  @JSExport def put(key: Int): Boolean = true
  val name = "memory"
}

object Main { val store = js.use(new Memory).as[Store] }
