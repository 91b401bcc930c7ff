package react.vdom

import org.scalajs.dom
import org.scalajs.dom.html
import react.{MutableRef, ReactNode}
import scala.scalajs.js
import scala.scalajs.js.|

@js.native
trait SyntheticEvent[+E] extends js.Object {
  val target, currentTarget: E = js.native
  val nativeEvent: dom.Event = js.native
  def preventDefault(): Unit = js.native
  def stopPropagation(): Unit = js.native
}

@js.native
trait SyntheticMouseEvent[+E] extends SyntheticEvent[E] {
  val altKey, ctrlKey, metaKey, shiftKey: Boolean = js.native
  val button, buttons: Int = js.native
  val clientX, clientY, pageX, pageY, screenX, screenY: Double = js.native
}

@js.native
trait SyntheticKeyboardEvent[+E] extends SyntheticEvent[E] {
  val altKey, ctrlKey, metaKey, shiftKey, repeat: Boolean = js.native
  val charCode, keyCode, which: Int = js.native
  val key: String = js.native
}

trait HTMLAttributes[E] extends js.Object {
  var key: js.UndefOr[String | Int] = js.undefined
  var ref: js.UndefOr[MutableRef[E] | js.Function1[E, Unit]] = js.undefined
  var children: js.UndefOr[ReactNode] = js.undefined
  var style: js.UndefOr[js.Object] = js.undefined
  var className: js.UndefOr[String] = js.undefined
  var id: js.UndefOr[String] = js.undefined
  var lang: js.UndefOr[String] = js.undefined
  var role: js.UndefOr[String] = js.undefined
  var title: js.UndefOr[String] = js.undefined
  var hidden: js.UndefOr[Boolean] = js.undefined
  var draggable: js.UndefOr[Boolean] = js.undefined
  var tabIndex: js.UndefOr[Int] = js.undefined

  var onClick: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onContextMenu: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onDoubleClick: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onMouseDown: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onMouseEnter: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onMouseLeave: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onMouseMove: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onMouseOut: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onMouseOver: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onMouseUp: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onDrag: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onDragEnd: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onDragOver: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onDragStart: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onDrop: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onWheel: js.UndefOr[js.Function1[SyntheticMouseEvent[E], Unit]] = js.undefined
  var onKeyDown: js.UndefOr[js.Function1[SyntheticKeyboardEvent[E], Unit]] = js.undefined
  var onKeyPress: js.UndefOr[js.Function1[SyntheticKeyboardEvent[E], Unit]] = js.undefined
  var onKeyUp: js.UndefOr[js.Function1[SyntheticKeyboardEvent[E], Unit]] = js.undefined
  var onBlur: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
  var onChange: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
  var onError: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
  var onFocus: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
  var onInput: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
  var onLoad: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
  var onReset: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
  var onScroll: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
  var onSelect: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
  var onSubmit: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
  var onTouchEnd: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
  var onTouchMove: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
  var onTouchStart: js.UndefOr[js.Function1[SyntheticEvent[E], Unit]] = js.undefined
}

trait ElementProps extends HTMLAttributes[html.Element]
trait DivProps extends HTMLAttributes[html.Div]
trait H1Props extends HTMLAttributes[html.Heading]
trait H2Props extends HTMLAttributes[html.Heading]
trait H3Props extends HTMLAttributes[html.Heading]
trait H4Props extends HTMLAttributes[html.Heading]
trait H5Props extends HTMLAttributes[html.Heading]
trait H6Props extends HTMLAttributes[html.Heading]
trait LiProps extends HTMLAttributes[html.LI]
trait OlProps extends HTMLAttributes[html.OList]
trait PProps extends HTMLAttributes[html.Paragraph]
trait PreProps extends HTMLAttributes[html.Pre]
trait SpanProps extends HTMLAttributes[html.Span]
trait TableProps extends HTMLAttributes[html.Table]
trait TrProps extends HTMLAttributes[html.TableRow]
trait UlProps extends HTMLAttributes[html.UList]

trait AProps extends HTMLAttributes[html.Anchor] {
  var download: js.UndefOr[String] = js.undefined
  var href: js.UndefOr[String] = js.undefined
  var rel: js.UndefOr[String] = js.undefined
  var target: js.UndefOr[String] = js.undefined
}

trait AudioProps extends HTMLAttributes[html.Audio] {
  var controls: js.UndefOr[Boolean] = js.undefined
  var src: js.UndefOr[String] = js.undefined
}

trait ButtonProps extends HTMLAttributes[html.Button] {
  var disabled: js.UndefOr[Boolean] = js.undefined
  var name: js.UndefOr[String] = js.undefined
  var `type`: js.UndefOr[String] = js.undefined
  var value: js.UndefOr[String | Double] = js.undefined
}

trait CanvasProps extends HTMLAttributes[html.Canvas] {
  var height: js.UndefOr[String | Double] = js.undefined
  var width: js.UndefOr[String | Double] = js.undefined
}

trait FormProps extends HTMLAttributes[html.Form] {
  var action: js.UndefOr[String] = js.undefined
  var method: js.UndefOr[String] = js.undefined
  var name: js.UndefOr[String] = js.undefined
  var noValidate: js.UndefOr[Boolean] = js.undefined
}

trait IframeProps extends HTMLAttributes[html.IFrame] {
  var height: js.UndefOr[String | Double] = js.undefined
  var src: js.UndefOr[String] = js.undefined
  var width: js.UndefOr[String | Double] = js.undefined
}

trait ImgProps extends HTMLAttributes[html.Image] {
  var alt: js.UndefOr[String] = js.undefined
  var height: js.UndefOr[String | Double] = js.undefined
  var src: js.UndefOr[String] = js.undefined
  var width: js.UndefOr[String | Double] = js.undefined
}

trait InputProps extends HTMLAttributes[html.Input] {
  var accept: js.UndefOr[String] = js.undefined
  var autoComplete: js.UndefOr[String] = js.undefined
  var autoFocus: js.UndefOr[Boolean] = js.undefined
  var checked: js.UndefOr[Boolean] = js.undefined
  var defaultChecked: js.UndefOr[Boolean] = js.undefined
  var defaultValue: js.UndefOr[String | Double] = js.undefined
  var disabled: js.UndefOr[Boolean] = js.undefined
  var max: js.UndefOr[String | Double] = js.undefined
  var maxLength: js.UndefOr[Int] = js.undefined
  var min: js.UndefOr[String | Double] = js.undefined
  var multiple: js.UndefOr[Boolean] = js.undefined
  var name: js.UndefOr[String] = js.undefined
  var pattern: js.UndefOr[String] = js.undefined
  var placeholder: js.UndefOr[String] = js.undefined
  var readOnly: js.UndefOr[Boolean] = js.undefined
  var required: js.UndefOr[Boolean] = js.undefined
  var step: js.UndefOr[String | Double] = js.undefined
  var `type`: js.UndefOr[String] = js.undefined
  var value: js.UndefOr[String | Double] = js.undefined
}

trait LabelProps extends HTMLAttributes[html.Label] {
  var htmlFor: js.UndefOr[String] = js.undefined
}

trait OptionProps extends HTMLAttributes[html.Option] {
  var disabled: js.UndefOr[Boolean] = js.undefined
  var label: js.UndefOr[String] = js.undefined
  var value: js.UndefOr[String | Double] = js.undefined
}

trait ProgressProps extends HTMLAttributes[html.Progress] {
  var max: js.UndefOr[String | Double] = js.undefined
  var value: js.UndefOr[String | Double] = js.undefined
}

trait SelectProps extends HTMLAttributes[html.Select] {
  var defaultValue: js.UndefOr[String | Double] = js.undefined
  var disabled: js.UndefOr[Boolean] = js.undefined
  var multiple: js.UndefOr[Boolean] = js.undefined
  var name: js.UndefOr[String] = js.undefined
  var value: js.UndefOr[String | Double] = js.undefined
}

trait TdProps extends HTMLAttributes[html.TableCell] {
  var colSpan: js.UndefOr[Int] = js.undefined
  var rowSpan: js.UndefOr[Int] = js.undefined
}

trait TextareaProps extends HTMLAttributes[html.TextArea] {
  var cols: js.UndefOr[Int] = js.undefined
  var defaultValue: js.UndefOr[String | Double] = js.undefined
  var disabled: js.UndefOr[Boolean] = js.undefined
  var name: js.UndefOr[String] = js.undefined
  var placeholder: js.UndefOr[String] = js.undefined
  var readOnly: js.UndefOr[Boolean] = js.undefined
  var rows: js.UndefOr[Int] = js.undefined
  var value: js.UndefOr[String | Double] = js.undefined
}

trait ThProps extends HTMLAttributes[html.TableCell] {
  var colSpan: js.UndefOr[Int] = js.undefined
  var rowSpan: js.UndefOr[Int] = js.undefined
}

trait VideoProps extends HTMLAttributes[html.Video] {
  var controls: js.UndefOr[Boolean] = js.undefined
  var height: js.UndefOr[String | Double] = js.undefined
  var src: js.UndefOr[String] = js.undefined
  var width: js.UndefOr[String | Double] = js.undefined
}
