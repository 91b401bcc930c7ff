//> using dep com.thoughtworks.binding::dom::11.9.0
import com.thoughtworks.binding.Binding

object Main {
  val rate = Binding.Var(2)
  val outside = rate.bind
  val inFunction = Binding(List(1, 2).map(_ * rate.bind))
}
