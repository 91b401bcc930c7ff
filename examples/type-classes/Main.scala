trait Json[A] {
  def encode(value: A): String
}

object Json {
  implicit val int: Json[Int] = _.toString
  implicit val string: Json[String] = text => "\"" + text + "\""

  implicit def option[A: Json]: Json[Option[A]] =
    _.fold("null")(_.toJson)

  implicit def list[A: Json]: Json[List[A]] =
    _.map(_.toJson).mkString("[", ", ", "]")

  implicit class Syntax[A](value: A)(implicit json: Json[A]) {
    def toJson: String = json.encode(value)
  }
}

object Main {
  import Json.Syntax

  def main(args: Array[String]): Unit = {
    println(List("G", "D", "A", "E").toJson)
    println(List(List(Some(196), None), List(Option(440))).toJson)
    // There is no instance for Double. See what the compiler says:
    // println(List(0.5).toJson)
  }
}
