import scala.language.experimental.macros

object Macros {
  def debug(value: Any): Unit = macro Implementations.debug
}
