//> using dep org.ttgoss.js::react::0.1.0-M7
//> using dep org.ttgoss.js::vdom::0.1.0-M7
//> using dep org.ttgoss.js::react-dom::0.1.0-M7
//> using dep org.ttgoss.js::react-redux::0.1.0-M7
//> using dep org.ttgoss.js::router::0.1.0-M7
//> using test.dep org.scalameta::munit::0.7.29
import org.scalajs.dom.{document, html, Element}
import react._
import react.implicits._
import react.vdom._
import react.vdom.tags._
import react_redux.{Action, ProviderProps, Store}
import scala.collection.mutable
import scala.scalajs.js
import scala.scalajs.js.annotation.JSImport

@js.native @JSImport("redux", JSImport.Namespace)
object Redux extends js.Object {
  def createStore(reducer: js.Function2[String, Action, String], initial: String): Store[String, Action] = js.native
}

trait Named extends js.Object { val name: String }

class ReactionSuite extends munit.FunSuite {
  def rendered(node: ReactNode): Element = {
    val root = document.createElement("div")
    react_dom.render(node, root)
    root
  }

  test("state survives renders, and effects clean up") {
    val log = mutable.Buffer.empty[String]
    val counter: ReactFC0 = () => {
      val (count, setCount) = useState(() => 0)
      useLayoutEffect(count)(() => () => log += s"left $count")
      button(new ButtonProps { onClick = js.defined(_ => setCount((n: Int) => n + 1)) })(count)
    }
    val root = rendered(counter)
    root.firstChild.asInstanceOf[html.Button].click()
    assertEquals((root.textContent, log.toList), ("1", List("left 0")))
  }

  test("a Scala function stays the same component") {
    var mounts = 0
    val greeting: Named => ReactNode = props => p(useMemo() { () => mounts += 1; "Hi " }, props.name, Option("!"))
    val root = rendered(greeting.toEl(new Named { val name = "Ann" }))
    react_dom.render(greeting.toEl(new Named { val name = "Bo" }), root)
    assertEquals((root.textContent, mounts), ("Hi Bo!", 1))
  }

  test("styles combine, and attribute lists drop what is undefined") {
    import vdom.prefix_<^._
    val look = new StyleAttr { color = "red"; top = 0 }.combine(new StyleAttr { color = "blue" })
    val root = rendered(<.a(^.href := js.undefined, false ?= (^.id := "x"), ^.style := look)(when(true)("text")))
    assertEquals(root.innerHTML, """<a style="color: blue; top: 0px;">text</a>""")
  }

  test("a selector follows the store") {
    val actions = Redux.createStore((_, action) => action.`type`, "")
    val view: ReactFC0 = () => span(react_redux.useSelector[String, String](_.toUpperCase))
    val root = rendered(createElementN(react_redux.Provider, new ProviderProps { store = actions })(view))
    actions.dispatch(new Action { val `type` = "go" })
    assertEquals(root.textContent, "GO")
  }

  test("the router tells its watchers at once") {
    import router.browser._
    val hashes = mutable.Buffer.empty[Option[String]]
    val watcher = watchUrl(hashes += _.hash)
    push("#/a")
    replace("#")
    unwatchUrl(watcher)
    push("#/b")
    assertEquals(hashes.toList, List(Some("/a"), None))
  }
}
