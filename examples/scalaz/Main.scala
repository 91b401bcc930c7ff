//> using dep org.scalaz::scalaz-core::7.3.7
import scalaz._
import Scalaz._

case class Tune(name: String, tempo: Int)

object Main {
  def name(text: String): ValidationNel[String, String] =
    if (text.nonEmpty) text.successNel else "the name is empty".failureNel

  def tempo(value: Int): ValidationNel[String, Int] =
    if (value > 0) value.successNel else s"$value is no tempo".failureNel

  def tune(text: String, value: Int): ValidationNel[String, Tune] =
    (name(text) |@| tempo(value))(Tune.apply)

  def main(args: Array[String]): Unit = {
    println(tune("The Kesh", 116))
    println(tune("", -1))
  }
}
