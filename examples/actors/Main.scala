//> using dep org.akka-js::akkajsactor::2.2.6.14
import akka.actor._
import akka.pattern.ask
import akka.util.Timeout
import scala.concurrent.duration._

final case class Divide(by: Int)
case object Result

class Calculator extends Actor {
  def receive = holding(120)

  def holding(value: Int): Receive = {
    case Divide(by) => context.become(holding(value / by))
    case Result     => sender() ! value
  }
}

class Supervisor extends Actor {
  private val calculator = context.actorOf(Props[Calculator](), "calculator")

  // Try Restart, which forgets the value.
  override val supervisorStrategy = OneForOneStrategy(loggingEnabled = false) {
    case _: ArithmeticException => SupervisorStrategy.Resume
  }

  def receive = { case message => calculator.forward(message) }
}

object Main {
  def main(args: Array[String]): Unit = {
    val system = ActorSystem("desk")
    import system.dispatcher
    implicit val timeout: Timeout = 5.seconds

    val supervisor = system.actorOf(Props[Supervisor](), "supervisor")
    for (divisor <- List(2, 0, 3)) supervisor ! Divide(divisor)
    for (result <- supervisor ? Result) {
      println(s"The result is $result")
      system.terminate()
    }
  }
}
