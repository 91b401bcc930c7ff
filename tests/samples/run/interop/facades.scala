import scala.scalajs.{js, LinkingInfo}
import scala.scalajs.js.annotation._
import scala.scalajs.reflect.Reflect
import scala.scalajs.reflect.annotation.EnableReflectiveInstantiation

@js.native @JSGlobal("Array")
class Stack[A](items: A*) extends js.Object {
  def push(items: A*): Int = js.native
  def join(separator: String = js.native): String = js.native
  @JSName("length") var size: Int = js.native
  @JSBracketAccess def apply(index: Int): A = js.native
}

@js.native @JSGlobalScope
object Globals extends js.Object { def parseInt(text: String, radix: Int = js.native): Double = js.native }

@JSExportAll class Account(val owner: String) {
  var balance = 0
  def deposit(amount: Int = 10): Int = { balance += amount; balance }
}

@EnableReflectiveInstantiation class Plugin(size: Int) { override def toString = s"Plugin($size)" }

object Main {
  @js.native @JSGlobal("Math.max") def max(values: Int*): Int = js.native

  def main(args: Array[String]): Unit = {
    val stack = new Stack("a", "b")
    stack.push(List("c", "d"): _*)
    stack.size = 3
    println((stack.join(), stack.join("-"), stack(1), max(1, 5, 2), Globals.parseInt("ff", 16)))

    val point = js.Dynamic.literal(x = 1, y = 2)
    val sum: js.ThisFunction1[js.Dynamic, Int, Any] = (self: js.Dynamic, extra: Int) => self.x + self.y + extra.asInstanceOf[js.Dynamic]
    point.sum = sum
    println((point.sum(4), js.typeOf(js.Dynamic.global.notDeclared), js.special.in("x", point)))

    val account = new Account("ann").asInstanceOf[js.Dynamic]
    account.balance = 5
    println((account.owner, account.deposit(), account.deposit(1)))

    println(Reflect.lookupInstantiatableClass("Plugin").get.getConstructor(classOf[Int]).get.newInstance(3))
    println(LinkingInfo.linkTimeIf(LinkingInfo.esVersion >= 6 && !LinkingInfo.isWebAssembly)("modern")("old"))
    js.async(println("awaited " + (js.await(js.Promise.resolve[Int](20)) + 1)))
    println("end")
  }
}
