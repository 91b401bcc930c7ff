package router

import org.scalajs.dom.{window, Event}
import scala.scalajs.js

package object browser {
  type WatcherId = js.Function1[Event, Unit]

  def push(url: String): Unit = navigate(window.history.pushState(null, "", resolved(url)))
  def replace(url: String): Unit = navigate(window.history.replaceState(null, "", resolved(url)))

  def watchUrl(listener: PathParts => Unit): WatcherId = {
    val watcher: WatcherId = _ => listener(dangerouslyGetUrl())
    window.addEventListener("popstate", watcher)
    watcher
  }

  def unwatchUrl(watcher: WatcherId): Unit = window.removeEventListener("popstate", watcher)

  /** The address at this moment, which a component that keeps it must also watch. */
  def dangerouslyGetUrl(): PathParts = {
    val location = window.location
    def withoutMark(part: String): Option[String] = Some(part.drop(1)).filter(_.nonEmpty)
    val segments = location.pathname.split('/').filter(_.nonEmpty).toList
    PathParts(segments, withoutMark(location.hash), withoutMark(location.search), location.pathname)
  }

  /** In a frame, a bare hash would be resolved against the address of the page around it. */
  private def resolved(url: String): String =
    if (url.startsWith("#")) window.location.href.takeWhile(_ != '#') + url else url

  private def navigate(change: => Unit): Unit = {
    change
    window.dispatchEvent(new Event("popstate"))
  }
}

package browser {
  final case class PathParts(segments: Seq[String], hash: Option[String], search: Option[String], pathname: String)
}
