import scala.scalajs.js
import scala.scalajs.js.annotation._

class Shape(val name: String, sides: Int = 0) extends js.Object {
  def this(sides: Int) = { this(s"$sides-gon", sides); note = "counted" }
  var note: String = "plain"
  private var reads = 0
  def corners: Int = { reads += 1; sides + reads }
  def scale(by: Int): String = s"int $by"
  def scale(by: Double): String = s"double $by"
  def scale(by: String, more: Int*): String = s"$by ${more.sum}"
  def pad(width: Int = 4, fill: Char = '.'): String = name.padTo(width, fill)
  @JSName("kind") def category: String = "shape"
  class Part(val index: Int) extends js.Object { def label = s"$name#$index" }
}
object Shape {
  @JSExportStatic var made: Int = 5
  @JSExportStatic def unit(): Shape = new Shape("u")
}

class Square extends Shape("square", 4) {
  override def scale(by: Int): String = "square " + super.scale(by)
  override def corners: Int = super.corners * 10
}

trait Options extends js.Object { val title: String; var width: js.UndefOr[Int] = js.undefined }

object Main {
  def counterClass(step: Int): js.Dynamic = {
    class Counter extends js.Object { var total = 0; def add(): Int = { total += step; total } }
    js.constructorOf[Counter]
  }

  def main(args: Array[String]): Unit = {
    val square = new Square().asInstanceOf[js.Dynamic]
    println(List(square.scale(2), square.scale(2.5), square.scale("s", 1, 2), square.corners, square.kind))
    println(js.Object.keys(new Shape(3)).toList.filter(_.startsWith("n")) :+ new Shape(3).note :+ new Shape("x").pad(fill = '-'))

    val shape = new Shape("s")
    val part: Any = new shape.Part(1)
    val other = new Shape("t")
    println((part.asInstanceOf[shape.Part].label, part.isInstanceOf[shape.Part], part.isInstanceOf[other.Part]))

    Shape.made += 1
    println((js.constructorOf[Shape].made, js.constructorOf[Shape].unit().name))
    println((js.Dynamic.newInstance(counterClass(3))().add(), counterClass(1) eq counterClass(1)))

    val suffix = args.length
    val options = new Options { val title = s"t$suffix"; width = 3; def shout(): String = title + suffix }
    println(js.JSON.stringify(options) + options.asInstanceOf[js.Dynamic].shout())
    println(js.Object.getPrototypeOf(options) eq js.Object.getPrototypeOf(new js.Object))
  }
}
