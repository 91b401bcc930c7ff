object Log { def apply[A](what: String, value: A): A = { println(what); value } }

trait Named {
  val name: String = Log("Named.name", "named")
  private var uses = 0
  lazy val label: String = Log("Named.label", s"<$name>")
  object Registry { def use(): Int = { uses += 1; uses } }
  def describe: String = "Named"
}
trait Loud extends Named { override def describe = "Loud " + super.describe }
trait Polite extends Named { override def describe = "Polite " + super.describe }

abstract class Base(seed: Int) { println(s"Base($seed) sees $size and $early"); def size: Int; def early: Int }

class Child(val size: Int, unused: Int) extends { val early = size * 2 } with Base(unused) with Loud with Polite {
  override val name = Log("Child.name", "child")
  def this() = { this(Log("argument", 3), 0); println("auxiliary") }
  override def describe = super.describe + " / " + super[Loud].describe
}

class Delayed extends DelayedInit {
  def delayedInit(body: => Unit): Unit = { println("before"); body; println("after") }
  println("body")
}

case class Point(x: Int)
object Point { println("companion") }

object Color extends Enumeration { val Red, Green = Value; val Blue = Value(7) }

object Main extends App {
  val child = new Child()
  println((child.label, child.label, child.Registry.use(), child.Registry.use()))
  println(child.describe)
  new Delayed
  println(Point(1))
  println(Color.values.map(color => s"$color=${color.id}").mkString(" "))

  var attempts = 0
  lazy val flaky = { attempts += 1; if (attempts < 2) throw new Exception("not yet") else attempts }
  println(util.Try(flaky).toString + flaky + flaky)
}
