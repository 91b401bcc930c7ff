import scala.language.implicitConversions

object Main {
  trait Show[A] { def show(value: A): String }
  trait Fallback { implicit def anything[A]: Show[A] = _ => "?" }
  object Show extends Fallback {
    implicit val int: Show[Int] = n => s"#$n"
    implicit def option[A](implicit inner: => Show[A]): Show[Option[A]] = _.fold("end")(inner.show)
  }
  def show[A](value: A)(implicit instance: Show[A]) = instance.show(value)

  // A by-name implicit ties the knot for a recursive type.
  case class Chain(head: Int, tail: Option[Chain])
  object Chain {
    implicit def chain(implicit rest: => Show[Option[Chain]]): Show[Chain] = c => s"${c.head}, ${rest.show(c.tail)}"
  }

  class Measure(val name: String) {
    class Amount(val n: Int) { override def toString = s"$n $name" }
    object Amount { implicit def fromInt(n: Int): Amount = new Amount(n) }
    def describe(amount: Amount) = amount.toString
  }

  sealed trait Expr[A]
  case class Number(value: Int) extends Expr[Int]
  case class IsZero(operand: Expr[Int]) extends Expr[Boolean]
  case class Pair[A, B](left: Expr[A], right: Expr[B]) extends Expr[(A, B)]
  def eval[A](expr: Expr[A]): A = expr match {
    case Number(value) => value
    case IsZero(operand) => eval(operand) == 0
    case Pair(left, right) => (eval(left), eval(right))
  }

  def greeting(implicit name: String = "nobody") = s"hello, $name"

  def main(args: Array[String]): Unit = {
    println(List(show(1), show("text"), show(Option(Option(2)))))
    println(show(Chain(1, Some(Chain(2, None)))))
    locally {
      implicit val local: Show[Int] = _ => "local"
      println(show(Option(3)))
    }
    // The companion of an inner class is found under the receiver, even one that has no name.
    println(new Measure("m").describe(4))
    println(eval(Pair(Number(1), IsZero(Number(0)))))
    println(greeting)
    println(valueOf["literal"])
  }
}
