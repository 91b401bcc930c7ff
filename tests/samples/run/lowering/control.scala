import scala.annotation.tailrec
import scala.language.reflectiveCalls
import scala.scalajs.js

final class Link(val next: Link) {
  @tailrec def length(sum: Int): Int = if (next == null) sum + 1 else next.length(sum + 1)
}

object Main {
  @tailrec def gcd(a: Long, b: Long): Long = b match { case 0 => a; case _ => gcd(b, a % b) }
  def all(n: Int): Boolean = n == 0 || (n > 0 && all(n - 1))
  def delays(n: Int, made: List[() => Int]): List[Int] = if (n == 0) made.map(_()) else delays(n - 1, (() => n) :: made)

  def firstEven(numbers: List[Int]): Int = { for (n <- numbers) if (n % 2 == 0) return n; -1 }
  def guarded(): String = try return "tried" finally println("finally")
  def repeat(times: Int)(body: => Unit): Unit = if (times > 0) { body; repeat(times - 1)(body) }
  def sizeOf(sized: { def length: Int }): Int = sized.length

  def main(args: Array[String]): Unit = {
    println((gcd(84, 36), all(100000), delays(3, Nil)))
    println((1 to 100000).foldLeft(null: Link)((next, _) => new Link(next)).length(0))
    println((firstEven(List(1, 4, 6)), firstEven(Nil), guarded()))

    var rounds = 0
    repeat(3)(rounds += 1)
    do rounds *= 2 while (rounds < 20)
    println(rounds)

    try js.special.`throw`("raw")
    catch { case js.JavaScriptException(value) => println(s"caught $value") }
    println(js.special.tryCatch[Any](() => throw js.JavaScriptException(5))((value: Any) => value))
    println((sizeOf("four"), sizeOf(List(1)), sizeOf(new { def length = 9 })))
  }
}
