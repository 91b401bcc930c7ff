import scala.reflect.classTag

object Main extends App {
  println(manifest[Map[String, Array[Int]]])
  println(manifest[Class[_]])
  println(manifest[List[_]])
  println(classTag[Array[List[Int]]])
  println((null: Any).asInstanceOf[Null])
}
