object Even { def unapply(n: Int): Boolean = n % 2 == 0 }
object Loud { def unapply(text: String): Option[String] = { println(s"trying $text"); Some(text.toUpperCase) } }
object Words { def unapplySeq(text: String): Option[(Int, Seq[String])] = Some((text.length, text.split(' ').toSeq)) }

class Halves(n: Int) {
  def isEmpty = n < 0
  def get = this
  def _1 = n / 2
  def _2 = n - n / 2
}
object Halves { def unapply(n: Int) = new Halves(n) }

case class Call(name: String, args: Int*)
case class Cell(var value: Int)

object Main {
  def main(args: Array[String]): Unit = {
    println(List(1, 2, -3, 5).map { case Even() => "even"; case Halves(0, _) => "one"; case Halves(a, b) => s"$a+$b"; case _ => "negative" })
    for (text <- List("a", null)) println(text match { case Loud(upper) => upper; case _ => "not tried" })
    "to be or not" match { case Words(length, first, rest @ _*) => println((length, first, rest.toList)) }
    println(List(Call("f"), Call("g", 1), Call("h", 1, 2, 3)).map {
      case Call(name) => name
      case Call(_, only) => only
      case Call(_, _, others @ _*) => others.sum
    })
    println(LazyList.from(1) match { case LazyList(a, b, _*) => a + b })
    println(Array(1, 2, 3) match { case Array(_, _) => "two"; case Array(all @ _*) => all.sum })
    val cell = Cell(1)
    cell match { case Cell(before) => cell.value = 2; println(before) }
    try (3: Any) match { case "three" => } catch { case failure: MatchError => println("no case") }
  }
}
