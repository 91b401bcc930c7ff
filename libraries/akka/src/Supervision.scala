package akka.actor

import scala.concurrent.duration.Duration

object SupervisorStrategy {
  sealed trait Directive
  case object Resume extends Directive
  case object Restart extends Directive
  case object Stop extends Directive
  case object Escalate extends Directive

  type Decider = PartialFunction[Throwable, Directive]

  val defaultDecider: Decider = {
    case _: ActorInitializationException | _: ActorKilledException | _: DeathPactException => Stop
    case _: Exception                                                                      => Restart
  }
  val defaultStrategy: SupervisorStrategy = OneForOneStrategy()(defaultDecider)
  val stoppingStrategy: SupervisorStrategy = OneForOneStrategy() { case _: Exception => Stop }
}

sealed abstract class SupervisorStrategy {
  def maxNrOfRetries: Int
  def withinTimeRange: Duration
  def loggingEnabled: Boolean
  def decider: SupervisorStrategy.Decider
}

/** Applies its decision to the child that failed. */
final case class OneForOneStrategy(
    maxNrOfRetries: Int = -1,
    withinTimeRange: Duration = Duration.Inf,
    loggingEnabled: Boolean = true
)(val decider: SupervisorStrategy.Decider)
    extends SupervisorStrategy

/** Restarts or stops all the children when one fails. */
final case class AllForOneStrategy(
    maxNrOfRetries: Int = -1,
    withinTimeRange: Duration = Duration.Inf,
    loggingEnabled: Boolean = true
)(val decider: SupervisorStrategy.Decider)
    extends SupervisorStrategy

/** Counts the restarts of one actor in its supervisor's window of time. */
private[actor] final class RestartBudget {
  private var restarts = 0
  private var windowStart = 0L

  def spend(strategy: SupervisorStrategy): Boolean = {
    val window = strategy.withinTimeRange
    val now = System.nanoTime()
    if (restarts == 0 || (window.isFinite && now - windowStart > window.toNanos)) {
      restarts = 0
      windowStart = now
    }
    restarts += 1
    if (strategy.maxNrOfRetries >= 0) restarts <= strategy.maxNrOfRetries else !window.isFinite || restarts == 1
  }
}
