/** In a trait, `super.f` means the next `f` in whichever class mixes it in. That class must have a fitting one. */
import type { Problem } from '../../diagnostics.ts';
import type { Select } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import { baseClasses, parentClasses } from '../../types/hierarchy.ts';
import { matchingDeclaration } from '../../types/members.ts';
import { memberType } from '../../types/substitution.ts';
import { isSubType } from '../../types/subtyping.ts';
import type { ClassSymbol, TermSymbol } from '../../types/symbols.ts';
import { existsPart } from '../../types/type-map.ts';
import { finalResultOf } from '../../types/types.ts';
import { type Checker, spanOf } from '../checker.ts';
import { illegalSuperTarget } from '../problems/overriding.ts';

/** What each trait selects from a plain `super`. */
export function superCallsOfTraits(selections: readonly Select[]): Map<ClassSymbol, Set<TermSymbol>> {
  const calls = new Map<ClassSymbol, Set<TermSymbol>>();
  for (const { qualifier, symbol } of selections) {
    if (qualifier.kind !== 'super' || qualifier.parent || !qualifier.symbol.is(Flag.Trait)) continue;
    calls.set(qualifier.symbol, (calls.get(qualifier.symbol) ?? new Set()).add(symbol));
  }
  return calls;
}

export function checkMixins(
  checker: Checker,
  cls: ClassSymbol,
  superCalls: ReadonlyMap<ClassSymbol, ReadonlySet<TermSymbol>>,
): void {
  if (superCalls.size === 0 || cls.is(Flag.Trait)) return;
  const inherited = baseClasses(parentClasses(cls)[0]);
  for (const mixin of baseClasses(cls).filter((base) => !inherited.includes(base))) {
    for (const method of superCalls.get(mixin) ?? []) {
      const problem = illegalTarget(checker, cls, mixin, method);
      if (problem) checker.report(spanOf(cls), problem);
    }
  }
}

function illegalTarget(
  checker: Checker,
  cls: ClassSymbol,
  mixin: ClassSymbol,
  method: TermSymbol,
): Problem | undefined {
  const bases = baseClasses(cls);
  const target = bases
    .slice(bases.indexOf(mixin) + 1)
    .map((base) => matchingDeclaration(checker, cls.thisType, method, base))
    .find((member): member is TermSymbol => member !== undefined && !member.is(Flag.Deferred | Flag.Private));
  if (!target) return illegalSuperTarget(cls, mixin, method, undefined, 'has no implementation to call');
  if (target === method) return undefined;
  if (!target.is(Flag.Method)) return illegalSuperTarget(cls, mixin, method, target, 'is not a method');
  const [actual, expected] = [target, method].map((member) => memberType(checker, cls.thisType, member));
  const isComparable = actual.kind !== 'poly' && !existsPart(actual, ({ kind }) => kind === 'single');
  const fits = !isComparable || isSubType(checker, finalResultOf(actual), finalResultOf(expected));
  return fits ? undefined : illegalSuperTarget(cls, mixin, method, target, 'has a wider result type');
}
