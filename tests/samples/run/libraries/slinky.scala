//> using dep me.shadaj::slinky-web::0.6.6
//> using options -Ymacro-annotations
import org.scalajs.dom
import scala.scalajs.js
import slinky.core._
import slinky.core.annotations.react
import slinky.core.facade.ReactElement
import slinky.readwrite.{Reader, Writer}
import slinky.web.ReactDOM
import slinky.web.html._

class Metres(val value: Double) extends AnyVal
sealed trait Path
case object End extends Path
case class Step(length: Metres, next: Path, note: js.UndefOr[String] = js.undefined) extends Path
case class Labelled[A](value: A, weight: Int = 7)
case class Trip(legs: List[Labelled[Path]])

@react class Counter extends Component {
  case class Props(label: String, step: Int = 2, children: ReactElement)
  case class State(count: Int)
  def initialState = State(0)
  def render() = button(onClick := (_ => setState(s => State(s.count + props.step))))(s"${props.label} ${state.count}", props.children)
}

@react object Badge {
  case class Props(text: String)
  val component = FunctionalComponent[Props](props => em(props.text))
}

@react object Quote extends ExternalComponent {
  case class Props(cite: String = "nobody")
  val component = "blockquote"
}

object Main {
  def main(args: Array[String]): Unit = {
    val root = dom.document.body.appendChild(dom.document.createElement("div")).asInstanceOf[dom.Element]
    ReactDOM.render(div(Counter(label = "laps")(Badge("new")), Quote(cite = "Ada")("q"), Quote.withKey("k")), root)
    root.querySelector("button").asInstanceOf[dom.html.Button].click()
    println(root.innerHTML)

    val path: Path = Step(new Metres(1.5), Step(new Metres(2), End, "last"))
    val written = implicitly[Writer[Path]].write(path)
    println(js.JSON.stringify(written))
    implicitly[Reader[Path]].read(written) match {
      case Step(length, Step(_, end, note), none) => println(s"${length.value} $end $note $none")
      case other => println(other)
    }
    println(js.JSON.stringify(implicitly[Writer[Trip]].write(Trip(List(Labelled(End))))))
    println(implicitly[Reader[Labelled[String]]].read(js.Dynamic.literal(value = "given")))
  }
}
