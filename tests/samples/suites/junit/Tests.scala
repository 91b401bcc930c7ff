//> using test.dep org.scala-js::scalajs-junit-test-runtime:1.18.2
package shop

import org.junit._
import org.junit.Assert._
import scala.concurrent.Promise
import scala.scalajs.js.timers.setTimeout
import scala.util.{Success, Try}

trait Stocked {
  def stock: List[Int]
  @Test def hasStock(): Unit = assertTrue(stock.nonEmpty)
}

object BasketTest {
  @BeforeClass def open(): Unit = println("open")
  @AfterClass def close(): Unit = println("close")
}

class BasketTest extends Stocked {
  var stock = List.empty[Int]

  @Before def fill(): Unit = stock = List(2, 3)
  @Test def `adds up`(): Unit = assertEquals(5, stock.sum)
  @Test(timeout = 500, expected = classOf[NoSuchElementException]) def isFinite(): Unit = stock.drop(2).head
  @Test def wrong(): Unit = assertEquals(7, stock.product)
  @Test @Ignore def later(): Unit = fail()

  @Test def waits() = {
    val done = Promise[Try[Unit]]()
    setTimeout(5) { println("waited"); done.success(Success(())) }
    done.future
  }
}

class TillTest {
  @Test def assumes(): Unit = Assume.assumeTrue(false)
  @Test def counts(): Unit = assertNotNull("coins")
}
