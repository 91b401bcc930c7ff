/** Function values and by-name arguments. */
import * as b from '../../../ir/builders.ts';
import { methodName, ObjectClass, ObjectRef } from '../../../ir/names.ts';
import type * as ir from '../../../ir/trees.ts';
import { AnyType, toNonNullable, type Type } from '../../../ir/types.ts';
import { stableTypeOf } from '../../typed/builders.ts';
import type { Expr, Lambda } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { bare, callOf, isPurePath } from '../call-shape.ts';
import type { ErasedClass } from '../erasure.ts';
import { isByName } from '../symbols.ts';
import { adapt } from './adapt.ts';
import { lowerReference } from './calls.ts';
import { lowerAny, lowerAs } from './expressions.ts';
import { type Frame, localName, paramOf, type Value } from './frame.ts';
import { callMethod } from './runtime.ts';
import { defineLocal } from './variables.ts';

export interface ClosureParts {
  readonly params: readonly ir.VarRef[];
  readonly restParam?: ir.VarRef;
  readonly body: ir.Tree;
  readonly async?: boolean;
  /** Without it, `any`. */
  readonly resultType?: Type;
}

export function makeClosure(
  frame: Frame,
  flavor: ir.ClosureFlavor,
  build: (inside: Frame) => ClosureParts,
): ir.Closure {
  const inside = frame.closure();
  const { params, restParam, body, async = false, resultType = AnyType } = build(inside);
  return b.closure({
    flavor,
    async,
    captureParams: inside.captureParams,
    captureValues: inside.captureValues,
    params: params.map((param) => paramOf(param)),
    restParam: restParam ? paramOf(restParam) : null,
    resultType,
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
  if (params.length === 0) return lowerThunk(frame, body);
  return makeFunction(frame, params.map(localName), (inside, boxed) =>
    b.block([...params.map((param, i) => bindBoxed(inside, param, boxed[i])), lowerAny(inside, body)]),
  );
}

/** A `Function0` that evaluates an expression. A by-name parameter is one already. */
export function lowerThunk(frame: Frame, body: Expr): Value {
  const { env } = frame.lowering;
  const expr = bare(body);
  const isOwn = expr.kind === 'ident' || (expr.kind === 'select' && expr.qualifier.kind === 'this');
  if (isOwn && !expr.symbol.is(Flag.Method | Flag.Module) && isByName(env, expr.symbol.info)) {
    return lowerReference(frame, callOf(env, expr));
  }
  return makeFunction(frame, [], (inside) => lowerAny(inside, expr));
}

/** Like scalac, this passes `f` itself for the argument `f()`. */
export function lowerByName(frame: Frame, argument: Expr): ir.Tree {
  const { env, erasure } = frame.lowering;
  const function0 = env.defs.functionClass(0);
  const callee = argument.kind === 'apply' ? argument.fun : undefined;
  const isApplied = callee?.kind === 'select' && callee.symbol.owner === function0 && callee.symbol.name === 'apply';
  if (
    isApplied &&
    callee.qualifier.kind !== 'super' &&
    isPurePath(callee.qualifier) &&
    stableTypeOf(env, callee.qualifier)
  ) {
    return lowerAs(frame, callee.qualifier, erasure.ofClass(function0));
  }
  return lowerThunk(frame, argument).tree;
}

/** A lambda of an interface that needs nothing but that one method: the linker makes its class. */
export function lowerSamLambda(frame: Frame, { params, body, type, span }: Lambda, sam: TermSymbol): Value {
  const { erasure } = frame.lowering;
  const { name, params: declared, result } = erasure.signatureOf(sam);
  const closure = makeClosure(frame, 'typed', (inside) => {
    const received = params.map((param, i) => ({
      tree: inside.fresh(localName(param), declared[i].type),
      erased: declared[i],
    }));
    const bindings = params.map((param, i) =>
      defineLocal(inside, param, adapt(inside, received[i], erasure.of(param.info))),
    );
    return {
      params: received.map(({ tree }) => tree),
      resultType: result.type,
      body: b.block([...bindings, lowerAs(inside, body, result)]),
    };
  });
  const erased = erasure.of(type) as ErasedClass;
  const descriptor: ir.LambdaDescriptor = {
    superClass: ObjectClass,
    interfaces: [erased.className],
    method: name,
    paramTypes: declared.map((param) => param.type),
    resultType: result.type,
  };
  return { tree: b.newLambda(descriptor, closure, toNonNullable(erased.type), frame.pos(span)), erased };
}

export function forceThunk(frame: Frame, thunk: ir.Tree): Value {
  return { tree: callMethod(thunk, 'apply', [], ObjectRef), erased: frame.lowering.erasure.object };
}
