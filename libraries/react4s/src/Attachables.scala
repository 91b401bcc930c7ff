package com.github.ahnfelt.react4s

import scala.concurrent.{ExecutionContext, Future}
import scala.scalajs.js.timers.{clearTimeout, setTimeout, SetTimeoutHandle}
import scala.util.{Failure, Success, Try}

/** Takes part in the life of the component that it is attached to. */
trait Attachable {
  def componentWillRender(get: Get): Unit = ()
  def componentWillUnmount(get: Get): Unit = ()
}

/** Acts before the first render, and before each one for which its signal has changed. */
sealed abstract class Reaction[T](signal: Signal[T]) extends Attachable {
  private var seen = Option.empty[T]
  private var timer = Option.empty[SetTimeoutHandle]

  protected def changed(value: T): Unit

  protected final def restartTimer(millis: Long)(action: => Unit): Unit = {
    timer.foreach(clearTimeout)
    timer = Some(setTimeout(millis.toDouble)(action))
  }

  override def componentWillRender(get: Get): Unit = {
    val value = get(signal)
    if (!seen.contains(value)) {
      seen = Some(value)
      changed(value)
    }
  }

  override def componentWillUnmount(get: Get): Unit = timer.foreach(clearTimeout)
}

/** Whether the time has passed since the signal last changed. */
trait Timeout extends Signal[Boolean] {
  def ticks: Signal[Long]
}

object Timeout {
  def apply[T](component: Component[_], signal: Signal[T], interval: Boolean = false)(millis: T => Long): Timeout =
    component.attach(new Reaction(signal) with Timeout {
      private var count = 0L

      def sample(get: Get): Boolean = count > 0
      def ticks: Signal[Long] = Signal.of(_ => count)

      protected def changed(value: T): Unit = {
        count = 0
        tickAfter(millis(value))
      }

      private def tickAfter(delay: Long): Unit = restartTimer(delay) {
        count += 1
        if (interval) tickAfter(delay)
        component.update()
      }
    })
}

/** The last value that the signal kept for long enough. */
trait Debounce[T] extends Signal[T]

object Debounce {
  def apply[T](component: Component[_], signal: Signal[T], millis: Long = 250): Debounce[T] =
    component.attach(new Reaction(signal) with Debounce[T] {
      private var settled = Get.Unsafe(signal)

      def sample(get: Get): T = settled

      protected def changed(value: T): Unit = restartTimer(millis) {
        if (value != settled) {
          settled = value
          component.update()
        }
      }
    })
}

trait Loader[T] extends Signal[Loader.Loaded[T]] {
  def loading: Signal[Boolean]
  def error: Signal[Option[Throwable]]

  /** The last result, which outlasts errors and further loads. */
  def result: Signal[Option[T]]
  def retry(): Unit
}

object Loader {
  sealed trait Loaded[+T]
  final case class Loading[T]() extends Loaded[T]
  final case class Error[T](throwable: Throwable) extends Loaded[T]
  final case class Result[T](value: T) extends Loaded[T]

  /** Runs one future at a time. If the signal changes meanwhile, its outcome is dropped and the latest value is loaded. */
  def apply[I, O](component: Component[_], signal: Signal[I])(load: I => Future[O]): Loader[O] =
    component.attach(new Reaction(signal) with Loader[O] {
      private var state: Loaded[O] = Loading()
      private var lastResult = Option.empty[O]
      private var waiting = Option.empty[I]
      private var isRunning, isUnmounted = false

      def sample(get: Get): Loaded[O] = state
      def loading: Signal[Boolean] = map(_.isInstanceOf[Loading[_]])
      def error: Signal[Option[Throwable]] = map(Some(_).collect { case Error(cause) => cause })
      def result: Signal[Option[O]] = Signal.of(_ => lastResult)

      def retry(): Unit = {
        changed(Get.Unsafe(signal))
        component.update()
      }

      override def componentWillUnmount(get: Get): Unit = isUnmounted = true

      protected def changed(input: I): Unit = {
        state = Loading()
        waiting = if (isRunning) Some(input) else None
        if (!isRunning) {
          isRunning = true
          Future.fromTry(Try(load(input))).flatten.onComplete(finish)(ExecutionContext.global)
        }
      }

      private def finish(outcome: Try[O]): Unit = if (!isUnmounted) {
        isRunning = false
        (waiting, outcome) match {
          case (Some(input), _)    => changed(input)
          case (_, Failure(cause)) => state = Error(cause)
          case (_, Success(value)) =>
            state = Result(value)
            lastResult = Some(value)
        }
        component.update()
      }
    })
}
