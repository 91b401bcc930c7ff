object Idle

object Main {
  def main(args: Array[String]): Unit = rosin.WebWorker.start(Idle)
}
