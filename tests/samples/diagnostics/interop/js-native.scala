import scala.scalajs.js
import scala.scalajs.js.annotation._

@js.native
@JSGlobal("not-a-name")
class Widget extends js.Object

@JSImport("./chart.js", "Chart")
class Chart extends js.Object

object Natives {
  @js.native @JSGlobal var counter: Int = js.native
}
