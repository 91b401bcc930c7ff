/** On the JVM an `Enumeration` finds the names of its values by reflection. Here `val Red = Value` passes its own. */
import * as b from '../../../ir/builders.ts';
import { BooleanRef, classRef, IntRef, ObjectRef, StringRef } from '../../../ir/names.ts';
import type { Expr } from '../../typed/trees.ts';
import { encodeName } from '../../types/names.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { bare, callOf, isCall, isMemberCall } from '../call-shape.ts';
import { lowerReceiver } from '../code/calls.ts';
import { lowerAs } from '../code/expressions.ts';
import type { Frame, Value } from '../code/frame.ts';
import { and, callMethod, isNull, not, type Passed } from '../code/runtime.ts';
import { Primitive } from '../erasure.ts';

export function namedEnumerationValue(frame: Frame, symbol: TermSymbol, value: Expr): Value | undefined {
  const { env, erasure } = frame.lowering;
  const call = isCall(bare(value)) ? callOf(env, bare(value)) : undefined;
  if (call?.symbol.name !== 'Value' || !isMemberCall(call) || call.symbol.owner.fullName !== 'scala.Enumeration')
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
