/** Branches, loops, jumps and exceptions. */
import * as b from '../../../ir/builders.ts';
import { NoArgConstructor, ObjectClass, ObjectRef } from '../../../ir/names.ts';
import type * as ir from '../../../ir/trees.ts';
import { AnyType, classType, VoidType } from '../../../ir/types.ts';
import type * as typed from '../../typed/trees.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { type Erased, Primitive } from '../erasure.ts';
import { adapt } from './adapt.ts';
import { lowerAny, lowerAs, lowerConstant, lowerStatement, lowerTyped } from './expressions.ts';
import { type Exit, type Frame } from './frame.ts';
import { and, callMethod, construct, not, notNull } from './runtime.ts';
import { asObject, defineLocal, lookUp } from './variables.ts';

const NON_LOCAL_RETURN = 'scala.runtime.NonLocalReturnControl';

/** A long chain of `else if` is followed in a loop, to spare the stack. */
export function lowerIf(frame: Frame, expr: typed.If, expected: Erased): ir.Tree {
  const branches: (readonly [ir.Tree, ir.Tree])[] = [];
  let rest: typed.Expr = expr;
  for (; rest.kind === 'if'; rest = rest.elseBranch) {
    branches.push([lowerAs(frame, rest.condition, Primitive.boolean), lowerAs(frame, rest.thenBranch, expected)]);
  }
  return branches.reduceRight(
    (otherwise, [condition, branch]) => b.ifThenElse(condition, branch, otherwise, expected.type),
    lowerAs(frame, rest, expected),
  );
}

export function lowerWhile(frame: Frame, { condition, body, bodyFirst }: typed.While): ir.Tree {
  const test = (): ir.Tree => lowerAs(frame, condition, Primitive.boolean);
  if (!bodyFirst) return b.whileLoop(test(), lowerStatement(frame, body));
  const done = frame.freshName('done');
  const round = b.block([
    lowerStatement(frame, body),
    b.ifThenElse(not(test()), b.returnTo(done, b.skip), b.skip, VoidType),
  ]);
  return b.labeled(done, b.whileLoop(b.booleanLiteral(true), round), VoidType);
}

export function lowerSwitch(frame: Frame, { selector, cases }: typed.Match, expected: Erased): ir.Tree {
  type Label = ir.MatchCase['values'][number];
  const labelsOf = (pattern: typed.Pattern): Label[] => {
    if (pattern.kind === 'alternativePattern') return pattern.alternatives.flatMap(labelsOf);
    const { constant } = (pattern as typed.ValuePattern).value as typed.Literal;
    return [lowerConstant(frame, constant).tree as Label];
  };
  const scrutinee = lowerTyped(frame, selector).tree;
  const clauses = cases
    .slice(0, -1)
    .map(({ pattern, body }) => ({ values: labelsOf(pattern), body: lowerAs(frame, body, expected) }));
  return b.match(scrutinee, clauses, lowerAs(frame, cases[cases.length - 1].body, expected), expected.type);
}

/** Runs `body` with a way out of it, which costs a label only if it is taken. */
export function withExit(frame: Frame, symbol: TermSymbol, stem: string, erased: Erased, body: () => ir.Tree): ir.Tree {
  const exit: Exit = { label: frame.freshName(stem), erased, isUsed: false };
  frame.exits.set(symbol, exit);
  const tree = body();
  return exit.isUsed ? b.labeled(exit.label, tree, erased.type) : tree;
}

export function lowerLabeled(frame: Frame, { label, body }: typed.Labeled, expected: Erased): ir.Tree {
  return withExit(frame, label, label.name, expected, () => lowerAs(frame, body, expected));
}

export function lowerJump(frame: Frame, target: TermSymbol, value: typed.Expr): ir.Tree {
  const exit = frame.exits.get(target) as Exit;
  const tree = lowerAs(frame, value, exit.erased);
  if (tree.type.kind === 'nothing') return tree;
  exit.isUsed = true;
  return exit.erased === Primitive.unit
    ? b.block([tree, b.returnTo(exit.label, b.skip)])
    : b.returnTo(exit.label, tree);
}

/** From inside a closure, `return` throws an exception that only this activation of the method catches. */
export function lowerReturn(frame: Frame, { method, value }: typed.Return): ir.Tree {
  if (frame.exits.has(method)) return lowerJump(frame, method, value);
  const key = lookUp(frame, frame.lowering.survey.returnKeys.get(method) as TermSymbol);
  return b.unaryOp('Throw', construct(NON_LOCAL_RETURN, [asObject(key), asObject(lowerAny(frame, value))]));
}

export function catchingReturns(frame: Frame, method: TermSymbol, result: Erased, body: () => ir.Tree): ir.Tree {
  const { survey, erasure } = frame.lowering;
  const key = survey.returnKeys.get(method);
  if (!key) return body();
  const newKey = defineLocal(frame, key, b.newInstance(ObjectClass, NoArgConstructor, []));
  const caught = frame.fresh('caught', AnyType);
  const read = (name: string): ir.Tree =>
    callMethod(b.asInstanceOf(caught, classType(NON_LOCAL_RETURN)), name, [], ObjectRef);
  const isOurs = and(
    b.isInstanceOf(caught, classType(NON_LOCAL_RETURN, false)),
    b.binaryOp('RefEq', read('key'), lookUp(frame, key)),
  );
  const value = adapt(frame, { tree: read('value'), erased: erasure.object }, result);
  const handler = b.ifThenElse(isOurs, value, b.unaryOp('Throw', caught), result.type);
  return b.block([newKey, b.tryCatch(body(), caught.name, handler, result.type)]);
}

/** JavaScript can throw any value. Scala sees one that is no `Throwable` wrapped in a `JavaScriptException`. */
export function lowerThrow(frame: Frame, { value, span }: typed.Throw): ir.Tree {
  const { env, erasure } = frame.lowering;
  const tree = lowerAs(frame, value, erasure.of(env.defs.throwable));
  const isPlain = tree.kind === 'New' && tree.className !== 'scala.scalajs.js.JavaScriptException';
  return b.unaryOp('Throw', isPlain ? tree : b.unaryOp('UnwrapFromThrowable', notNull(tree)), frame.pos(span));
}

export function lowerTry(frame: Frame, expr: typed.Try, expected: Erased): ir.Tree {
  let tree = lowerAs(frame, expr.body, expected);
  const handler = frame.lowering.survey.handlers.get(expr);
  if (handler) {
    const caught = frame.fresh('caught', AnyType);
    const exception = defineLocal(frame, handler.exception, b.unaryOp('WrapAsThrowable', caught));
    tree = b.tryCatch(tree, caught.name, b.block([exception, lowerAs(frame, handler.body, expected)]), expected.type);
  }
  return expr.finalizer ? b.tryFinally(tree, lowerStatement(frame, expr.finalizer)) : tree;
}
