/** A type constructor can stand for another only if its parameters promise as much, and demand no more. */
import type { Span } from '../source.ts';
import type { Env } from '../types/env.ts';
import { Flag } from '../types/flags.ts';
import type { TypeSymbol } from '../types/symbols.ts';
import { existsPart } from '../types/type-map.ts';
import type { Type } from '../types/types.ts';
import { asBounds, refersTo, typeParamsOf } from '../types/views.ts';
import type { Checker } from './checker.ts';
import { wrongKind } from './problems/definitions.ts';

/** Why a type constructor with the parameters `actual` cannot stand for one with `expected`, if it cannot. */
export function kindMismatch(
  env: Env,
  actual: readonly TypeSymbol[],
  expected: readonly TypeSymbol[],
): string | undefined {
  if (actual.length !== expected.length)
    return `It must take ${expected.length} type parameters, and takes ${actual.length}.`;
  const isBounded = ({ info }: TypeSymbol): boolean =>
    info.kind !== 'poly' && !refersTo(env, asBounds(info).upper, env.defs.any);
  for (const [index, param] of actual.entries()) {
    const wanted = expected[index];
    const subject = `Its type parameter \`${param.name}\``;
    if (wanted.variance !== 0 && wanted.variance !== param.variance)
      return `${subject} must be ${wanted.variance > 0 ? 'covariant' : 'contravariant'}.`;
    if (!isBounded(wanted) && isBounded(param)) return `${subject} must accept any type.`;
    if (kindMismatch(env, wanted.typeParams, param.typeParams)) return `${subject} is of another kind.`;
  }
  return undefined;
}

/** The typer has compared the numbers of parameters. What it inferred, it chose to fit. */
export function checkKinds(checker: Checker, span: Span, params: readonly TypeSymbol[], args: readonly Type[]): void {
  args.forEach((arg, index) => {
    const expected = params[index]?.typeParams ?? [];
    if (expected.length === 0 || arg.kind !== 'ref' || arg.symbol.is(Flag.Inferred | Flag.Existential | Flag.Skolem))
      return;
    const actual = typeParamsOf(checker, arg);
    const reason = actual.length > 0 && kindMismatch(checker, actual, expected);
    if (reason) checker.report(span, wrongKind(arg.symbol, params[index], reason));
  });
}

/** As in scalac, the prefix of a projection goes unchecked, which type-level programs rely on. */
export function checkKindsIn(checker: Checker, span: Span, type: Type): void {
  const prefixes = new Set<Type | undefined>();
  existsPart(type, (part) => {
    if (part.kind !== 'ref') return false;
    if (part.args.length > 0 && !prefixes.has(part)) checkKinds(checker, span, part.symbol.typeParams, part.args);
    prefixes.add(part.prefix);
    return false;
  });
}
