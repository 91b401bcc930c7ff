/**
 * `Tests { ... }` is cut at each nested test into two trees of the same shape: one of names, and one of delayed bodies.
 * Running a leaf runs the bodies on the way down to it, so each test gets the statements around it afresh.
 */
import { isExpression } from '../../syntax/make.ts';
import type * as untyped from '../../syntax/trees.ts';
import { wildcardType } from '../../types/types.ts';
import type { SyntaxIntrinsic } from '../intrinsic.ts';
import { Refusal, typedCode } from '../tools/calls.ts';
import { type Code, lines, scala, text } from '../tools/quote.ts';
import { lastName, stringOf } from '../tools/syntax.ts';

interface NestedTest {
  /** Tests without one are numbered. */
  readonly name: string | undefined;
  readonly body: untyped.Expr;
}

/** `test("x") { }`, `test("x") - e`, `test - e`, and the older `"x" - e`, `'x { }` and `* - e`. */
function asTest(tree: untyped.Statement): NestedTest | undefined {
  if (tree.kind !== 'apply' || tree.args.length !== 1) return undefined;
  const {
    fun,
    args: [body],
  } = tree;
  const hasDash = fun.kind === 'select' && fun.name === '-';
  const head = hasDash ? fun.qualifier : fun;
  if (lastName(head) === 'test' || (hasDash && lastName(head) === '*')) return { name: undefined, body };
  if (head.kind !== 'apply')
    return hasDash && stringOf(head) !== undefined ? { name: stringOf(head), body } : undefined;
  const maker = head.fun.kind === 'select' && head.fun.name === 'apply' ? head.fun.qualifier : head.fun;
  if (lastName(maker) !== 'test' && lastName(maker) !== 'Symbol') return undefined;
  const name = stringOf(head.args[0]);
  if (name === undefined) throw new Refusal("A test's name must be a literal string.");
  return { name, body };
}

function cut(path: readonly string[], body: untyped.Expr): { names: Code; bodies: Code } {
  const statements = body.kind === 'block' ? [...body.statements, body.result] : [body];
  const setUp = statements.filter((statement) => !asTest(statement));
  let unnamed = 0;
  const children = statements
    .flatMap((statement) => asTest(statement) ?? [])
    .map((test) => cut([...path, test.name ?? String(unnamed++)], test.body));

  const last = setUp.at(-1);
  const result = children.length === 0 && last && isExpression(last) ? setUp.pop() : undefined;
  const outcome =
    children.length > 0
      ? scala`_root_.scala.Right(_root_.scala.IndexedSeq(${children.map(({ bodies }) => bodies)}))`
      : scala`_root_.scala.Left(${result ?? '()'})`;
  return {
    names: scala`_root_.utest.framework.Tree[_root_.java.lang.String](${[text(path.at(-1) ?? ''), ...children.map(({ names }) => names)]})`,
    bodies: scala`new _root_.utest.framework.TestCallTree({
      implicit def currentTest$: _root_.utest.framework.TestPath = _root_.utest.framework.TestPath(_root_.scala.Vector(${path.map(text)}))
      ${lines(setUp)}
      ${outcome}
    })`,
  };
}

export const tests: SyntaxIntrinsic = (ctx, { span, args }) => {
  const expand = (): Code => {
    if (args.length !== 1) throw new Refusal('`Tests` takes one block.');
    const { names, bodies } = cut([], args[0]);
    return scala`new _root_.utest.Tests(${names}, ${bodies})`;
  };
  return typedCode(ctx, span, expand, wildcardType);
};
