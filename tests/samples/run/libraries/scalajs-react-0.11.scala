//> using dep com.github.japgolly.scalajs-react::core::2.1.1
import japgolly.scalajs.react._
import japgolly.scalajs.react.vdom.prefix_<^._
import org.scalajs.dom
import scala.scalajs.js
import scala.scalajs.js.JSApp

case class Shelf(query: String, titles: Seq[String])

class ShelfOps($: BackendScope[Unit, Shelf]) {
  val queryState = $.zoom(_.query)((s, x) => s.copy(query = x))
  val titlesState = $.zoom(_.titles)((s, x) => s.copy(titles = x))

  def search(event: ReactEventI): Callback = {
    val query = event.target.value
    queryState.setState(query) >> titlesState.setState(js.Array(query + " I", query + " II"))
  }

  def render(s: Shelf) = <.div(<.input(^.defaultValue := "Dune", ^.onClick ==> search), <.ul(s.titles.map(<.li(_))))
}

object App extends JSApp {
  val component = ReactComponentB[Unit]("Shelf").initialState(Shelf("", Nil)).renderBackend[ShelfOps].build
  def rule: raw.React.Element = <.hr.rawElement

  override def main(): Unit = {
    val root = dom.document.body.appendChild(dom.document.createElement("div")).asInstanceOf[dom.Element]
    val mounted = ReactDOM.render(component(), root)
    root.querySelector("input").asInstanceOf[dom.html.Input].click()
    println(root.querySelector("ul").innerHTML)
    println(mounted.state.query + " " + (rule != null))
  }
}
