class Outer(val name: String) { outer =>
  private var secret = 1
  class Inner { def owner = name; def bump() = { secret += 1; secret }; class Deep { def path = s"$name/$owner" } }
  trait Greeter { def greet = s"hello from ${outer.name}" }
}
class Elsewhere(val home: Outer) { class Guest extends home.Inner with home.Greeter }
class Eager(val compute: () => Int)

object Main {
  def local(base: Int): List[Any] = {
    var count = base
    def even(n: Int): Boolean = if (n == 0) true else { count += 1; odd(n - 1) }
    def odd(n: Int): Boolean = n != 0 && even(n - 1)
    trait Counting { def current = count }
    class Node extends Counting { class Leaf { def value = base + current } }
    object Single { val seen = count }
    lazy val late = count * 100
    val node = new Node { override def current = super.current + 1000 }
    List(even(6), count, new node.Leaf().value, Single.seen, { count += 1; late }, node.getClass.getName)
  }

  def main(args: Array[String]): Unit = {
    val outer = new Outer("a")
    val inner = new outer.Inner
    println((inner.bump(), new inner.Deep().path))
    val elsewhere = new Elsewhere(outer)
    val guest = new elsewhere.Guest
    println((guest.bump(), guest.greet))
    println(local(10))

    var offset = 1
    class Shifted(n: Int) extends Eager({ val first = n; () => first + offset })
    val shifted = new Shifted(5)
    offset = 2
    println(shifted.compute())

    var thunks = List.empty[() => Int]
    var i = 0
    while (i < 3) { val now = i; thunks ::= (() => now * 10 + i); i += 1 }
    println(thunks.map(_()))

    val small: PartialFunction[Int, String] = { case n if n < offset => s"small $n" }
    val byLength: Ordering[String] = (a, b) => (a.length - b.length) * offset
    println((List(1, 5).collect(small), small.isDefinedAt(9), List("ccc", "a").sorted(byLength)))
  }
}
