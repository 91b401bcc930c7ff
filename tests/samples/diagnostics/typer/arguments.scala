class Plain

object Arguments {
  def first(x: Int) = x
  def pad(width: Int = 1, left: Boolean) = 1
  def pad(text: String = "") = 2

  first(List(1): _*)
  def local = { val number = 1; number _ }
  @Plain val annotated = 1
}
