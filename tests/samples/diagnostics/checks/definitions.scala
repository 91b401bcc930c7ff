class Meters(val value: Double, val unit: String) extends AnyVal
class Counter(val start: Int) extends AnyVal { var count = 0 }

class Parent(other: Any) { val id = 1 }
class Child extends Parent(0) { def parentId = super.id }
object Loop extends Parent(Loop)

object Library {
  private class Secret
  def reveal: Secret = new Secret

  def twice(x: Int) = 1
  def twice(y: Int) = 2

  def close[A](resource: { def write(value: A): Unit }) = ()
}
