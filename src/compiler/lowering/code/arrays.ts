/** Arrays. One whose elements may be primitive erases to `Object`, and goes through the run-time library. */
import * as b from '../../../ir/builders.ts';
import { BooleanRef, IntRef, ObjectRef, VoidRef } from '../../../ir/names.ts';
import type * as ir from '../../../ir/trees.ts';
import type { Expr } from '../../typed/trees.ts';
import type { Type } from '../../types/types.ts';
import type { MemberCall } from '../call-shape.ts';
import { Primitive } from '../erasure.ts';
import { lowerAny, lowerAs, lowerTyped } from './expressions.ts';
import type { Frame, Value } from './frame.ts';
import { callModule, notNull, RUNTIME } from './runtime.ts';
import { asObject } from './variables.ts';

export function lowerNewArray(frame: Frame, type: Type, length: Expr): Value {
  const erased = frame.lowering.erasure.of(type);
  if (erased.kind !== 'array') throw new Error('a generic array is made without a class tag');
  return { tree: b.newArray(erased.ref, lowerAs(frame, length, Primitive.int)), erased };
}

export function lowerArrayMethod(frame: Frame, { symbol, callee, args, span }: MemberCall): Value {
  const array = lowerTyped(frame, callee.qualifier);
  const { tree, erased } = array;
  const index = args.length > 0 ? [lowerAs(frame, args[0].value, Primitive.int)] : [];
  if (erased.kind !== 'array') {
    const stored = args.slice(1).map(({ value }) => lowerAny(frame, value));
    return genericArrayMethod(frame, symbol.name, tree, [...index, ...stored]);
  }
  if (symbol.name === 'length') return { tree: b.unaryOp('ArrayLength', notNull(tree)), erased: Primitive.int };
  if (symbol.name === 'clone') return { tree: b.unaryOp('Clone', notNull(tree)), erased };
  // The IR types an element by the array's own type, which may be more precise.
  const exact = tree.type.kind === 'array' && tree.type.typeRef === erased.ref;
  const statements: ir.Tree[] = [];
  const element = b.arraySelect(
    exact ? tree : frame.hold(statements, tree, erased.type),
    index[0],
    erased.element.type,
    frame.pos(span),
  );
  if (symbol.name === 'apply') return { tree: b.block([...statements, element]), erased: erased.element };
  return {
    tree: b.block([...statements, b.assign(element, lowerAs(frame, args[1].value, erased.element))]),
    erased: Primitive.unit,
  };
}

/** `args` are the index, and then the boxed element. */
export function genericArrayMethod(frame: Frame, name: string, array: ir.Tree, args: readonly ir.Tree[]): Value {
  const passed = [asObject(array), ...args.map((tree, i) => [i === 0 ? IntRef : ObjectRef, tree] as const)];
  const [ref, erased] =
    name === 'length'
      ? [IntRef, Primitive.int]
      : name === 'update'
        ? [VoidRef, Primitive.unit]
        : [ObjectRef, frame.lowering.erasure.object];
  return { tree: callModule(RUNTIME, `array_${name}`, passed, ref), erased };
}

export function isArrayOfDepth(tree: ir.Tree, depth: number): ir.Tree {
  return callModule(RUNTIME, 'isArray', [asObject(tree), [IntRef, b.intLiteral(depth)]], BooleanRef);
}
