import { ident, newLocal, prefixOf, stableTypeOf, valDef } from '../../typed/builders.ts';
import type { Expr, Statement } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { deconst } from '../../types/views.ts';
import { type Context, freshName } from '../context.ts';

/** Local values that fix the order in which the parts of a call run, where the call itself uses them in another. */
export class Temporaries {
  readonly statements: Statement[] = [];

  constructor(private readonly ctx: Context) {}

  /** An expression for the same value that can be used later, and more than once. */
  hold(tree: Expr): Expr {
    if (tree.kind === 'varargs') return { ...tree, elements: tree.elements.map((element) => this.hold(element)) };
    if (tree.kind === 'spread') return { ...tree, value: this.hold(tree.value) };
    return isPure(this.ctx, tree) ? tree : this.#define(tree);
  }

  /** A receiver that is a path stays one, so that the types which depend on it do too. */
  holdReceiver(tree: Expr): Expr {
    return tree.kind === 'new' || stableTypeOf(this.ctx, tree) ? tree : this.hold(tree);
  }

  /** The argument for a by-name parameter must not run yet. */
  holdArgument(tree: Expr, param: TermSymbol): Expr {
    return this.ctx.defs.byNameResult(param.info) ? tree : this.hold(tree);
  }

  /** Holds the receiver and the arguments so far of a method that is yet to get more. */
  holdCallee(fun: Expr): Expr {
    switch (fun.kind) {
      case 'block':
        this.statements.push(...fun.statements);
        return this.holdCallee(fun.result);
      case 'select':
        return { ...fun, qualifier: this.holdReceiver(fun.qualifier) };
      case 'typeApply':
        return { ...fun, fun: this.holdCallee(fun.fun) };
      case 'apply': {
        const inner = this.holdCallee(fun.fun);
        const params = inner.type.kind === 'method' ? inner.type.params : [];
        return { ...fun, fun: inner, args: fun.args.map((arg, index) => this.holdArgument(arg, params[index])) };
      }
      default:
        return fun;
    }
  }

  /** Takes over the values that a receiver holds, so that a long chain of `::` is one block rather than a nest of them. */
  flattenReceiver(fun: Expr): Expr {
    if (fun.kind === 'typeApply') return { ...fun, fun: this.flattenReceiver(fun.fun) };
    if (fun.kind !== 'select' || fun.qualifier.kind !== 'block') return fun;
    this.statements.push(...fun.qualifier.statements);
    return { ...fun, qualifier: fun.qualifier.result };
  }

  #define(tree: Expr): Expr {
    const { ctx } = this;
    const symbol = newLocal(freshName(ctx, 'held'), ctx.owner, deconst(ctx, prefixOf(ctx, tree)));
    this.statements.push(valDef(symbol, tree));
    return ident(ctx, tree.span, symbol);
  }
}

/** Whether it makes no difference when an expression runs. */
function isPure(ctx: Context, tree: Expr): boolean {
  if (tree.kind === 'literal' || tree.kind === 'this' || tree.kind === 'invalid') return true;
  return tree.kind === 'ident' && !tree.symbol.is(Flag.Lazy | Flag.Module) && stableTypeOf(ctx, tree) !== undefined;
}
