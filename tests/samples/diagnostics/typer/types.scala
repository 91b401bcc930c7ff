trait Functor[F[_]]
class Outer { class Inner }
class Ring extends Ring

object Types {
  val bare: List = Nil
  val many: Option[Int, Int] = None
  var moving = new Outer
  val path: moving.Inner = null
  def make[A] = new A
  val inner = new Outer#Inner
  @String val annotated = 1
}
