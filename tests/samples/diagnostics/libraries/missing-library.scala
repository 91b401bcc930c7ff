//> using dep io.github.cquiroz::scala-java-locales::1.5.4
import cats.syntax.all._
import org.scalajs.dom

object Main {
  val note = <note/>
}
