import scala.scalajs.js
import scala.scalajs.js.annotation.JSImport

@js.native
@JSImport("./pitch.js", JSImport.Namespace)
object Pitch extends js.Object {
  def frequency(note: String, octave: Int): Double = js.native
}

object Main {
  def main(args: Array[String]): Unit = {
    for ((note, octave) <- List("G" -> 3, "D" -> 4, "A" -> 4, "E" -> 5))
      println(f"$note$octave ${Pitch.frequency(note, octave)}%6.1f Hz")

    // Without a facade, js.Dynamic reaches anything.
    println(js.Dynamic.global.JSON.stringify(js.Dynamic.literal(concertPitch = 440)))
  }
}
