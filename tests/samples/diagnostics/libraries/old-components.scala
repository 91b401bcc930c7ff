//> using dep com.github.japgolly.scalajs-react::core::2.1.1
import japgolly.scalajs.react._
import scala.scalajs.js

trait Props extends js.Object { var onRest: js.Function0[Unit] }

object Collapse {
  val component = JsComponent[Props, Children.None, Null]("ReactCollapse")
  def listen(props: Props, onRest: Callback): Unit = props.onRest = onRest.toJsCallback
}
