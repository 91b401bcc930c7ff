/** Warns of members that are read before they are set, and of definitions that only refer to themselves. */
import { type Tree, walk } from '../../typed/traverse.ts';
import type { ClassDef, DefDef, Expr, ValDef } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { paramListsOf } from '../../types/types.ts';
import type { Checker } from '../checker.ts';
import { endlessRecursion, uninitialized } from '../problems/code.ts';

const DELAYING: ReadonlySet<Tree['kind']> = new Set(['lambda', 'partialFunction', 'def', 'class']);

function isStrict(tree: Tree): tree is ValDef {
  return tree.kind === 'val' && tree.value !== undefined && !tree.symbol.is(Flag.Lazy);
}

export function checkInitialization(checker: Checker, { symbol: cls, body }: ClassDef): void {
  const unset = new Set<TermSymbol>(body.filter(isStrict).map(({ symbol }) => symbol));
  const delayed = new Set<Tree>();
  const visit = (tree: Tree): boolean => {
    if (DELAYING.has(tree.kind) || delayed.has(tree) || (tree.kind === 'val' && !isStrict(tree))) return false;
    if (tree.kind === 'assign') delayed.add(tree.target);
    if (tree.kind === 'apply' && tree.fun.type.kind === 'method') {
      const { params } = tree.fun.type;
      for (const [index, arg] of tree.args.entries())
        if (checker.defs.byNameResult(params[index].info)) delayed.add(arg);
    }
    const isEarly =
      tree.kind === 'select' &&
      tree.qualifier.kind === 'this' &&
      tree.qualifier.symbol === cls &&
      unset.has(tree.symbol);
    if (isEarly && tree.symbol.info.kind !== 'constant') checker.report(tree.span, uninitialized(tree.symbol));
    return true;
  };
  for (const statement of body) {
    if (unset.size === 0) return;
    walk(statement, visit);
    if (statement.kind === 'val') unset.delete(statement.symbol);
  }
}

export function checkSelfCall(checker: Checker, { symbol: method, body }: DefDef): void {
  const passesOn = (tree: Expr, lists: readonly (readonly TermSymbol[])[]): boolean => {
    if (tree.kind === 'typeApply') return passesOn(tree.fun, lists);
    if (tree.kind === 'apply') {
      const params = lists.at(-1) ?? [];
      return (
        tree.args.every((arg, index) => arg.kind === 'ident' && arg.symbol === params[index]) &&
        passesOn(tree.fun, lists.slice(0, -1))
      );
    }
    return (
      (tree.kind === 'ident' || (tree.kind === 'select' && tree.qualifier.kind === 'this')) && tree.symbol === method
    );
  };
  if (body && passesOn(body, paramListsOf(method.info))) checker.report(body.span, endlessRecursion(method));
}
