import scala.scalajs.js
import scala.scalajs.js.annotation._

trait Options extends js.Object {
  val delay: Int = 300
}

class Vector2 extends js.Object {
  def +(other: Vector2): Vector2 = this
  def x_=(value: Int): Int = value
}

class Plain { @JSName("other") def name: Int = 1 }
