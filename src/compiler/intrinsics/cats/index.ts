import { splice } from '../../typer/untyped.ts';
import { typedUnadapted } from '../../typer/expressions.ts';
import { polyType, wildcardType } from '../../types/types.ts';
import type { SyntaxIntrinsic } from '../intrinsic.ts';
import type { Plugin } from '../plugin.ts';
import { Refusal, typedCode } from '../tools/calls.ts';
import { type Code, scala } from '../tools/quote.ts';

/** A generic method is no value, so the argument is taken before it is typed as one. */
const lift: SyntaxIntrinsic = (ctx, { span, fun, args: [written] }) => {
  const named = written?.kind === 'methodValue' ? written.method : written;
  const method = named && typedUnadapted(ctx, named, wildcardType, 'callee');
  const expand = (): Code => {
    const type = method?.type;
    if (
      type?.kind !== 'poly' ||
      type.typeParams.length !== 1 ||
      type.result.kind !== 'method' ||
      type.result.params.length !== 1
    ) {
      throw new Refusal('`FunctionK.lift` takes the name of a method of the form `def f[A](value: F[A]): G[A]`.');
    }
    const inferred = [type.result.params[0].info, type.result.result].map((part) => polyType(type.typeParams, part));
    const [from, to] = fun.kind === 'typeApply' ? fun.args : inferred;
    return scala`
      new _root_.cats.arrow.FunctionK[${from}, ${to}] {
        def apply[Element$](value: ${from}[Element$]): ${to}[Element$] = ${splice(method)}[Element$](value)
      }: _root_.cats.arrow.FunctionK[${from}, ${to}]`;
  };
  return typedCode(ctx, span, expand, wildcardType);
};

export const plugin: Plugin = { syntaxMacros: { 'cats.arrow.FunctionKMacroMethods.lift': lift } };
