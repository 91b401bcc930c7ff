/** A class that can be instantiated has a body for each of its members. */
import { Flag } from '../../types/flags.ts';
import { baseClasses, isSubClass } from '../../types/hierarchy.ts';
import { classTerms } from '../../types/members.ts';
import { isPrivateThis, type ClassSymbol, type TermSymbol } from '../../types/symbols.ts';
import { existsPart } from '../../types/type-map.ts';
import { paramListsOf } from '../../types/types.ts';
import { classOf } from '../../types/views.ts';
import { type Checker, spanOf } from '../checker.ts';
import * as problems from '../problems/overriding.ts';
import { isAbstractOverride, isIncompleteIn, overrides } from './member-pairs.ts';

export function checkImplemented(checker: Checker, cls: ClassSymbol): void {
  if (cls.is(Flag.Abstract | Flag.Synthetic)) return;
  const declared = baseClasses(cls)
    .flatMap((base) => base.decls.all)
    .filter((member): member is TermSymbol => member.kind === 'term' && member.is(Flag.Deferred | Flag.Abstract));
  const members = [...new Set(declared.map(({ name }) => name))].flatMap((name) =>
    inheritableTerms(checker, cls, name),
  );

  const missing = members.filter(
    (member) => member.is(Flag.Deferred) && !isImplementedOtherwise(checker, cls, member, members),
  );
  const reopened = declared.filter((member) => isReopened(checker, cls, member, members));
  if (missing.length + reopened.length > 0)
    return checker.report(spanOf(cls), problems.unimplemented(checker, cls, [...missing, ...reopened]));
  const stacked = declared.find((member) => isAbstractOverride(member) && isIncompleteIn(checker, cls, member));
  if (stacked) checker.report(spanOf(cls), problems.nothingToStackOn(cls, stacked));
}

/** A class parameter that is no `val` implements nothing, though it hides what has its name. */
function inheritableTerms(checker: Checker, cls: ClassSymbol, name: string): readonly TermSymbol[] {
  const terms = classTerms(checker, cls, name);
  return terms.flatMap((term) => {
    if (!isPrivateThis(term) || term.is(Flag.Method)) return term;
    const hidden = baseClasses(cls)
      .slice(1)
      .flatMap((base) => base.decls.terms(name))
      .filter((other) => !other.is(Flag.Private) && overrides(checker, cls, term, other));
    return hidden.find((other) => !other.is(Flag.Deferred)) ?? hidden.slice(0, 1);
  });
}

const ADDED_TO_CASE_CLASSES: ReadonlyMap<string, number> = new Map([
  ['productArity', 0],
  ['productPrefix', 0],
  ['productElement', 1],
  ['productElementName', 1],
  ['canEqual', 1],
  ['equals', 1],
  ['hashCode', 0],
  ['toString', 0],
]);

/** The lowering adds these, and they count for the subclasses of a case class too. */
function comesWithCase(cls: ClassSymbol, member: TermSymbol): boolean {
  const isAdded = ADDED_TO_CASE_CLASSES.get(member.name) === paramListsOf(member.info).flat().length;
  return isAdded && baseClasses(cls).some((base) => base.is(Flag.Case));
}

/** Where Java has raw types, a method implements another if their erasures agree. */
function isImplementedOtherwise(
  checker: Checker,
  cls: ClassSymbol,
  member: TermSymbol,
  members: readonly TermSymbol[],
): boolean {
  if (!member.is(Flag.Java)) return comesWithCase(cls, member);
  const erased = (method: TermSymbol): (ClassSymbol | undefined)[] =>
    paramListsOf(method.info)
      .flat()
      .map(({ info }) => classOf(checker, info));
  const wanted = erased(member);
  const mayBeRaw = existsPart(member.info, ({ kind }) => kind === 'existential');
  return members.some((other) => {
    if (other.name !== member.name || other.is(Flag.Deferred) || !(mayBeRaw || other.is(Flag.Java))) return false;
    const given = erased(other);
    return given.length === wanted.length && given.every((param, index) => param === wanted[index]);
  });
}

/** A class, unlike a trait, can take back an inherited implementation by declaring the member again. */
function isReopened(
  checker: Checker,
  cls: ClassSymbol,
  declaration: TermSymbol,
  members: readonly TermSymbol[],
): boolean {
  const owner = declaration.owner as ClassSymbol;
  if (!declaration.is(Flag.Deferred) || owner.is(Flag.Trait) || comesWithCase(cls, declaration)) return false;
  const implementation = members.find(
    (member) => member.name === declaration.name && overrides(checker, cls, member, declaration),
  );
  return (
    implementation !== undefined &&
    implementation.owner !== owner &&
    !implementation.is(Flag.Deferred) &&
    isSubClass(owner, implementation.owner as ClassSymbol)
  );
}
