//> using test.dep com.lihaoyi::utest::0.8.4
import scala.concurrent.Future
import utest._

object QueueTests extends TestSuite {
  val tests = Tests {
    val queue = collection.mutable.Queue(1, 2)
    test("each test starts afresh") {
      test - queue.dequeue()
      test - queue.dequeue()
    }
    "older spelling" - { implicitly[framework.TestPath].value.mkString }
    test("refuses") { compileError("queue.fly()"); intercept[NoSuchElementException](Nil.head); () }
    test("later") - Future.successful(3)
    test("wrong") {
      val size = queue.size
      assert(size == 3)
    }
  }
}
