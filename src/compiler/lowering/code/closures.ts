/** Function values and by-name arguments. */
import * as b from '../../../ir/builders.ts';
import { methodName, ObjectRef } from '../../../ir/names.ts';
import type * as ir from '../../../ir/trees.ts';
import { AnyType, toNonNullable } from '../../../ir/types.ts';
import type { Expr, Lambda } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { bare, callOf } from '../call-shape.ts';
import { isByName } from '../symbols.ts';
import { adapt } from './adapt.ts';
import { lowerReference } from './calls.ts';
import { lowerAny } from './expressions.ts';
import { type Frame, localName, paramOf, type Value } from './frame.ts';
import { callMethod } from './runtime.ts';
import { defineLocal } from './variables.ts';

export interface ClosureParts {
  readonly params: readonly ir.VarRef[];
  readonly restParam?: ir.VarRef;
  readonly body: ir.Tree;
  readonly async?: boolean;
}

/** A closure whose parameters and result have the type `any`. */
export function makeClosure(
  frame: Frame,
  flavor: ir.ClosureFlavor,
  build: (inside: Frame) => ClosureParts,
): ir.Closure {
  const inside = frame.closure();
  const { params, restParam, body, async = false } = build(inside);
  return b.closure({
    flavor,
    async,
    captureParams: inside.captureParams,
    captureValues: inside.captureValues,
    params: params.map((param) => paramOf(param)),
    restParam: restParam ? paramOf(restParam) : null,
    resultType: AnyType,
    body,
  });
}

/** A `FunctionN`, whose `body` gets the boxed arguments. */
export function makeFunction(
  frame: Frame,
  paramNames: readonly string[],
  body: (inside: Frame, params: readonly ir.VarRef[]) => ir.Tree,
): Value {
  const { env, erasure } = frame.lowering;
  const closure = makeClosure(frame, 'typed', (inside) => {
    const params = paramNames.map((name) => inside.fresh(name, AnyType));
    return { params, body: body(inside, params) };
  });
  const descriptor: ir.LambdaDescriptor = {
    superClass: `scala.runtime.AbstractFunction${paramNames.length}`,
    interfaces: [],
    method: methodName(
      'apply',
      paramNames.map(() => ObjectRef),
      ObjectRef,
    ),
    paramTypes: paramNames.map(() => AnyType),
    resultType: AnyType,
  };
  const erased = erasure.ofClass(env.defs.functionClass(paramNames.length));
  return { tree: b.newLambda(descriptor, closure, toNonNullable(erased.type)), erased };
}

/** Gives a parameter the value that came boxed. */
export function bindBoxed(frame: Frame, param: TermSymbol, boxed: ir.VarRef): ir.Tree {
  const { erasure } = frame.lowering;
  const value = adapt(frame, { tree: boxed, erased: erasure.object }, erasure.of(param.info));
  if (value !== boxed) return defineLocal(frame, param, value);
  frame.bind(param, boxed);
  return b.skip;
}

export function lowerFunction(frame: Frame, { params, body }: Lambda): Value {
  return makeFunction(frame, params.map(localName), (inside, boxed) =>
    b.block([...params.map((param, i) => bindBoxed(inside, param, boxed[i])), lowerAny(inside, body)]),
  );
}

/** The `Function0` for a by-name argument. A by-name parameter is passed on as it is. */
export function lowerThunk(frame: Frame, argument: Expr): Value {
  const { env } = frame.lowering;
  const expr = bare(argument);
  if (
    (expr.kind === 'ident' || (expr.kind === 'select' && expr.qualifier.kind === 'this')) &&
    !expr.symbol.is(Flag.Method)
  ) {
    if (isByName(env, expr.symbol.info)) return lowerReference(frame, callOf(env, expr));
  }
  return makeFunction(frame, [], (inside) => lowerAny(inside, expr));
}

export function forceThunk(frame: Frame, thunk: ir.Tree): Value {
  return { tree: callMethod(thunk, 'apply', [], ObjectRef), erased: frame.lowering.erasure.object };
}
