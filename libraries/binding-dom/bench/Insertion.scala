//> using dep com.thoughtworks.binding::dom::11.9.0
import com.thoughtworks.binding.dom
import com.thoughtworks.binding.Binding.Vars
import org.scalajs.dom.document

/** What one insertion into the middle of a rendered list costs, for lists of several lengths. */
object Insertion {
  val Rounds = 2000

  def measure(length: Int): String = {
    var built = 0
    val rows = Vars(1 to length: _*)
    @dom def list = <ul>{for (row <- rows) yield { built += 1; <li>{row.toString}</li> }}</ul>
    dom.render(document.createElement("div"), list)
    val times = Vector.fill(Rounds) {
      val start = System.nanoTime()
      rows.value.insert(length / 2, 0)
      val elapsed = System.nanoTime() - start
      rows.value.remove(length / 2)
      elapsed
    }
    s"$length rows: ${(built - length) / Rounds} built, median ${times.sorted.apply(Rounds / 2) / 1000} µs, mean ${times.sum / Rounds / 1000} µs"
  }

  def main(args: Array[String]): Unit = {
    measure(100) // Warms up the engine.
    List(100, 1000, 10000).map(measure).foreach(println)
  }
}
