object Page {
  val list = <ul><li>one</ul>
}
