import scala.language.dynamics

object Main {
  def traced[A](label: String, value: A): A = { print(s"$label "); value }

  class Shop {
    def order(item: String, count: Int = traced("default", 1), note: String = "")(total: Int = count * 10) =
      s"$count $item$note for $total"
  }
  case class Point[A](x: A, y: A)

  def show(value: Int) = "int"
  def show(value: Long) = "long"
  def show(value: Any) = "any"
  def show(values: String*) = "strings"
  def show(f: Int => Int) = s"function ${f(1)}"

  trait Step { def next(n: Int): Int }
  class Cell(var value: Int) { def :+:(n: Int) = n + value }
  def cell() = traced("cell", new Cell(1))

  object Echo extends Dynamic {
    def selectDynamic(name: String) = name
    def applyDynamic(name: String)(args: Any*) = s"$name${args.toList}"
    def applyDynamicNamed(name: String)(args: (String, Any)*) = s"$name${args.toList}"
    def updateDynamic(name: String)(value: Any): Unit = println(s"$name := $value")
  }

  def main(args: Array[String]): Unit = {
    // Arguments run as they are written, and defaults after them.
    println(traced("shop", new Shop).order(note = traced("note", "!"), item = traced("item", "tea"))())
    println(Point(1, 2).copy(y = "two"))
    println(traced("left", 1) :+: cell())

    println(List(show(1), show(1: Short), show(1L), show(1.0), show("a", "b"), show((n: Int) => n + 1)))
    println(1 + BigInt(2))

    val step: Step = _ + 2
    println(step.next(1))
    val curried = new Shop().order _
    println(curried("pie", 2, "?")(5))

    // The receiver and the index of a compound assignment run once.
    cell().value += 1
    val counts = Array(0)
    traced("array", counts)(traced("index", 0)) += 5
    println(counts(0))

    println(List(Echo.plain, Echo.call(1, 2), Echo.named(1, key = 2)))
    Echo.field = 3
  }
}
