package com.github.ahnfelt.react4s

import scala.scalajs.js

@js.native
trait SyntheticEvent extends js.Object {
  val target, currentTarget, nativeEvent: js.Dynamic = js.native
  def preventDefault(): Unit = js.native
  def stopPropagation(): Unit = js.native
}

@js.native
trait MouseEvent extends SyntheticEvent {
  val altKey, ctrlKey, metaKey, shiftKey: Boolean = js.native
  val button, buttons: Int = js.native
  val clientX, clientY, pageX, pageY, screenX, screenY: Double = js.native
}

@js.native
trait KeyboardEvent extends SyntheticEvent {
  val altKey, ctrlKey, metaKey, shiftKey, repeat: Boolean = js.native
  val charCode, keyCode, which: Int = js.native
  val key: String = js.native
}

object A {
  def apply(name: String, value: Any): Tag = Attribute(name, value)
  def className(names: String*): Tag = Attribute("className", names.mkString(" "))
  def on[E](name: String, handler: E => Unit): Tag = EventHandler(name, event => handler(event.asInstanceOf[E]))

  def onLeftClick(handler: MouseEvent => Unit): Tag = onClick(event => if (event.button == 0) handler(event))
  def onChangeText(handler: String => Unit): Tag = onChange(event => handler(event.target.value.asInstanceOf[String]))
  def onClick(handler: MouseEvent => Unit): Tag = on("onClick", handler)
  def onContextMenu(handler: MouseEvent => Unit): Tag = on("onContextMenu", handler)
  def onDoubleClick(handler: MouseEvent => Unit): Tag = on("onDoubleClick", handler)
  def onMouseDown(handler: MouseEvent => Unit): Tag = on("onMouseDown", handler)
  def onMouseEnter(handler: MouseEvent => Unit): Tag = on("onMouseEnter", handler)
  def onMouseLeave(handler: MouseEvent => Unit): Tag = on("onMouseLeave", handler)
  def onMouseMove(handler: MouseEvent => Unit): Tag = on("onMouseMove", handler)
  def onMouseOut(handler: MouseEvent => Unit): Tag = on("onMouseOut", handler)
  def onMouseOver(handler: MouseEvent => Unit): Tag = on("onMouseOver", handler)
  def onMouseUp(handler: MouseEvent => Unit): Tag = on("onMouseUp", handler)
  def onDrag(handler: MouseEvent => Unit): Tag = on("onDrag", handler)
  def onDragEnd(handler: MouseEvent => Unit): Tag = on("onDragEnd", handler)
  def onDragOver(handler: MouseEvent => Unit): Tag = on("onDragOver", handler)
  def onDragStart(handler: MouseEvent => Unit): Tag = on("onDragStart", handler)
  def onDrop(handler: MouseEvent => Unit): Tag = on("onDrop", handler)
  def onWheel(handler: MouseEvent => Unit): Tag = on("onWheel", handler)
  def onKeyDown(handler: KeyboardEvent => Unit): Tag = on("onKeyDown", handler)
  def onKeyPress(handler: KeyboardEvent => Unit): Tag = on("onKeyPress", handler)
  def onKeyUp(handler: KeyboardEvent => Unit): Tag = on("onKeyUp", handler)
  def onBlur(handler: SyntheticEvent => Unit): Tag = on("onBlur", handler)
  def onChange(handler: SyntheticEvent => Unit): Tag = on("onChange", handler)
  def onError(handler: SyntheticEvent => Unit): Tag = on("onError", handler)
  def onFocus(handler: SyntheticEvent => Unit): Tag = on("onFocus", handler)
  def onInput(handler: SyntheticEvent => Unit): Tag = on("onInput", handler)
  def onLoad(handler: SyntheticEvent => Unit): Tag = on("onLoad", handler)
  def onReset(handler: SyntheticEvent => Unit): Tag = on("onReset", handler)
  def onScroll(handler: SyntheticEvent => Unit): Tag = on("onScroll", handler)
  def onSelect(handler: SyntheticEvent => Unit): Tag = on("onSelect", handler)
  def onSubmit(handler: SyntheticEvent => Unit): Tag = on("onSubmit", handler)
  def onTouchEnd(handler: SyntheticEvent => Unit): Tag = on("onTouchEnd", handler)
  def onTouchMove(handler: SyntheticEvent => Unit): Tag = on("onTouchMove", handler)
  def onTouchStart(handler: SyntheticEvent => Unit): Tag = on("onTouchStart", handler)

  def accept(value: String): Tag = Attribute("accept", value)
  def action(value: String): Tag = Attribute("action", value)
  def alt(value: String): Tag = Attribute("alt", value)
  def autoComplete(value: String): Tag = Attribute("autoComplete", value)
  def cols(value: String): Tag = Attribute("cols", value)
  def colSpan(value: String): Tag = Attribute("colSpan", value)
  def height(value: String): Tag = Attribute("height", value)
  def href(value: String): Tag = Attribute("href", value)
  def htmlFor(value: String): Tag = Attribute("htmlFor", value)
  def id(value: String): Tag = Attribute("id", value)
  def lang(value: String): Tag = Attribute("lang", value)
  def max(value: String): Tag = Attribute("max", value)
  def maxLength(value: String): Tag = Attribute("maxLength", value)
  def method(value: String): Tag = Attribute("method", value)
  def min(value: String): Tag = Attribute("min", value)
  def name(value: String): Tag = Attribute("name", value)
  def pattern(value: String): Tag = Attribute("pattern", value)
  def placeholder(value: String): Tag = Attribute("placeholder", value)
  def rel(value: String): Tag = Attribute("rel", value)
  def role(value: String): Tag = Attribute("role", value)
  def rows(value: String): Tag = Attribute("rows", value)
  def rowSpan(value: String): Tag = Attribute("rowSpan", value)
  def src(value: String): Tag = Attribute("src", value)
  def step(value: String): Tag = Attribute("step", value)
  def tabIndex(value: String): Tag = Attribute("tabIndex", value)
  def target(value: String): Tag = Attribute("target", value)
  def title(value: String): Tag = Attribute("title", value)
  def `type`(value: String): Tag = Attribute("type", value)
  def value(value: String): Tag = Attribute("value", value)
  def defaultValue(value: String): Tag = Attribute("defaultValue", value)
  def width(value: String): Tag = Attribute("width", value)

  def autoFocus(value: Boolean = true): Tag = Attribute("autoFocus", value)
  def checked(value: Boolean = true): Tag = Attribute("checked", value)
  def defaultChecked(value: Boolean = true): Tag = Attribute("defaultChecked", value)
  def disabled(value: Boolean = true): Tag = Attribute("disabled", value)
  def hidden(value: Boolean = true): Tag = Attribute("hidden", value)
  def multiple(value: Boolean = true): Tag = Attribute("multiple", value)
  def readOnly(value: Boolean = true): Tag = Attribute("readOnly", value)
  def required(value: Boolean = true): Tag = Attribute("required", value)
  def selected(value: Boolean = true): Tag = Attribute("selected", value)
}
