object Totals {
  def sum(numbers: List[Int]): String = numbers.sum.toString
  def sum(words: List[String]): String = words.mkString
}
