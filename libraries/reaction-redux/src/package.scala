import react.{Dispatch, ReactJSComponent}
import scala.scalajs.js
import scala.scalajs.js.annotation.JSImport

package object react_redux {
  def Provider: ReactJSComponent = ReactRedux.Provider
  def useSelector[S, A](select: js.Function1[S, A]): A = ReactRedux.useSelector(select)
  def useDispatch[A <: Action](): Dispatch[A] = ReactRedux.useDispatch[A]()
  def useStore[S, A <: Action](): Store[S, A] = ReactRedux.useStore[S, A]()
}

package react_redux {
  trait Action extends js.Object {
    val `type`: String
  }

  @js.native
  trait Store[S, A <: Action] extends js.Object {
    def getState(): S = js.native
    def dispatch(action: A): Unit = js.native

    /** Gives the function that ends the subscription. */
    def subscribe(listener: js.Function0[Unit]): js.Function0[Unit] = js.native
  }

  trait ProviderProps extends js.Object {
    var store: js.UndefOr[js.Object] = js.undefined
  }

  @js.native @JSImport("react-redux", JSImport.Namespace, globalFallback = "ReactRedux")
  object ReactRedux extends js.Object {
    val Provider: ReactJSComponent = js.native
    def useSelector[S, A](select: js.Function1[S, A]): A = js.native
    def useDispatch[A <: Action](): Dispatch[A] = js.native
    def useStore[S, A <: Action](): Store[S, A] = js.native
  }
}
