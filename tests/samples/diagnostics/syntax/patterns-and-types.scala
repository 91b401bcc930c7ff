object Patterns {
  def describe(value: Any) = value match {
    case Left(x) | Right(x) => "either"
    case Name: String => "text"
    case List(_*, last) => "list"
    case Option[Int] => "option"
  }
  val anything: _ = 1
  val nothing: () = ()
  type Thunk = (=> Int, Int)
  type Sized = { def size: Int = 0 }
  type ? = Int
}
