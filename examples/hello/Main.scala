// Edit anything: this runs again as you type.
// The compiler is in your browser, and nothing is uploaded.

case class Instrument(name: String, family: String, strings: Int)

object Main {
  val band = List(
    Instrument("fiddle", "bowed", 4),
    Instrument("banjo", "plucked", 5),
    Instrument("mandolin", "plucked", 8),
    Instrument("double bass", "bowed", 4),
    Instrument("guitar", "plucked", 6)
  )

  def main(args: Array[String]): Unit = {
    for (Instrument(name, _, strings) <- band.sortBy(_.strings))
      println(f"$name%-12s ${"|" * strings}")

    val bowed = band.filter(_.family == "bowed").map(_.name)
    println(s"\n${band.map(_.strings).sum} strings to tune.")
    println(s"Rosin for the ${bowed.mkString(" and the ")}.")
  }
}
