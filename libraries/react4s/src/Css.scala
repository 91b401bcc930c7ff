package com.github.ahnfelt.react4s

trait CssChild

/** A style sheet for one class name. It joins the page when an element first uses it. */
abstract class CssClass(val children: CssChild*) extends Tag with CssChild {
  val name: String = s"${getClass.getName.split("[.$]").last}-${Css.nextSerial()}"
  def toCss: String = Css.rules(s".$name", children)
  override def toString: String = name
}

object Css {
  private final case class Nested(suffix: String, children: Seq[CssChild]) extends CssChild
  private final case class Media(query: String, children: Seq[CssChild]) extends CssChild

  private val serials = Iterator.from(1)

  def selector(suffix: String, children: CssChild*): CssChild = Nested(suffix, children)
  def media(query: String, children: CssChild*): CssChild = Media(query, children)
  def directChild(tagName: String, children: CssChild*): CssChild = Nested(s" > $tagName", children)
  def nthChild(index: Int, children: CssChild*): CssChild = Nested(s":nth-child($index)", children)
  def active(children: CssChild*): CssChild = Nested(":active", children)
  def after(children: CssChild*): CssChild = Nested("::after", children)
  def before(children: CssChild*): CssChild = Nested("::before", children)
  def checked(children: CssChild*): CssChild = Nested(":checked", children)
  def disabled(children: CssChild*): CssChild = Nested(":disabled", children)
  def firstChild(children: CssChild*): CssChild = Nested(":first-child", children)
  def focus(children: CssChild*): CssChild = Nested(":focus", children)
  def hover(children: CssChild*): CssChild = Nested(":hover", children)
  def lastChild(children: CssChild*): CssChild = Nested(":last-child", children)
  def visited(children: CssChild*): CssChild = Nested(":visited", children)

  private[react4s] def nextSerial(): Int = serials.next()

  private def inlined(children: Seq[CssChild]): Seq[CssChild] = children.flatMap {
    case other: CssClass => inlined(other.children)
    case child           => List(child)
  }

  private[react4s] def rules(selector: String, children: Seq[CssChild]): String = {
    val all = inlined(children)
    val declarations = all.collect { case Style(name, value) => s"  $name: $value;\n" }
    val nested = all.collect {
      case Nested(suffix, inner) => rules(selector + suffix, inner)
      case Media(query, inner)   => s"@media $query {\n${rules(selector, inner)}}\n"
    }
    (if (declarations.isEmpty) "" else declarations.mkString(s"$selector {\n", "", "}\n")) + nested.mkString
  }
}
