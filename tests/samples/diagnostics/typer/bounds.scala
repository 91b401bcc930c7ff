trait Functor[F[_]]
class Cage[A <: Number]

trait Bounds {
  def cage: Cage[String]
  def functor: Functor[Map]
  type Nothing >: String <: Int
}
