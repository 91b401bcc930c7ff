package shop

import scala.concurrent.Future
import scala.scalajs.concurrent.JSExecutionContext.Implicits.queue
import scala.scalajs.js
import scala.scalajs.js.annotation._

@JSName("Map")
class Table extends js.Object {
  def set(key: String, value: Int): Table = js.native
  def size: Int = ???
}

object Host extends js.GlobalScope { def parseInt(text: String): Int = js.native }

@ScalaJSDefined
trait Priced extends js.Object { def price(count: Int): Int }

@JSExportDescendentClasses
abstract class Item { @JSExport def price(count: Int): Int }
class Apple(each: Int = 3) extends Item { def price(count: Int) = each * count }

@JSExport("Till")
object Register { @JSExport def open(): String = "open" }

object Main extends js.JSApp {
  def main(): Unit = {
    val global = js.Dynamic.global.shop
    println((new Table().set("a", 1).size, Host.parseInt("12px")))
    println((js.Dynamic.newInstance(global.Apple)().price(2), js.Dynamic.global.Till().open()))
    println(js.use(new Apple(5)).as[Priced].price(2))
    Future(1).onSuccess { case value => println(s"got $value") }
    Future[Int](throw new Exception("lost")).onFailure { case failure => println(failure.getMessage) }
  }
}
