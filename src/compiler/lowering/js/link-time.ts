/** `LinkingInfo.linkTimeIf`, whose condition the linker evaluates. */
import * as b from '../../../ir/builders.ts';
import type * as ir from '../../../ir/trees.ts';
import { BooleanType } from '../../../ir/types.ts';
import { error } from '../../diagnostics.ts';
import { stringArgument } from '../../interop/js-types.ts';
import type { Expr } from '../../typed/trees.ts';
import { bare, callOf, isCall, type MemberCall } from '../call-shape.ts';
import { lowerAs, lowerConstant } from '../code/expressions.ts';
import type { Frame, Value } from '../code/frame.ts';
import { binaryPrimitive, unaryPrimitive } from '../code/numbers.ts';
import { Primitive } from '../erasure.ts';
import { constantOf } from '../symbols.ts';

const OPERATORS: ReadonlySet<string> = new Set([
  'unary_!',
  '==',
  '!=',
  '<',
  '<=',
  '>',
  '>=',
  '&',
  '|',
  '^',
  '&&',
  '||',
]);

export function lowerLinkTimeIf(frame: Frame, { args, type }: MemberCall): Value {
  const [condition, thenBranch, elseBranch] = args.map(({ value }) => value);
  const erased = frame.lowering.erasure.ofResult(type);
  const branch = (expr: Expr): ir.Tree => lowerAs(frame, expr, erased);
  return {
    tree: b.linkTimeIf(linkTimeValue(frame, condition).tree, branch(thenBranch), branch(elseBranch), erased.type),
    erased,
  };
}

function linkTimeValue(frame: Frame, expr: Expr): Value {
  const value = tryLinkTimeValue(frame, bare(expr));
  if (value?.erased === Primitive.boolean || value?.erased === Primitive.int) return value;
  const explain = (): string =>
    'The linker cannot evaluate this.\nThe condition of linkTimeIf may hold only constants, link-time properties, comparisons and Boolean operators.';
  frame.report(expr.span, error('link-time-condition', explain));
  return { tree: b.booleanLiteral(false), erased: Primitive.boolean };
}

function tryLinkTimeValue(frame: Frame, expr: Expr): Value | undefined {
  const { env, erasure } = frame.lowering;
  if (expr.kind === 'literal') return lowerConstant(frame, expr.constant);
  if (!isCall(expr)) return undefined;
  const { symbol, callee, args } = callOf(env, expr);
  const constant = constantOf(symbol);
  if (constant) return lowerConstant(frame, constant);
  const property = symbol.annotation('scala.scalajs.annotation.linkTimeProperty');
  const { result } = erasure.signatureOf(symbol);
  if (property) return { tree: b.linkTimeProperty(stringArgument(property, 0) as string, result.type), erased: result };
  if (callee.kind !== 'select' || !env.defs.primitiveTag(symbol.owner) || !OPERATORS.has(symbol.name)) return undefined;
  const left = linkTimeValue(frame, callee.qualifier);
  const value =
    args.length === 0
      ? unaryPrimitive(symbol.name, left)
      : binaryPrimitive(symbol.name, left, linkTimeValue(frame, args[0].value));
  if (value?.tree.kind !== 'If') return value;
  const { cond, thenp, elsep } = value.tree;
  return { tree: b.linkTimeIf(cond, thenp, elsep, BooleanType), erased: Primitive.boolean };
}
