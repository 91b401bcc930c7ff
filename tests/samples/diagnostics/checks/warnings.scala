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

class Config {
  val url = s"https://$host"
  val later = () => host
  val host = "example.org"
  def port: Int = port
  def isList(text: String) = text.isInstanceOf[List[_]]
}
