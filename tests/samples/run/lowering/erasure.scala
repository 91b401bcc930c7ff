trait Source[A] { def next(seed: A): A }
class Counter extends Source[Int] { def next(seed: Int): Int = seed + 1 }
trait Shouting extends Source[String] { def next(seed: String): String = seed + "!" }
class Plain { def next(seed: Long): Long = seed * 2 }

class Meters(val value: Double) extends AnyVal {
  def +(other: Meters): Meters = new Meters(value + other.value)
  def scaled(by: Int = 2): Meters = new Meters(List(by).map(_ * value).head)
  override def toString = s"${value}m"
}
class Box[A](private val content: A) extends AnyVal { def get: A = content }

object Main {
  def twice[A](source: Source[A], seed: A): A = source.next(source.next(seed))
  def swap[A](array: Array[A]): Unit = { val first = array(0); array(0) = array(1); array(1) = first }
  def default[A]: A = null.asInstanceOf[A]

  def main(args: Array[String]): Unit = {
    println(twice(new Counter, 1))
    println(twice(new Shouting {}, "hey"))
    println(twice(new Plain with Source[Long], 3L))
    println(twice[Meters](_ + new Meters(1.5), new Meters(0.25).scaled()))

    println((new Box(1).get + 1, List(new Box("a")).head.get, new Box('c') == new Box('c')))
    val lengths = Array(new Meters(1), new Meters(2))
    swap(lengths)
    println(lengths.toList.toString + " " + lengths.getClass.getName)
    val numbers = Array(1, 2)
    swap(numbers)
    println(numbers.clone().mkString(","))

    println((default[Int] + 1, default[String]))
    println(List[Any](numbers, lengths, "a").map(_.isInstanceOf[Array[_]]))
    println(List(classOf[Unit], classOf[Meters], classOf[Array[Array[Int]]], 1.getClass, classOf[Nothing]))
    println(((1: Any) == 1L, ('a': Any) == 97, 1.0.## == 1.##, (null: Any).##, BigInt(1) == 1))
    println((7 / 2, 7 / 2f, -7 % 3, 1 << 33, 1L << 33, 'a' + 1, 300.toByte, 3.9.toChar.toInt, ~5L, 1 / -0.0))
    println(String.format("%s-%s", List("a", "b"): _*) + java.util.Arrays.asList(1, 2) + List(numbers.toSeq: _*))
  }
}
