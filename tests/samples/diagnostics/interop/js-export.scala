import scala.scalajs.js
import scala.scalajs.js.annotation._

class Thermostat {
  @JSExport private def calibrate(): Unit = ()
  @JSExportTopLevel("reset") def reset(): Unit = calibrate()
  @JSExport def set(low: Int = 0, high: Int): Unit = ()
}
