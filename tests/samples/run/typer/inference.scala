import scala.collection.mutable
import scala.reflect.ClassTag

object Main {
  class Named[A](val name: String)
  implicit val int: Named[Int] = new Named("Int")
  implicit val long: Named[Long] = new Named("Long")
  implicit val double: Named[Double] = new Named("Double")
  implicit val string: Named[String] = new Named("String")
  implicit def list[A](implicit a: Named[A]): Named[List[A]] = new Named(s"List[${a.name}]")
  implicit def set[A](implicit a: Named[A]): Named[Set[A]] = new Named(s"Set[${a.name}]")
  implicit def sorted[A](implicit a: Named[A]): Named[mutable.SortedSet[A]] = new Named(s"SortedSet[${a.name}]")
  implicit def map[K, V](implicit k: Named[K], v: Named[V]): Named[Map[K, V]] = new Named(s"Map[${k.name}, ${v.name}]")
  def typeOf[A](value: A)(implicit named: Named[A]): String = named.name

  trait Functor[F[_]] { def map[A, B](fa: F[A])(f: A => B): F[B] }
  implicit def eitherFunctor[E]: Functor[({ type L[A] = Either[E, A] })#L] =
    new Functor[({ type L[A] = Either[E, A] })#L] {
      def map[A, B](fa: Either[E, A])(f: A => B) = fa.map(f)
    }
  def doubled[F[_]](fa: F[Int])(implicit functor: Functor[F]): F[Int] = functor.map(fa)(_ * 2)

  def both[A](first: Set[A], second: Set[A]) = first ++ second
  def filled[A: ClassTag](size: Int, value: A) = { val array = new Array[A](size); array(0) = value; array }
  def first[A](items: Array[A]) = items(0)
  def narrow[A <: Singleton](value: A): Option[A] = Some(value)

  def main(args: Array[String]): Unit = {
    // Numbers widen to a common type; other things join at their nearest ancestors.
    println(typeOf(List(1, 2.5)))
    println(typeOf(if (args.isEmpty) 'a' else 1L))
    println(typeOf(List(Some(1), None).head.toList))
    val bytes: Array[Byte] = Array(1, 2)
    println(bytes.getClass.getSimpleName)

    // A type argument may wait for a later selection, argument or implicit.
    println(typeOf(Set() + 1))
    println(typeOf(both(Set.empty, Set("a"))))
    println(typeOf(List(List(1), List(2)).flatten))
    println(List(1, 2, 3).reduce((a, b) => a * b))
    println(typeOf(List("a" -> 1).toMap))
    println(typeOf(List(3, 1).to(mutable.SortedSet)))

    println(doubled(Right(21): Either[String, Int]))
    println(filled(2, 1.5).toList)
    val unknown: Array[_] = Array("element")
    println(first(unknown))
    val one: Option[1] = narrow(1)
    println(one)
    println(new Nest(1).zip(2.5, 1))
  }
}

/** The receiver of the inner `zip` mentions the type parameter of the outer one. */
class Nest[A](val value: A) {
  def zip[B](other: B, depth: Int): (A, B) = {
    if (depth > 0) println(new Nest(other).zip("inner", depth - 1)._2.length)
    (value, other)
  }
}
