final class Leaf
class Plain
class Other
trait NeedsPlain extends Plain
trait Logger
trait Service { self: Logger => }
trait Box[A]
trait IntBox extends Box[Int]
case class Point(x: Int)

class FromFinal extends Leaf
class TwoClasses extends Plain with Other
class WrongBase extends Other with NeedsPlain
class Unlogged extends Service
class BothBoxes extends IntBox with Box[String]
class MyOption extends Option[Int]
case class Point3(z: Int) extends Point(0)
