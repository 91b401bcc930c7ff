object Syntax {
  implicit class Doubling(n: Int) { def twice: Int = n * 2 }
}

object Remedies {
  def typo(names: List[String]) = names.map(_.lenght).filter(_.isValidInt).sum
  def pairs(ages: Map[String, Int]) = ages.map((name, age) => name + age)
  def noElse(n: Int): Int = if (n > 0) n
  def counter = { val n = 0; n += 1 }
  def narrowed(x: Double): Int = x * 2
  def unwrapped(ages: Map[String, Int]): Int = ages.get("me")
  def reversed(ns: List[Int]) = ns.foldLeft(Nil)((done, n) => n :: done)
  def buffer = ListBuffer(1)
  def pause = 5.seconds
  def doubled = 21.twice
}
