import scala.annotation.switch

sealed trait Shape
case class Circle(radius: Double) extends Shape
case class Square(side: Double, filled: Boolean) extends Shape
case object Dot extends Shape

sealed trait Expr[A]
case class Number(value: Int) extends Expr[Int]
case class Flag(value: Boolean) extends Expr[Boolean]

object Matches {
  def missing(shape: Option[Shape]) = shape match {
    case Some(Circle(r)) if r > 0 => 1
    case Some(Square(_, true)) => 2
    case None => 3
  }
  def lists(xs: List[Int]) = xs match {
    case List() => 0
    case List(x) => x
  }
  def complete(expr: Expr[Int]) = expr match { case Number(n) => n }
  def waived(shape: Shape) = (shape: @unchecked) match { case Dot => 0 }
  def unreachable(shape: Shape) = shape match {
    case _: Circle => 1
    case Circle(0) => 2
    case _ => 3
  }
  def erased[A](value: Any, known: Seq[Int]) = (value, known) match {
    case (_: List[String], _) => 1
    case (_: A, _: List[Int]) => 2
    case _ => 3
  }
  def slow(n: Int, limit: Int) = (n: @switch) match {
    case 0 => 0
    case `limit` => 1
    case _ => 2
  }
  def careless = try 1 catch { case e => 0 }
}
