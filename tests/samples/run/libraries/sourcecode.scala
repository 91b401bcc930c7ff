//> using dep com.lihaoyi::sourcecode::0.4.0
//> using mainClass garden.Main
package garden

class Bed(val width: Int, label: String) {
  val where = implicitly[sourcecode.Enclosing].value
  println(sourcecode.Name() + " " + sourcecode.FullName() + " " + sourcecode.Name.Machine())
  println(sourcecode.Args().map(_.map(arg => arg.source + "=" + arg.value)))

  def water(litres: Int)(when: String): Unit = {
    val inner = List(1).map(_ => sourcecode.Enclosing()).head
    println(inner)
    println(sourcecode.Args().map(_.map(arg => arg.source + "=" + arg.value)))
  }
}

abstract class Plant(implicit name: sourcecode.Name) { override def toString = name.value }
object Fern extends Plant

object Main {
  def show[A](text: sourcecode.Text[A])(implicit line: sourcecode.Line, file: sourcecode.FileName): Unit =
    println(s"${file.value}:${line.value} ${text.source} = ${text.value}")

  def main(args: Array[String]): Unit = {
    val bed = new Bed(3, "north")
    println(bed.where)
    bed.water(2)("dusk")
    show(bed.width * 2)
    val moss = new Plant {}
    println(s"$Fern ${sourcecode.Pkg()} ${sourcecode.FullName()}")
  }
}
