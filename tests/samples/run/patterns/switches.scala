object Main {
  def ofChar(c: Char) = c match {
    case 'a' | 'e' | 'i' => "vowel"
    case ' ' => "space"
    case other => s"consonant $other"
  }
  def ofString(text: String) = text match {
    case "one" => 1
    case "two" | "deux" => 2
    case _ => 0
  }
  val ofInt: PartialFunction[Int, String] = { case 1 => "a"; case 2 => "b"; case 3 => "c" }

  def main(args: Array[String]): Unit = {
    println("a z".map(ofChar).toList)
    println(List("one", "deux", "three", null).map(ofString))
    println((0 to 4).collect(ofInt).toList)
    println(List[Any](1, 1L, 'a', 2.0).map { case 1 => "one"; case 97 => "a"; case 2 => "two"; case _ => "?" })
  }
}
