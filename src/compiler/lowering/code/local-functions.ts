/** Local methods, lazy values and objects. Each becomes a static method that takes what it captures. */
import * as b from '../../../ir/builders.ts';
import type { MethodDef } from '../../../ir/definitions.ts';
import { BooleanRef, ObjectRef } from '../../../ir/names.ts';
import type * as ir from '../../../ir/trees.ts';
import { AnyType } from '../../../ir/types.ts';
import type { Expr } from '../../typed/trees.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import type { Lowering } from '../context.ts';
import { type Signature, signature } from '../erasure.ts';
import { createJSClass } from '../js/instances.ts';
import type { ClassPlan, LocalFunction } from '../survey/survey.ts';
import { isLazy } from '../symbols.ts';
import { lowerAny } from './expressions.ts';
import { define, Frame, paramOf, type Value } from './frame.ts';
import { newModuleInstance } from './instances.ts';
import { lowerMethodBody, type MethodCode } from './method-bodies.ts';
import { callMethod, construct } from './runtime.ts';
import {
  asObject,
  captureArguments,
  captureTypesOf,
  declareCaptures,
  LAZY_HOLDER,
  lookUp,
  storageOf,
} from './variables.ts';

function signatureOf(lowering: Lowering, { symbol, name }: LocalFunction): Signature {
  const { erasure } = lowering;
  const { params, result } = isLazy(symbol) ? { params: [], result: erasure.object } : erasure.signatureOf(symbol);
  return signature(name, [...params, ...captureTypesOf(lowering, symbol)], result);
}

export function callLocalFunction(
  frame: Frame,
  symbol: TermSymbol,
  args: readonly ir.Tree[],
  pos?: ir.Position,
): Value {
  const { lowering } = frame;
  const local = lowering.survey.localFunctions.get(symbol) as LocalFunction;
  const { name, result } = signatureOf(lowering, local);
  const allArgs = [...args, ...captureArguments(frame, symbol)];
  return {
    tree: b.applyStatic('static', lowering.naming.className(local.host), name, allArgs, result.type, pos),
    erased: result,
  };
}

export function defineLazyHolder(frame: Frame, symbol: TermSymbol): ir.Tree {
  return define(frame.declare(symbol, storageOf(frame.lowering, symbol).type), construct(LAZY_HOLDER, []));
}

export function liftLocalFunction(lowering: Lowering, plan: ClassPlan, local: LocalFunction): MethodDef {
  const { symbol, span } = local;
  const frame = new Frame(lowering, plan, undefined);
  const captures = declareCaptures(frame, symbol).map((capture) => paramOf(capture));
  const { params, body } = isLazy(symbol) ? lazyCode(frame, local) : lowerMethodBody(frame, symbol, local.body as Expr);
  const { name, result } = signatureOf(lowering, local);
  return {
    namespace: 'static',
    name,
    params: [...params, ...captures],
    resultType: result.type,
    body,
    pos: frame.pos(span),
  };
}

function lazyCode(frame: Frame, { symbol, body }: LocalFunction): MethodCode {
  const holder = lookUp(frame, symbol);
  let value: ir.Tree;
  if (body.kind !== 'class') value = lowerAny(frame, body);
  else value = body.module ? newModuleInstance(frame, body, undefined) : createJSClass(frame, body, undefined);
  const isSet = callMethod(holder, 'initialized', [], BooleanRef);
  const set = callMethod(holder, 'initialize', [asObject(value)], ObjectRef);
  return { params: [], body: b.ifThenElse(isSet, callMethod(holder, 'value', [], ObjectRef), set, AnyType) };
}
