package com.thoughtworks.binding

import com.thoughtworks.binding.Binding.{BindingSeq, Constant, Constants, SingletonBindingSeq}
import scala.scalajs.js

package object bindable {
  implicit final class BindableOps[From, Value](from: From)(implicit bindable: Bindable.Lt[From, Value]) {
    def toBinding: Binding[Value] = bindable.toBinding(from)

    /** The compiler rewrites this as it does the `bind` of a `Binding`. */
    def bind: Value = toBinding.bind
  }

  implicit final class BindableSeqOps[From, Value](from: From)(implicit bindable: BindableSeq.Lt[From, Value]) {
    def bindSeq: BindingSeq[Value] = bindable.toBindingSeq(from)
  }
}

package bindable {

  /** Lets a parameter be either a binding or a plain value. */
  trait Bindable[-From] {
    type Value
    def toBinding(from: From): Binding[Value]
  }

  sealed abstract class PlainBindables {
    protected def instance[From, V](convert: From => Binding[V]): Bindable.Aux[From, V] = new Bindable[From] {
      type Value = V
      def toBinding(from: From): Binding[V] = convert(from)
    }

    implicit def ofValue[V]: Bindable.Aux[V, V] = instance(Constant(_))
  }

  object Bindable extends PlainBindables {
    type Aux[-From, V] = Bindable[From] { type Value = V }
    type Lt[-From, +V] = Bindable[From] { type Value <: V }

    implicit def ofBinding[V]: Aux[Binding[V], V] = instance(identity)
  }

  /** Lets a parameter be one value or several, each fixed or changing. */
  trait BindableSeq[-From] {
    type Value
    def toBindingSeq(from: From): BindingSeq[Value]
  }

  sealed abstract class PlainBindableSeqs {
    protected def instance[From, V](convert: From => BindingSeq[V]): BindableSeq.Aux[From, V] = new BindableSeq[From] {
      type Value = V
      def toBindingSeq(from: From): BindingSeq[V] = convert(from)
    }

    implicit def ofValue[V]: BindableSeq.Aux[V, V] = instance(Constants(_))
  }

  sealed abstract class SingleBindableSeqs extends PlainBindableSeqs {
    implicit def ofBinding[V]: BindableSeq.Aux[Binding[V], V] = instance(SingletonBindingSeq(_))
    implicit def ofBindingSeq[V]: BindableSeq.Aux[BindingSeq[V], V] = instance(identity)
    implicit def ofSeq[V]: BindableSeq.Aux[collection.Seq[V], V] = instance(all => Constants(all.toSeq: _*))
    implicit def ofArray[V]: BindableSeq.Aux[Array[V], V] = instance(all => Constants(all.toSeq: _*))
    implicit def ofJsArray[V]: BindableSeq.Aux[js.Array[V], V] = instance(all => Constants(all.toSeq: _*))
  }

  object BindableSeq extends SingleBindableSeqs {
    type Aux[-From, V] = BindableSeq[From] { type Value = V }
    type Lt[-From, +V] = BindableSeq[From] { type Value <: V }

    private def changing[From, V](inner: Aux[From, V]): Aux[Binding[From], V] =
      instance(SingletonBindingSeq(_).flatMapBinding(from => Constant(inner.toBindingSeq(from))))

    implicit def ofBindingOfBindingSeq[V]: Aux[Binding[BindingSeq[V]], V] = changing(ofBindingSeq[V])
    implicit def ofBindingOfSeq[V]: Aux[Binding[collection.Seq[V]], V] = changing(ofSeq[V])
    implicit def ofBindingOfArray[V]: Aux[Binding[Array[V]], V] = changing(ofArray[V])
    implicit def ofBindingOfJsArray[V]: Aux[Binding[js.Array[V]], V] = changing(ofJsArray[V])
  }
}
