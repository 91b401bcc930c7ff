import type { Env } from '../../types/env.ts';
import { Flag } from '../../types/flags.ts';
import { baseClasses } from '../../types/hierarchy.ts';
import { matchesIn } from '../../types/members.ts';
import type { ClassSymbol, TermSymbol } from '../../types/symbols.ts';
import type { Lowering } from '../context.ts';

/** The declarations of a name that a class has, in sets that override one another, each in linearisation order. */
export function overrideGroups({ env, erasure }: Lowering, cls: ClassSymbol, name: string): TermSymbol[][] {
  const groups: TermSymbol[][] = [];
  const overrides = (member: TermSymbol, other: TermSymbol): boolean =>
    erasure.signatureOf(member).name === erasure.signatureOf(other).name || matchesIn(env, cls.thisType, member, other);
  for (const base of baseClasses(cls)) {
    for (const member of base.decls.terms(name)) {
      if (member.is(Flag.Private)) continue;
      const group = groups.find((members) => members.some((other) => other.owner !== base && overrides(other, member)));
      if (group) group.push(member);
      else groups.push([member]);
    }
  }
  return groups;
}

export function implementationIn(group: readonly TermSymbol[]): TermSymbol | undefined {
  return group.find((member) => !member.is(Flag.Deferred));
}

/** The first concrete member among `classes` that has this name and, within `cls`, the parameters of `like`. */
export function implementationAmong(
  env: Env,
  cls: ClassSymbol,
  classes: readonly ClassSymbol[],
  like: TermSymbol,
  name = like.name,
): TermSymbol | undefined {
  const fits = (member: TermSymbol): boolean =>
    !member.is(Flag.Deferred | Flag.Private) && (member === like || matchesIn(env, cls.thisType, like, member));
  for (const base of classes) {
    const found = base.decls.terms(name).find(fits);
    if (found) return found;
  }
  return undefined;
}
