trait Named(name: String)
case class Empty
final sealed class Closed

object Definitions {
  def undefined: Int
  implicit class Pair(a: Int, b: Int)
  def sum(xs: Int*, start: Int) = start
  class Point(x: Int) {
    def this() = { println("origin"); this(0) }
  }
}

def stray = 1
