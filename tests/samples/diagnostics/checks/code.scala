import scala.annotation.{compileTimeOnly, tailrec}

object Code {
  def report(): Unit = {
    println(total)
    val total = 1
  }

  @tailrec def factorial(n: Int): Int = if (n == 0) 1 else n * factorial(n - 1)

  @volatile val fixed = 1

  @compileTimeOnly("Use it inside `async`.") def await = 1
  val result = await
}

class Tests {
  def isNull(value: Any) = value.isInstanceOf[Null]
  def covariant[F[+_]] = ()
  covariant[Set]
}
