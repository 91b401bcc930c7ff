case class Mixed(flag: Boolean, letter: Char, big: Long, ratio: Double, text: String, nothing: Unit)
case class Pair[A](left: A, right: A)(val label: String)
case class Empty()
case object Lone
case class Id(value: Int) extends AnyVal
trait Quiet { override def toString = "quiet" }
case class Hushed(n: Int) extends Quiet

object Main {
  def main(args: Array[String]): Unit = {
    val mixed = Mixed(true, 'x', 1L << 40, 0.5, null, ())
    println(List[Any](mixed, Empty(), Lone, Id(3), Hushed(1)).map(value => (value, value.hashCode)))
    println(mixed.productElementNames.zip(mixed.productIterator).toList)
    println((mixed == mixed.copy(), mixed == mixed.copy(ratio = 1), Pair(1, 2)("a") == Pair(1, 2)("b")))
    println((Pair(1, 2)("a").copy(left = "l")("b"), Pair.unapply(Pair(1, 2)("a")), Empty.unapply(null), Empty))
    try mixed.productElement(6) catch { case failure: IndexOutOfBoundsException => println(failure.getMessage) }
  }
}
