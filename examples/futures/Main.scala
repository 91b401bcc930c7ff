import scala.concurrent.{Future, Promise}
import scala.scalajs.concurrent.JSExecutionContext.Implicits.queue
import scala.scalajs.js.timers.setTimeout

object Main {
  def tune(string: String, milliseconds: Int): Future[String] = {
    val tuned = Promise[String]()
    setTimeout(milliseconds) {
      println(s"$string is in tune")
      tuned.success(string)
    }
    tuned.future
  }

  def main(args: Array[String]): Unit = {
    val strings = List(tune("G", 900), tune("D", 300), tune("A", 0), tune("E", 600))
    for (all <- Future.sequence(strings))
      println(s"Ready: ${all.mkString(" ")}")
    println("Tuning...")
  }
}
