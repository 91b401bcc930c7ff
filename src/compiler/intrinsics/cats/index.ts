import { calleeOf } from '../../typed/builders.ts';
import type { Expr } from '../../typed/trees.ts';
import { splice } from '../../typer/untyped.ts';
import type { Plugin } from '../plugin.ts';
import { blackbox, Refusal } from '../tools/calls.ts';
import { scala } from '../tools/quote.ts';

/** The generic method behind the eta-expansion `x => method[T](x)`. */
function liftedMethod(tree: Expr): Expr {
  if (tree.kind === 'block') return liftedMethod(tree.result);
  const callee = tree.kind === 'lambda' ? calleeOf(tree.body) : undefined;
  if (callee?.type.kind !== 'poly') throw new Refusal('`FunctionK.lift` takes the name of a generic method.');
  return callee;
}

const lift = blackbox(
  (_ctx, { type, typeArgs: [from, to], args: [method] }) => scala`
    new ${type} {
      def apply[Element](value: ${from}[Element]): ${to}[Element] = ${splice(liftedMethod(method))}[Element](value)
    }`,
);

export const plugin: Plugin = { macros: { 'cats.arrow.FunctionKMacroMethods.lift': lift } };
