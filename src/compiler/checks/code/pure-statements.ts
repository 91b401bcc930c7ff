import { matchEnd } from '../../syntax/scanner/characters.ts';
import type { Statement } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import { isStableSymbol } from '../../types/views.ts';
import type { Checker } from '../checker.ts';
import { pureStatement } from '../problems/code.ts';

const leadingSign = /\s+[+-]/y;

/** Warns of statements that only compute a value, which is then dropped. */
export function checkStatements(checker: Checker, statements: readonly Statement[]): void {
  for (const statement of statements) {
    if (!isPure(checker, statement)) continue;
    const { span } = statement;
    checker.report(span, pureStatement(matchEnd(leadingSign, checker.source.text, span.end) > span.end));
  }
}

/** Naming an object or a lazy value is a way to initialise it. */
function isPure(checker: Checker, tree: Statement): boolean {
  switch (tree.kind) {
    case 'literal':
      return tree.constant.tag !== 'unit';
    case 'this':
    case 'lambda':
      return true;
    case 'ident':
    case 'select': {
      const { symbol } = tree;
      const isOperator = symbol.name.startsWith('unary_') && checker.defs.primitiveTag(symbol.owner) !== undefined;
      const isValue =
        (isStableSymbol(checker, symbol) || symbol.is(Flag.Mutable)) &&
        !symbol.is(Flag.Lazy | Flag.Module | Flag.Synthetic | Flag.Deferred);
      return (isValue || isOperator) && (tree.kind === 'ident' || isPure(checker, tree.qualifier));
    }
    default:
      return false;
  }
}
