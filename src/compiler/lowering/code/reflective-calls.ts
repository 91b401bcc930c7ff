/**
 * Calls of structural members. The linker finds their target by name and parameters, in whatever class the receiver
 * has. Arrays, strings and numbers lack methods for what Scala offers on them, so those are tested for first.
 */
import * as b from '../../../ir/builders.ts';
import { reflectiveProxyName } from '../../../ir/names.ts';
import type * as ir from '../../../ir/trees.ts';
import { AnyType, StringType } from '../../../ir/types.ts';
import { encodeName } from '../../types/names.ts';
import type { MemberCall } from '../call-shape.ts';
import { type Erased, Primitive } from '../erasure.ts';
import { adapt } from './adapt.ts';
import { lowerArguments } from './arguments.ts';
import { genericArrayMethod, isArrayOfDepth } from './arrays.ts';
import { lowerAny } from './expressions.ts';
import type { Frame, Value } from './frame.ts';
import { binaryPrimitive, unaryPrimitive } from './numbers.ts';

type Alternative = readonly [test: ir.Tree, result: Value];

const ARRAY_ARITIES: Readonly<Record<string, number>> = { length: 0, clone: 0, apply: 1, update: 2 };
const OPERAND_TYPES = [
  Primitive.int,
  Primitive.long,
  Primitive.float,
  Primitive.double,
  Primitive.char,
  Primitive.boolean,
];

export function lowerReflectiveCall(frame: Frame, call: MemberCall): Value {
  const { erasure } = frame.lowering;
  const { symbol } = call;
  const { params, result } = erasure.signatureOf(symbol);
  const statements: ir.Tree[] = [];
  const receiver = frame.hold(statements, lowerAny(frame, call.callee.qualifier), AnyType);
  const args = lowerArguments(frame, call, params).map((tree, i) => ({
    tree: frame.hold(statements, tree, params[i].type),
    erased: params[i],
  }));
  const proxy = reflectiveProxyName(
    encodeName(symbol.name),
    params.map(({ ref }) => ref),
  );
  const general = b.apply(
    receiver,
    proxy,
    args.map(({ tree }) => tree),
    AnyType,
    frame.pos(call.span),
  );
  const tree = builtInAlternatives(frame, symbol.name, receiver, args, result).reduceRight<ir.Tree>(
    (otherwise, [test, value]) => b.ifThenElse(test, adapt(frame, value, erasure.object), otherwise, AnyType),
    general,
  );
  const whole = b.block([...statements, tree]);
  // The proxy boxes what the method returns, which for a value class is its field.
  if (result.kind !== 'value') return { tree: whole, erased: erasure.object };
  return { tree: adapt(frame, { tree: whole, erased: erasure.object }, result.underlying), erased: result };
}

function builtInAlternatives(
  frame: Frame,
  name: string,
  receiver: ir.Tree,
  args: readonly Value[],
  result: Erased,
): Alternative[] {
  const { erasure } = frame.lowering;
  const alternatives: Alternative[] = [];
  const boxed = args.map((arg) => adapt(frame, arg, erasure.object));
  if (
    Object.hasOwn(ARRAY_ARITIES, name) &&
    ARRAY_ARITIES[name] === args.length &&
    (args[0]?.erased ?? Primitive.int) === Primitive.int
  ) {
    alternatives.push([isArrayOfDepth(receiver, 1), genericArrayMethod(frame, name, receiver, boxed)]);
  }
  if (name === '+' && args.length === 1 && (args[0].erased === erasure.object || args[0].erased === erasure.string)) {
    const tree = b.binaryOp('StringConcat', receiver, boxed[0]);
    const primitives = args[0].erased === erasure.string ? OPERAND_TYPES.map(({ type }) => type) : [];
    for (const type of [StringType, ...primitives]) {
      alternatives.push([b.isInstanceOf(receiver, type), { tree, erased: erasure.string }]);
    }
  }
  for (const erased of args.length <= 1 ? OPERAND_TYPES : []) {
    const operand = { tree: b.asInstanceOf(receiver, erased.type), erased };
    const value = args.length === 0 ? unaryPrimitive(name, operand) : binaryPrimitive(name, operand, args[0]);
    // A whole number passes the test of every wider type, so the declared result decides among them.
    if (value && (value.erased === result || result === erasure.object))
      alternatives.push([b.isInstanceOf(receiver, erased.type), value]);
  }
  return alternatives;
}
