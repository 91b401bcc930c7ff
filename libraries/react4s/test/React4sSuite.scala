//> using dep com.github.ahnfelt::react4s::0.11.0
//> using dep org.scala-js::scalajs-dom::2.8.0
//> using test.dep org.scalameta::munit::0.7.29
import com.github.ahnfelt.react4s._
import org.scalajs.dom.{document, html}
import scala.concurrent.{Future, Promise}

object Loud extends CssClass(S.border.px(1).solid(), Css.hover(S.color("red")))

case class Choice(labels: P[List[String]]) extends Component[String] {
  def render(get: Get) = {
    Choice.renders += 1
    E.p(Tags(get(labels).map(label => E.button(Text(label), A.onClick(_ => emit(label))))))
  }
}

object Choice {
  var renders = 0
}

case class Poll() extends Component[NoEmit] {
  val votes = State("")
  def render(get: Get) = {
    val before = get(votes)
    E.div(Component(Choice, List("y", "n")).withHandler(vote => votes.set(before + vote)), E.b(Text(before)))
  }
}

case class Search(query: P[String], found: P[Promise[String]]) extends Component[NoEmit] {
  val answer = Loader(this, Debounce(this, query, 1))(text => Future.successful(text.toUpperCase))
  val expired = Timeout(this, query)(_ => 1)
  def render(get: Get) = {
    if (get(expired)) get(answer.result).filter(_ != "A").foreach(get(found).trySuccess)
    Text("")
  }
}

class React4sSuite extends munit.FunSuite {
  test("a child with equal props is not rendered again, yet gets the new handler") {
    val root = document.createElement("div")
    ReactBridge.renderToDom(Component(Poll), root)
    root.querySelectorAll("button").foreach(_.asInstanceOf[html.Button].click())
    assertEquals((root.querySelector("b").textContent, Choice.renders), ("yn", 1))
  }

  test("attributes, styles, fragments and contexts become markup") {
    val theme = Context("light")
    val element = E.p(A.className("a"), Loud, A.id("x").when(false), S.marginTop.em(2),
      Fragment(theme.consume(Text), theme.provide("dark", theme.consume(Text))))
    assertEquals(ReactBridge.renderToStaticMarkup(element), s"""<p class="a ${Loud.name}" style="margin-top:2em">lightdark</p>""")
  }

  test("a class has a rule for each selector") {
    assertEquals(Loud.toCss.replace(Loud.name, "c"), ".c {\n  border: 1px solid;\n}\n.c:hover {\n  color: red;\n}\n")
  }

  test("only the value that settles is loaded") {
    val (root, found) = (document.createElement("div"), Promise[String]())
    for (query <- List("a", "ab", "abc")) ReactBridge.renderToDom(Component(Search, query, found), root)
    found.future.map(assertEquals(_, "ABC"))(munitExecutionContext)
  }
}
