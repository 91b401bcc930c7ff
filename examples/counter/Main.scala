//> using dep org.scala-js::scalajs-dom::2.8.0
import org.scalajs.dom
import org.scalajs.dom.document

object Main {
  private var tempo = 120

  def setTempo(value: Int): Unit = {
    tempo = value.max(40).min(240)
    document.getElementById("tempo").textContent = tempo.toString
    println(s"$tempo beats a minute")
  }

  def onClick(id: String)(action: => Unit): Unit =
    document.getElementById(id).addEventListener("click", (_: dom.Event) => action)

  def main(args: Array[String]): Unit = {
    onClick("slower")(setTempo(tempo - 10))
    onClick("faster")(setTempo(tempo + 10))
    setTempo(tempo)
  }
}
