object Old {
  def greet() { println('hello) }
  val number = try "1".toInt
}
