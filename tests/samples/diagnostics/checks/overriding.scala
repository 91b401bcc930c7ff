class Animal {
  def sound: String = "..."
  def legs: Int = 4
  val name = "animal"
  var age = 0
  final def isAlive = true
  def feed(grams: Int): Unit = ()
  def sleep(): Unit = ()
}

class Bird extends Animal {
  def sound = "tweet"
  override def legs: String = "two"
  override def name = "bird"
  override var age = 1
  override def isAlive = false
  override def feed(grams: Double): Unit = ()
  override def slep(): Unit = ()
  protected override def toString = "bird"
}

trait Swims { def move = "swim" }
trait Flies { def move = "fly" }
class Duck extends Swims with Flies
