class Stack[+A](var top: A) {
  def push(element: A): Stack[A] = this
  def pushAny[B >: A](element: B): Stack[B] = this
  private[this] def replace(element: A): Unit = ()
}

trait Sink[-A] {
  def last: List[A]
}
