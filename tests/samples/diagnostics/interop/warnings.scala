import scala.scalajs.js

object Planet extends Enumeration {
  val Mercury = Value
  val Venus = { println("second"); Value }
  class Giant(id: Int) extends Val(id)
}

object Main { val point = js.Dynamic.literal(x = 1, y = 2, x = 3) }
