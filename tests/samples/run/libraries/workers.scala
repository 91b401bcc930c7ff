import rosin.WebWorker
import scala.scalajs.js

object Primes {
  println("worker loaded")

  def main(args: Array[String]): Unit =
    WebWorker.parent.onMessage { (limit: Int) =>
      println(s"sieving to $limit")
      WebWorker.parent.postMessage((2 to limit).count(n => (2 until n).forall(n % _ != 0)))
    }
}

object Echo {
  def main(args: Array[String]): Unit = {
    val self = js.Dynamic.global.self
    self.addEventListener("message", (event: js.Dynamic) => self.postMessage(js.Array(event.data, event.data)))
  }
}

object App {
  def main(args: Array[String]): Unit = {
    val primes = WebWorker.start(Primes)
    primes.onMessage { (count: Int) =>
      println(s"$count primes")
      primes.terminate()
      val echo = WebWorker.start(Echo)
      echo.onMessage[js.Array[String]] { words => println(words.join(" ")); echo.terminate() }
      echo.postMessage("hello")
    }
    primes.postMessage(100)
    println("main returns")
  }
}
