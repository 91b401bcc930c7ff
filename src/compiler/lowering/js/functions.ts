import * as b from '../../../ir/builders.ts';
import type * as ir from '../../../ir/trees.ts';
import { AnyType } from '../../../ir/types.ts';
import { callingConventionOf, extendsJS, isNative } from '../../interop/js-types.ts';
import { error } from '../../diagnostics.ts';
import type { Lambda } from '../../typed/trees.ts';
import type { ClassSymbol, TermSymbol } from '../../types/symbols.ts';
import { classOf } from '../../types/views.ts';
import { seqOfJSArray } from '../code/arguments.ts';
import { bindBoxed, makeClosure } from '../code/closures.ts';
import { lowerAny } from '../code/expressions.ts';
import { type Frame, localName, type Value } from '../code/frame.ts';
import { defineLocal } from '../code/variables.ts';
import { isTrait, paramsOf, superClassOf } from '../symbols.ts';

/** A function literal of a JavaScript function type. For a `js.ThisFunction`, its first parameter is `this`. */
export function lowerJSFunction(frame: Frame, lambda: Lambda): Value {
  const { env, erasure } = frame.lowering;
  const sam = lambda.sam as TermSymbol;
  const cls = classOf(env, lambda.type) as ClassSymbol;
  const takesThis = extendsJS(cls, 'ThisFunction');
  const last = paramsOf(sam).at(-1);
  const hasRest = last !== undefined && env.defs.repeatedElement(last.info) !== undefined;
  const isFunctionType =
    isTrait(cls) && !isNative(cls) && superClassOf(env, cls).fullName === 'scala.scalajs.js.Function';
  const refuse = (reason: string): void =>
    frame.report(
      lambda.span,
      error('js-function-type', () => `A function literal cannot have the JavaScript type ${cls.name}: ${reason}.`),
    );
  if (!isFunctionType || callingConventionOf(sam) !== 'call') {
    refuse('it must be a trait that extends js.Function, whose one abstract method is `apply`');
  } else if (takesThis && lambda.params.length < (hasRest ? 2 : 1)) {
    refuse('the `apply` of a js.ThisFunction needs a first parameter for `this`');
  }

  const tree = makeClosure(frame, takesThis ? 'function' : 'arrow', (inside) => {
    const statements: ir.Tree[] = [];
    const boxed = lambda.params.map((param, i) =>
      takesThis && i === 0 ? inside.hold(statements, b.thisRef(AnyType)) : inside.fresh(localName(param), AnyType),
    );
    const restParam = hasRest ? boxed.at(-1) : undefined;
    for (const [i, param] of lambda.params.entries()) {
      statements.push(
        boxed[i] === restParam
          ? defineLocal(inside, param, seqOfJSArray(restParam))
          : bindBoxed(inside, param, boxed[i]),
      );
    }
    const params = boxed.slice(takesThis ? 1 : 0, hasRest ? -1 : undefined);
    return { params, restParam, body: b.block([...statements, lowerAny(inside, lambda.body)]) };
  });
  return { tree, erased: erasure.ofClass(cls) };
}
