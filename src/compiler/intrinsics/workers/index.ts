/** `rosin.WebWorker`: starts one of the program's own objects in a worker. The service links each into a script. */
import { SourceFile } from '../../source.ts';
import { Flag } from '../../types/flags.ts';
import { classTerms } from '../../types/members.ts';
import { paramListsOf } from '../../types/types.ts';
import { classOf } from '../../types/views.ts';
import type { Plugin } from '../plugin.ts';
import { blackbox, Refusal } from '../tools/calls.ts';
import { scala, text } from '../tools/quote.ts';

const API = new SourceFile(
  '<workers>',
  `package rosin

import scala.scalajs.js
import scala.scalajs.js.Dynamic.{global, literal, newInstance}

sealed class WorkerPort private[rosin] (protected val port: js.Dynamic) {
  def postMessage(message: js.Any): Unit = port.postMessage(message)

  def onMessage[A](handler: A => Any): Unit = listen(data => handler(data.asInstanceOf[A]))

  protected def listen(handler: js.Any => Any): Unit =
    if (js.isUndefined(port.addEventListener)) port.on("message", handler)
    else port.addEventListener("message", (event: js.Dynamic) => handler(event.data))
}

final class WebWorker private (worker: js.Dynamic) extends WorkerPort(worker) {
  // What the worker prints travels with its messages, which keeps the two in order.
  private def printed(data: js.Any): Option[js.Array[String]] =
    if (js.typeOf(data) != "object" || data == null) None
    else data.asInstanceOf[js.Dynamic].rosinConsole.asInstanceOf[js.UndefOr[js.Array[String]]].toOption

  super.listen(printed(_).foreach(line => global.console.applyDynamic(line(0))(line(1))))

  override protected def listen(handler: js.Any => Any): Unit =
    super.listen(data => if (printed(data).isEmpty) handler(data))

  def terminate(): Unit = port.terminate()
}

object WebWorker {
  def start(entry: AnyRef): WebWorker = throw new UnsupportedOperationException("start must be called directly")

  lazy val parent: WorkerPort = new WorkerPort(global.self)

  def fromScript(script: String): WebWorker = new WebWorker(
    if (js.typeOf(global.Worker) == "undefined") {
      val threads = global.process.getBuiltinModule("node:worker_threads")
      newInstance(threads.Worker)(script, literal(eval = true, execArgv = js.Array[String]()))
    } else {
      val blob = newInstance(global.Blob)(js.Array(script), literal("type" -> "text/javascript;charset=utf-8"))
      newInstance(global.Worker)(global.URL.createObjectURL(blob))
    })
}

object WorkerScripts {
  def of(entry: String): String = throw new UnsupportedOperationException("A worker cannot start " + entry)
}
`,
);

/** Adds the full name of each object that is started to `entries`. The object is not loaded where it is named. */
export function workerPlugin(entries: Set<string>): Plugin {
  const start = blackbox((ctx, { args: [entry] }) => {
    const symbol = classOf(ctx, entry.type);
    const isObject = symbol?.origin && symbol.is(Flag.Module) && symbol.isStatic;
    if (!isObject || !classTerms(ctx, symbol, 'main').some(({ shape }) => paramListsOf(shape)[0]?.length === 1)) {
      throw new Refusal('A worker is a top-level object of this program with a method `main(args: Array[String])`.');
    }
    entries.add(symbol.fullName);
    return scala`_root_.rosin.WebWorker.fromScript(_root_.rosin.WorkerScripts.of(${text(symbol.fullName)}))`;
  });
  return { macros: { 'rosin.WebWorker.start': start }, supplements: [{ when: /WebWorker/, source: API }] };
}
