case class Point(x: Int, y: Int)
object Plain
object Odd { def unapply(value: Any): Int = 1 }

object Patterns {
  var Limit = 3
  def describe(value: Any, text: String) = {
    value match {
      case Point(x) => 1
      case Plain(x) => 2
      case Odd(x) => 3
      case Limit => 4
    }
    text match { case Point(x, y) => 5 }
  }
}
