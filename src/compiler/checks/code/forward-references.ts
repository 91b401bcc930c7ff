/**
 * In a block, a definition may be used before it stands, but not across a strict `val` or `var`: the definition might
 * read that value before it is set.
 */
import type { Tree } from '../../typed/traverse.ts';
import type { Block, Statement } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import type { Sym } from '../../types/symbols.ts';
import type { Checker } from '../checker.ts';
import { forwardReference } from '../problems/code.ts';

interface Progress {
  readonly statements: readonly Statement[];
  /** The index of the statement that is being visited. */
  current: number;
}

function isStrictValue(statement: Statement): boolean {
  return statement.kind === 'val' && !statement.symbol.is(Flag.Lazy);
}

/** To be shown every tree, parents first and in order. */
export class ForwardReferences {
  readonly #blocks = new Map<Tree, Progress>();
  readonly #definitions = new Map<Sym, { readonly block: Progress; readonly index: number }>();

  constructor(private readonly checker: Checker) {}

  visit(tree: Tree, parent: Tree | undefined): void {
    const enclosing = parent && this.#blocks.get(parent);
    if (enclosing) enclosing.current++;
    if (tree.kind === 'block') this.#enter(tree);
    else if (tree.kind === 'ident') this.#refer(tree, tree.symbol);
    else if (tree.kind === 'select' && tree.qualifier.kind === 'new') this.#refer(tree, tree.symbol.owner);
  }

  #enter(tree: Block): void {
    const block: Progress = { statements: tree.statements, current: -1 };
    this.#blocks.set(tree, block);
    tree.statements.forEach((statement, index) => {
      if (statement.kind === 'val' || statement.kind === 'def')
        this.#definitions.set(statement.symbol, { block, index });
      else if (statement.kind === 'class')
        this.#definitions.set(statement.symbol.module ?? statement.symbol, { block, index });
    });
  }

  #refer({ span }: Tree, symbol: Sym): void {
    const definition = this.#definitions.get(symbol);
    if (!definition || definition.index < definition.block.current) return;
    const crossed = definition.block.statements
      .slice(definition.block.current, definition.index + 1)
      .find(isStrictValue);
    if (crossed?.kind === 'val') this.checker.report(span, forwardReference(symbol, crossed.symbol));
  }
}
