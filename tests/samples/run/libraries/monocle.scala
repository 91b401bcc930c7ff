//> using dep com.github.julien-truffaut::monocle-macro::2.1.0
//> using options -Ymacro-annotations
import monocle.macros.syntax.lens._
import monocle.macros.{GenIso, GenLens, GenPrism, Lenses, PLenses}

sealed trait Cargo
case class Grain(tonnes: Int) extends Cargo
case class Crates(count: Int, label: String) extends Cargo
case object Ballast extends Cargo

@Lenses case class Port(name: String, depth: Double)
@PLenses("the_") case class Hold[A, B](load: A, crew: List[B], captain: B)
case class Ship(home: Port, cargo: Cargo)

object Main {
  def main(args: Array[String]): Unit = {
    val ship = Ship(Port("Riga", 9.5), Grain(40))
    println(GenLens[Ship](_.home.name).modify(_.reverse)(ship))
    println(ship.lens(_.home.depth).set(12.5))
    println(Port.depth.get(ship.home))
    val grain = GenLens[Ship](_.cargo) composePrism GenPrism[Cargo, Grain] composeIso GenIso[Grain, Int]
    println((grain.getOption(ship), grain.getOption(ship.copy(cargo = Ballast))))
    println(GenIso.fields[Crates].modify { case (n, label) => (n + 1, label * 2) }(Crates(1, "tea")))
    println(GenIso.unit[Ballast.type].reverseGet(()))
    println(Hold.the_load[Int, String, Boolean].modify(_ > 0)(Hold(5, List("Ivo"), "Una")))
    println(Hold.the_captain[Int, String].set("Ivo")(Hold(5, Nil, "Una")))
  }
}
