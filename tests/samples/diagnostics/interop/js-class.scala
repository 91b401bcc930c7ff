import scala.scalajs.js
import scala.scalajs.js.annotation._

trait Logging
class Widget extends js.Object with Logging

case class Point(x: Int) extends js.Object

class Base extends js.Object { @JSName("size") def length: Int = 0 }
class Derived extends Base { override def length: Int = 1 }
