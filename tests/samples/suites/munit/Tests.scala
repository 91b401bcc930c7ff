//> using test.dep org.scalameta::munit::0.7.29
import scala.concurrent.Future

class WordSuite extends munit.FunSuite {
  test("splits")(assertEquals("a b".split(' ').toList, List("a", "b")))
  test("waits")(Future(21)(munitExecutionContext).map(n => assertEquals(n * 2, 42))(munitExecutionContext))
  test("refuses")(assert(compileErrors("val n: Int = \"one\"").nonEmpty && compileErrors("1 + 1").isEmpty))
  test("skipped".ignore)(fail("not run"))
  test("wrong") {
    val words = List("one")
    assert(clue(words).isEmpty)
  }
}
