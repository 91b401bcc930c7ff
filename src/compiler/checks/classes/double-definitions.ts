/** Overloads must differ in their parameters, and still differ once their types are erased. */
import type { Erasure } from '../../lowering/erasure.ts';
import { Flag } from '../../types/flags.ts';
import { baseClasses, isSubClass, parentClasses } from '../../types/hierarchy.ts';
import { matchesIn, overriddenSymbols } from '../../types/members.ts';
import { Name } from '../../types/names.ts';
import { isPrivateThis, type ClassSymbol, type Sym, type TermSymbol } from '../../types/symbols.ts';
import { paramListsOf } from '../../types/types.ts';
import { type Checker, placeIn, spanOf } from '../checker.ts';
import * as problems from '../problems/definitions.ts';
import { meetsFirstIn, namesakes } from './member-pairs.ts';

function isBareField(member: TermSymbol): boolean {
  return isPrivateThis(member) && !member.is(Flag.Method | Flag.Lazy | Flag.Module);
}

/** Each of the class's terms that has an earlier overload for which `clash` holds, with that overload. */
function clashingOverloads(
  cls: ClassSymbol,
  clash: (earlier: TermSymbol, later: TermSymbol) => boolean,
): [TermSymbol, TermSymbol][] {
  return cls.decls.all.flatMap((later): [TermSymbol, TermSymbol][] => {
    const overloads = cls.decls.terms(later.name);
    if (later.kind !== 'term' || overloads.length < 2) return [];
    const earlier = overloads.slice(0, overloads.indexOf(later)).find((other) => clash(other, later));
    return earlier ? [[earlier, later]] : [];
  });
}

function reportOverloads(checker: Checker, pairs: readonly [TermSymbol, TermSymbol][], afterErasure: boolean): void {
  for (const [earlier, later] of pairs) {
    const [first, second] = later.is(Flag.Case | Flag.Setter) ? [later, earlier] : [earlier, later];
    checker.report(
      spanOf(second),
      (afterErasure ? problems.sameErasure : problems.definedTwice)(checker, second, first),
    );
  }
}

export function checkDoubleDefinitions(checker: Checker, cls: ClassSymbol): void {
  const clash = (...pair: [TermSymbol, TermSymbol]): boolean => {
    const isFieldAndMethod = pair.some(isBareField) && pair.some(({ info }) => paramListsOf(info).length > 0);
    const isParameterAndMethod =
      pair.some((one) => isBareField(one) && one.is(Flag.ParamAccessor)) && pair.some((one) => one.is(Flag.Method));
    return !isFieldAndMethod && !isParameterAndMethod && matchesIn(checker, cls.thisType, ...pair);
  };
  reportOverloads(checker, clashingOverloads(cls, clash), false);

  const genericArity = ({ info }: TermSymbol): number => (info.kind === 'poly' ? info.typeParams.length : 0);
  const isDynamic = isSubClass(cls, checker.defs.classNamed('scala.Dynamic'));
  const areAlike = (first: TermSymbol, second: TermSymbol): boolean =>
    first.name === 'applyDynamic' && genericArity(first) === genericArity(second);
  for (const [, later] of isDynamic ? clashingOverloads(cls, areAlike) : [])
    checker.report(spanOf(later), problems.overloadedApplyDynamic());

  const siblings = cls.name === Name.packageObject ? checker.sourcePackages.get(cls.owner as ClassSymbol) : undefined;
  for (const member of siblings ? cls.decls.all : []) {
    if (member.kind === 'term' && siblings?.terms(member.name)[0]?.is(Flag.Package))
      checker.report(spanOf(member), problems.clashesWithPackage(member));
  }
}

export function checkErasedDefinitions(checker: Checker, erasure: Erasure, cls: ClassSymbol): void {
  const arityOf = (member: TermSymbol): number => paramListsOf(member.info).flat().length;
  const clash = (first: TermSymbol, second: TermSymbol): boolean =>
    !isBareField(first) &&
    !isBareField(second) &&
    arityOf(first) === arityOf(second) &&
    erasure.signatureOf(first).name === erasure.signatureOf(second).name;
  reportOverloads(checker, clashingOverloads(cls, clash), true);

  if (!cls.isAnonymous) checkBridges(checker, erasure, cls);

  const fromSuperclass = new Set<Sym>(parentClasses(cls).slice(0, 1).flatMap(baseClasses));
  for (const group of namesakes(cls)) {
    const terms = group.filter((member) => member.kind === 'term');
    // An inherited method can implement an abstract one of Java's by its erasure alone.
    const awaitsErasedMatch = (term: TermSymbol): boolean =>
      term.is(Flag.Java) &&
      term.is(Flag.Deferred) &&
      !terms.some((one) => one.origin && !one.is(Flag.Deferred) && matchesIn(checker, cls.thisType, one, term));
    for (const member of terms.filter(({ owner }) => !fromSuperclass.has(owner))) {
      const isRival = (other: TermSymbol): boolean =>
        (member.origin ?? other.origin) !== undefined &&
        meetsFirstIn(cls, member, other) &&
        (member.owner === cls || ![member, other].some(awaitsErasedMatch)) &&
        clash(member, other) &&
        !matchesIn(checker, cls.thisType, member, other);
      const rival = member.name.includes('$default$') ? undefined : terms.find(isRival);
      if (rival)
        checker.report(
          placeIn(cls, rival.owner === cls ? rival : member),
          problems.sameErasure(checker, member, rival),
        );
    }
  }
}

/** An override that unboxes a value class needs a bridge, which cannot have the override's own signature. */
function checkBridges(checker: Checker, erasure: Erasure, cls: ClassSymbol): void {
  const unboxed = (method: TermSymbol): boolean[] => {
    const { params, result } = erasure.signatureOf(method);
    return [...params, result].map(({ kind }) => kind === 'value');
  };
  for (const member of cls.decls.all) {
    if (member.kind !== 'term' || member.is(Flag.Synthetic | Flag.Deferred) || !unboxed(member).includes(true))
      continue;
    const clashes = (other: TermSymbol): boolean =>
      erasure.signatureOf(other).name === erasure.signatureOf(member).name &&
      unboxed(other).join() !== unboxed(member).join();
    const rival = overriddenSymbols(checker, member).find(clashes);
    if (rival) checker.report(spanOf(member), problems.clashesWithBridge(member, rival));
  }
}
