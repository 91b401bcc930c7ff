/** Members of library objects that have no real implementation, or that scalac replaces by something cheaper. */
import * as b from '../../../ir/builders.ts';
import { VoidRef } from '../../../ir/names.ts';
import { symbolOf } from '../../typed/builders.ts';
import type { Expr } from '../../typed/trees.ts';
import type { ClassSymbol } from '../../types/symbols.ts';
import type { MemberCall } from '../call-shape.ts';
import { JS_PRIMITIVES } from '../js/primitives.ts';
import { adapt } from './adapt.ts';
import { lowerAs } from './expressions.ts';
import type { Frame, Value } from './frame.ts';

/** Gives nothing where the call is an ordinary one after all. */
export type Intrinsic = (frame: Frame, call: MemberCall) => Value | undefined;

/** `Int.box` and `Int.unbox` are just what their signatures ask of the value. */
const conversion: Intrinsic = (frame, { symbol, args }) => {
  const { params, result } = frame.lowering.erasure.signatureOf(symbol);
  const argument = { tree: lowerAs(frame, args[0].value, params[0]), erased: params[0] };
  return { tree: adapt(frame, argument, result), erased: result };
};

/** `Array(1, 2)`, and `Array("a", "b")` where the class tag is the compiler's own. */
const arrayLiteral: Intrinsic = (frame, { typeArgs, args, type }) => {
  const erased = frame.lowering.erasure.of(type);
  const values = args.map(({ value }) => value);
  const tag = typeArgs.length > 0 ? values.pop() : undefined;
  const rest = values.pop() as Expr;
  const isPlainTag = !tag || symbolOf(tag)?.owner.fullName === 'scala.reflect.ClassTag';
  if (erased.kind !== 'array' || rest.kind !== 'varargs' || !isPlainTag) return undefined;
  if (tag && erased.element === frame.lowering.erasure.object) return undefined;
  const elements = [...values, ...rest.elements].map((element) => lowerAs(frame, element, erased.element));
  return { tree: b.arrayValue(erased.ref, elements), erased };
};

const PRIMITIVE_CLASSES = ['Unit', 'Boolean', 'Char', 'Byte', 'Short', 'Int', 'Long', 'Float', 'Double'];

/** By the name of the class in the IR, and that of the member. */
const SCALA_INTRINSICS: ReadonlyMap<string, Intrinsic> = new Map<string, Intrinsic>([
  ...PRIMITIVE_CLASSES.flatMap((name) =>
    ['box', 'unbox'].map((method) => [`scala.${name}$.${method}`, conversion] as const),
  ),
  ['scala.Array$.apply', arrayLiteral],
  ['java.lang.Void.UNIT', (frame) => ({ tree: b.undefinedLiteral, erased: frame.lowering.erasure.boxedUnit })],
  [
    'java.lang.Void.TYPE',
    (frame) => ({ tree: b.classOf(VoidRef), erased: frame.lowering.erasure.named('java.lang.Class') }),
  ],
]);

export function lowerIntrinsic(frame: Frame, call: MemberCall): Value | undefined {
  const key = `${frame.lowering.naming.className(call.symbol.owner as ClassSymbol)}.${call.symbol.name}`;
  return (SCALA_INTRINSICS.get(key) ?? JS_PRIMITIVES.get(key))?.(frame, call);
}
