//> using jsImport greetings lib/greet.js
import scala.scalajs.js
import scala.scalajs.js.annotation.JSImport

object Main {
  @js.native @JSImport("redux", "createStore")
  def createStore(reducer: js.Function2[js.UndefOr[Int], js.Dynamic, Int]): js.Dynamic = js.native
  @js.native @JSImport("greetings", "greet")
  def greet(name: String): String = js.native
  @js.native @JSImport("resources/dot.svg", JSImport.Default)
  val dot: String = js.native

  def main(args: Array[String]): Unit = {
    val store = createStore((count, action) => count.getOrElse(0) + (if (action.`type`.toString == "add") 5 else 0))
    store.dispatch(js.Dynamic.literal(`type` = "add"))
    println(store.getState())
    println(greet("Oda"))
    println(dot)
  }
}
