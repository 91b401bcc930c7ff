import scala.annotation.nowarn

object Warnings {
  @deprecated("Use `start`.", "1.2") def begin() = ()
  begin()
  @nowarn def quiet() = begin()

  def total(a: Int, b: Int) = {
    a
    + b
  }

  def same(id: Int, name: String, maybe: Option[Int]) = id == name || maybe == id || id == 1L
}
