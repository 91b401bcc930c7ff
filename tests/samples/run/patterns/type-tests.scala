trait Walks
trait Swims
class Meters(val value: Double) extends AnyVal
class Graph {
  class Node
  def owns(value: Any) = value match {
    case _: Node => "mine"
    case _: Graph#Node => "another's"
    case _ => "no node"
  }
}

object Main {
  val marker = new Object
  def kind(value: Any): String = value match {
    case null => "null"
    case _: marker.type => "the marker"
    case _: 7 => "seven"
    case _: Walks with Swims => "amphibian"
    case m: Meters => s"${m.value} m"
    case c: Char => s"char $c"
    case n: Long if n > 0 => "positive long"
    case xs: Array[Int] => s"${xs.length} ints"
    case _: Array[_] | _: String => "array or string"
    case _ => "other"
  }

  def main(args: Array[String]): Unit = {
    val values = List(null, marker, new Object, 7, new Walks with Swims, new Walks {}, new Meters(1.5), 'x', 1L, -1L)
    (values ++ List(Array(1, 2), Array("a"), "a")).map(kind).foreach(println)
    val (first, second) = (new Graph, new Graph)
    println(List(new first.Node, new second.Node, null).map(first.owns))
    println((null: String) match { case _: String => "typed"; case _ => "a type pattern never matches null" })
  }
}
