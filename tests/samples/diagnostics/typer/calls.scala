trait Logger
class Service { self: Logger => }
class Logged extends Logger(1)
class Point(x: Int) {
  def this(text: String) = this(text.isEmpty)
  def this(flag: Boolean) = this(0)
}

object Calls {
  def move(x: Int, y: Int) = x + y
  def pick(a: Int, b: Any) = 1
  def pick(a: Any, b: Int) = 2
  def pad(width: Int = 1) = 1
  def pad(text: String = "") = 2

  move(1)
  move(1, 2, 3)
  move(x = 1, z = 2)
  move(1, x = 2)
  move(y = 1, 2)
  move(List(1): _*)
  move[Int](1, 2)
  pick(1, 1)
  pick("a", "b")
  val function = move
  val number = 1
  number(2)
  val eta = number _
  new Logger
  new Service
}
