trait Show[A]
class Meters
class Loop[A]

object Implicits {
  implicit val short: Show[Int] = null
  implicit val long: Show[Int] = null
  implicit def byValue(text: String): Meters = null
  implicit def byLength(text: String): Meters = null
  implicit def grow[A](implicit next: Loop[List[A]]): Loop[A] = null

  val missing = implicitly[Show[String]]
  val ambiguous = implicitly[Show[Int]]
  val converted: Meters = "12"
  val endless = implicitly[Loop[Int]]
}
