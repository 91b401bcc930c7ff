// What an optimizer could get wrong: the order of effects, the identity of objects, and when things are initialized.
import scala.scalajs.js

object Main {
  def traced[A](tag: String, value: A): A = { print(tag + " "); value }
  @inline def flipped(a: Int, b: Int): Int = b - a
  @noinline def opaque[A](value: A): A = value

  @inline final class Holder { val inner = new Array[Int](1) }
  @inline final class Counter(var count: Int) { def next(): Int = { count += 1; count } }
  @inline final class Noisy(val n: Int) { print("made ") }
  @inline final class Leaky(val n: Int) { leaked = this }
  var leaked: Leaky = null
  class Unread { val never = traced("field", 1) }

  var setting = 1
  object Snapshot { val value = setting; def touch(): Unit = () }
  object Loud { print("loud "); def one = 1 }
  object Ping { val pong = Pong.name; val name = "ping" + opaque("") }
  object Pong { val name = "pong of " + Ping.name }

  def order(): Unit = {
    println(flipped(traced("a", 1), traced("b", 5)))
    var x = 1
    println(x + { x = 10; x } + x)
    println((traced("c", 1), traced("d", 2))._2)
    val target = js.Dynamic.literal(f = (n: Int) => "old")
    val argument = { opaque(() => target.f = (n: Int) => "new")(); opaque(1) }
    println(target.f(argument))
  }

  def objects(): Unit = {
    val holder = new Holder
    holder.inner(0) = 7
    println(opaque(holder).inner(0))
    val local, shared = new Counter(0)
    opaque(shared).next()
    println(s"${local.next() + local.next()} ${shared.next()}")
    println(new Noisy(3).n)
    println(new Leaky(4).n + leaked.n)
    new Unread
    println()
  }

  def modules(): Unit = {
    Snapshot.touch()
    setting = 2
    println(Snapshot.value)
    println(Loud.one)
    println(Ping.pong)
  }

  def closures(): Unit = {
    var later = List.empty[() => Int]
    for (i <- 1 to 3; j <- 0 until i) later ::= (() => 10 * i + j)
    println(later.map(_()))
    var sum = 0
    try for (n <- Array(4, 2, 0, 1)) sum += 8 / n
    catch { case e: ArithmeticException => println(e.getMessage + " after " + sum) }
    def firstNegative(ns: Array[Long]): Long = { for (n <- ns) if (n < 0) return n; 0 }
    println(firstNegative(Array(1L, -2L, -3L)))
    for (n <- Int.MaxValue - 1 to Int.MaxValue) println(n)
    try for (_ <- 0 until 3 by 0) println("never")
    catch { case e: IllegalArgumentException => println(e.getMessage) }
  }

  def boxes(): Unit = {
    @inline def describe(value: Any): String = value match {
      case c: Char => "char " + c
      case _: Byte => "byte"
      case _: Int => "int"
      case s: CharSequence => "text " + s.length
      case _: Array[Int] => "ints"
      case _: Cloneable => "cloneable"
      case _ => "other"
    }
    println(List(describe('x'), describe(1), describe(1000), describe("ab"), describe(Array(1)), describe(Array("")), describe(null)))
    val letter: Any = 'q'
    println("" + letter + " " + (letter == 113) + " " + letter.hashCode + " " + null.asInstanceOf[Int])
  }

  def main(args: Array[String]): Unit = { order(); objects(); modules(); closures(); boxes() }
}
