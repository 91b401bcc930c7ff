object Grammar {
  def area(width Int) = width
  val sum = List(1, 2 3)
  val type = 1
  val mixed = 1 +: List(2) + 3
  val size = List(1) size;
  val nothing = _
  val swap = ((a, b)) => (b, a)
  for (val x <- List(1)) println(x)
  val xs = (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23)
  import scala.util.{Try, Try}
}
