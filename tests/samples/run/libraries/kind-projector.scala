//> using dep org.typelevel::cats-core::2.12.0
//> using plugin org.typelevel:::kind-projector:0.13.3
import cats._
import cats.arrow.FunctionK
import cats.data._
import cats.syntax.all._

object Main {
  def twice[F[_]: Functor](value: F[Int]): F[Int] = value.map(_ * 2)
  def last[A](values: List[A]): Option[A] = values.lastOption

  def main(args: Array[String]): Unit = {
    println(twice[Either[String, *]](Right(4)))
    println(twice[Either[String, ?]](Left("none")))
    println(twice[(String, *)](("pair", 1)))
    println(twice[Int => *](_ + 1).apply(2))
    println(twice[Lambda[A => List[Option[A]]]](List(Some(1), None))(Functor[List].compose[Option]))
    println(Monad[OptionT[List, *]].pure(3).value)
    val first = λ[List ~> Option](_.headOption)
    println((first(List(1, 2)), FunctionK.lift(last)(List(1, 2))))
  }
}
