object Left { val side = 1; private val secret = 2 }
object Right { val side = 2 }

object Names {
  import Left._, Right._
  val length = 1
  val typo = lenght
  val member = "text".lenght
  val both = side
  val hidden = Left.secret
  val length = 2
  def loop = loop
  type Cycle = List[Cycle]
  val outer = Other.this
  val parent = super[String].toString
  private[Nowhere] val scoped = 1
  val notValue = java.util.List
}
