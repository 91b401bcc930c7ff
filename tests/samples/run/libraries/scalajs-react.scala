//> using dep com.github.japgolly.scalajs-react::core::2.1.1
//> using dep com.github.japgolly.scalajs-react::extra::2.1.1
import japgolly.scalajs.react._
import japgolly.scalajs.react.extra.router._
import japgolly.scalajs.react.vdom.html_<^._
import org.scalajs.dom

sealed trait Tree
case object Leaf extends Tree
final case class Fork(label: String, below: List[Tree]) extends Tree
final case class Reading(value: Int, at: Long)
final case class Home()
final case class Article(year: Int, slug: String)

object Tally {
  final class Backend($: BackendScope[String, Int]) {
    def render(count: Int, title: String): VdomElement =
      <.button(^.onClick --> $.modState(_ + 1, Callback(println("counted"))), s"$title: $count")
  }
  val Component = ScalaComponent.builder[String].initialState(0).renderBackend[Backend].build
}

object BoxComponent {
  final class Backend(edge: String) {
    def render(s: Unit, children: PropsChildren): VdomNode = <.div(edge, children, edge)
  }
  val view = ScalaComponent.builder[Unit].backend(_ => new Backend("|")).renderBackendWithChildren.build
}

object Main {
  val Rule = ScalaComponent.static("Rule")(<.hr)
  val Note = ScalaComponent.builder.static(<.i("note")).build

  def main(args: Array[String]): Unit = {
    println(List(Tally.Component.displayName, BoxComponent.view.displayName, Rule.displayName, Note.displayName))
    val root = dom.document.body.appendChild(dom.document.createElement("div")).asInstanceOf[dom.Element]
    BoxComponent.view(Tally.Component("birds"), Rule(), Note(), VdomElement.static(<.b("fixed"))).renderIntoDOM(root)
    root.querySelector("button").asInstanceOf[dom.html.Button].click()
    println(root.innerHTML)
    println(ReactDOMServer.renderToStaticMarkup(Tally.Component("bees")))

    val trees = Reusability.derive[Tree]
    println(List(Leaf, Fork("b", Nil)).map(tree => trees.test(Fork("a", List(Leaf)), Fork("a", List(tree)))))
    val readings = Reusability.caseClassExcept[Reading]("at")
    println((readings.test(Reading(1, 2), Reading(1, 3)), readings.test(Reading(1, 2), Reading(2, 2))))

    val dsl = new RouterConfigDsl[Any, Unit]
    import dsl._
    val article = ("blog" / int / string("[a-z]+")).caseClass[Article].route
    println((article.parse(Path("blog/2020/owls")), article.pathFor(Article(1999, "elk"))))
  }
}
