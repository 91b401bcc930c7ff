//> using dep com.lihaoyi::scalatags::0.13.1
//> using jsDom false
import scalatags.Text.all._
import scalatags.stylesheet._

object Theme extends StyleSheet {
  initStyleSheet()
  val note = cls(color := "gray", fontSize := 12)
  def warning = cls(&.hover(color := "red"), note.splice)
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Theme.styleSheetText)
    println(ul(Theme.note, for (n <- 1 to 2) yield li(Theme.warning, s"step $n < 3")))
  }
}
