sealed trait Expr
case object X extends Expr
case class Num(value: Int) extends Expr
case class Add(left: Expr, right: Expr) extends Expr
case class Mul(left: Expr, right: Expr) extends Expr

object Main {
  def derive(expr: Expr): Expr = expr match {
    case X         => Num(1)
    case Num(_)    => Num(0)
    case Add(a, b) => add(derive(a), derive(b))
    case Mul(a, b) => add(mul(derive(a), b), mul(a, derive(b)))
  }

  def add(a: Expr, b: Expr): Expr = (a, b) match {
    case (Num(0), _) => b
    case (_, Num(0)) => a
    case _ if a == b => mul(Num(2), a)
    case _           => Add(a, b)
  }

  def mul(a: Expr, b: Expr): Expr = (a, b) match {
    case (Num(0), _) | (_, Num(0)) => Num(0)
    case (Num(1), _)               => b
    case (_, Num(1))               => a
    case _                         => Mul(a, b)
  }

  def show(expr: Expr): String = expr match {
    case X         => "x"
    case Num(n)    => n.toString
    case Add(a, b) => s"(${show(a)} + ${show(b)})"
    case Mul(a, b) => s"${show(a)} * ${show(b)}"
  }

  def main(args: Array[String]): Unit = {
    val f = Add(Mul(X, X), Mul(Num(3), X))
    println(s"f(x)  = ${show(f)}")
    println(s"f'(x) = ${show(derive(f))}")
  }
}
