object Literals {
  val unclosed = "no end
  val escape = "C:\dev"
  val dollar = s"costs 5$ each"
  val char = 'abc'
  val number = 12abc
  val large = 3000000000
  val `` = 1
  val section = §
}
