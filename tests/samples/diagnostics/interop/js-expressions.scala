import scala.scalajs.{js, LinkingInfo}

trait Message extends js.Object
trait Handler extends js.Object { def handle(code: Int): Unit }

object Main {
  def isMessage(value: Any) = value.isInstanceOf[Message]
  def constructor = js.constructorOf[Message]
  def scope = js.Dynamic.global
  def lookUp(name: String) = js.Dynamic.global.selectDynamic(name)
  def early(promise: js.Promise[Int]) = js.await(promise)
  def target = js.`new`.target
  def mode(debug: Boolean) = LinkingInfo.linkTimeIf(debug)("a")("b")
  def literal = js.Dynamic.literal.create(size = 1)
  def handler: Handler = code => println(code)
}
