trait Store[A] {
  def get(key: String): Option[A]
  def update[B >: A](key: String, value: B): Store[B]
  var size: Int
}

class Numbers extends Store[Int]

object Task extends Runnable

trait Greeter { def greet: String }
trait Loud extends Greeter { abstract override def greet = super.greet.toUpperCase }
class Shouter extends Loud
