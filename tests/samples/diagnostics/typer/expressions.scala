object Expressions {
  val count: Int = "three"
  count = 4
  val identity = x => x
  val sum: Int => Int = (a, b) => a + b
  def first(xs: List[Int]) = { return xs.head }
  return 1
  val format = f"${"text"}%d"
  def fill[A](size: Int) = new Array[A](size)
}
