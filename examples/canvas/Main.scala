//> using dep org.scala-js::scalajs-dom::2.8.0
import org.scalajs.dom
import scala.math.{Pi, cos, sin}

object Main {
  val canvas = dom.document.querySelector("canvas").asInstanceOf[dom.html.Canvas]
  val pen = canvas.getContext("2d").asInstanceOf[dom.CanvasRenderingContext2D]
  val harmonics = 1 to 5

  def drawString(harmonic: Int, time: Double): Unit = {
    val rest = canvas.height * harmonic / (harmonics.size + 1.0)
    val swing = 36 * cos(time * harmonic / 400)
    pen.strokeStyle = s"hsl(${harmonic * 11} 95% 60%)"
    pen.beginPath()
    for (x <- 0 to canvas.width by 5)
      pen.lineTo(x, rest + swing * sin(Pi * harmonic * x / canvas.width))
    pen.stroke()
  }

  def draw(time: Double): Unit = {
    pen.fillStyle = "#1c1a1830"
    pen.fillRect(0, 0, canvas.width, canvas.height)
    harmonics.foreach(drawString(_, time))
    dom.window.requestAnimationFrame(next => draw(next))
  }

  def main(args: Array[String]): Unit = {
    pen.lineWidth = 3
    draw(0)
    println(s"A string and its first ${harmonics.size} harmonics")
  }
}
