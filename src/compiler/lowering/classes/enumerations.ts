/** On the JVM an `Enumeration` finds the names of its values by reflection. Here `val Red = Value` passes its own. */
import * as b from '../../../ir/builders.ts';
import { BooleanRef, classRef, IntRef, ObjectRef, StringRef } from '../../../ir/names.ts';
import { warning } from '../../diagnostics.ts';
import type { Expr } from '../../typed/trees.ts';
import { encodeName } from '../../types/names.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { bare, type Call, callOf, isCall, isMemberCall } from '../call-shape.ts';
import { lowerReceiver } from '../code/calls.ts';
import { lowerAs } from '../code/expressions.ts';
import type { Frame, Value } from '../code/frame.ts';
import { and, callMethod, isNull, not, type Passed } from '../code/runtime.ts';
import { Primitive } from '../erasure.ts';

const ENUMERATION = 'scala.Enumeration';

export function namedEnumerationValue(frame: Frame, symbol: TermSymbol, value: Expr): Value | undefined {
  const { env, erasure } = frame.lowering;
  const call = isCall(bare(value)) ? callOf(env, bare(value)) : undefined;
  if (call?.symbol.name !== 'Value' || !isMemberCall(call) || call.symbol.owner.fullName !== ENUMERATION)
    return undefined;
  const { params, result } = erasure.signatureOf(call.symbol);
  if (params.includes(erasure.string)) return undefined;
  const receiver = lowerReceiver(frame, call);
  const names = callMethod(receiver, 'nextName', [], classRef('scala.collection.Iterator'));
  const hasNext = and(not(isNull(names)), callMethod(names, 'hasNext', [], BooleanRef));
  const next = b.asInstanceOf(callMethod(names, 'next', [], ObjectRef), erasure.string.type);
  const name = b.ifThenElse(hasNext, next, b.stringLiteral(encodeName(symbol.name)), erasure.string.type);
  const id = call.args.map(({ value }): Passed => [IntRef, lowerAs(frame, value, Primitive.int)]);
  return { tree: callMethod(receiver, 'Value', [...id, [StringRef, name]], result.ref), erased: result };
}

/** For a value that is made in any other way, and given no name. */
export function warnIfUnnamed(frame: Frame, { symbol, args, span }: Call): void {
  const makesValue = symbol.isConstructor ? symbol.owner.name === 'Val' : symbol.name === 'Value';
  if (!makesValue || (symbol.isConstructor ? symbol.owner : symbol).owner.fullName !== ENUMERATION) return;
  const { erasure } = frame.lowering;
  if (args.some(({ value }) => erasure.of(value.type) === erasure.string)) return;
  const explain = (): string =>
    'This value will have no name: the JVM finds it by reflection, which Scala.js lacks.\n' +
    'Pass the name as a string, or write `val name = Value` directly.';
  frame.report(span, warning('unnamed-enumeration-value', explain));
}
