//> using test.dep org.scala-js::scalajs-junit-test-runtime:1.18.2
import org.junit.Test

class SumTest {
  @Test def givesAValue = 1 + 1
  @Test def takesAValue(n: Int): Unit = ()
}
