/** What a class may extend. */
import type { Problem } from '../../diagnostics.ts';
import type { ClassDef } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import { baseClasses, baseType, isSubClass, parentClasses } from '../../types/hierarchy.ts';
import { asSeenFrom, substitute, substituteThis } from '../../types/substitution.ts';
import { isSubType } from '../../types/subtyping.ts';
import type { ClassSymbol } from '../../types/symbols.ts';
import type { TypeRef } from '../../types/types.ts';
import { type Checker, spanOf } from '../checker.ts';
import * as problems from '../problems/inheritance.ts';
import { expansiveParam } from './finitary.ts';

export function checkParents(checker: Checker, { symbol: cls, span, parentSpans }: ClassDef): void {
  const parents = cls.parents as readonly TypeRef[];
  let isLegal = true;
  parents.forEach((parent, index) => {
    const isImplied = parentSpans[index] === span;
    const problem =
      illegalParent(checker, cls, parents, index) ?? (isImplied ? undefined : unmetSelfType(checker, cls, parent));
    if (problem) checker.report(parentSpans[index], problem);
    isLegal &&= !problem;
  });
  const expansive = expansiveParam(checker, cls);
  if (expansive) return checker.report(spanOf(cls), problems.expansiveParents(cls, expansive));
  const problem = isLegal ? (caseAncestor(cls) ?? conflictingInstances(checker, cls)) : undefined;
  if (problem) checker.report(spanOf(cls), problem);
}

function illegalParent(
  { defs, source }: Checker,
  cls: ClassSymbol,
  parents: readonly TypeRef[],
  index: number,
): Problem | undefined {
  const parent = parents[index].symbol as ClassSymbol;
  if (parents.findIndex(({ symbol }) => symbol === parent) < index) return problems.inheritedTwice(parent);
  if (index > 0) {
    if (!parent.is(Flag.Trait)) return problems.notATrait(parent);
    const [required] = parentClasses(parent);
    const superclass = parents[0].symbol as ClassSymbol;
    if (required && !isSubClass(superclass, required))
      return problems.unrelatedSuperclass(superclass, parent, required);
  } else if (cls.is(Flag.Trait) ? parent === defs.anyVal.symbol : parent === defs.any.symbol) {
    return problems.illegalRoot(cls, parent);
  }
  if (parent.is(Flag.Final)) return problems.finalParent(parent);
  const isElsewhere = parent.is(Flag.Sealed) && parent.origin?.source !== source;
  return isElsewhere && !isInheritedThroughMixin(parent, parents, index) ? problems.sealedParent(parent) : undefined;
}

/** `class C extends T` has the superclass of `T` as its own, which may be sealed. */
function isInheritedThroughMixin(parent: ClassSymbol, parents: readonly TypeRef[], index: number): boolean {
  return index === 0 && parents.length > 1 && parentClasses(parents[1].symbol as ClassSymbol)[0] === parent;
}

function unmetSelfType(checker: Checker, cls: ClassSymbol, { prefix, symbol, args }: TypeRef): Problem | undefined {
  const parent = symbol as ClassSymbol;
  if (!parent.selfType) return undefined;
  const seen = asSeenFrom(checker, parent.selfType, prefix, parent.owner);
  const required = substituteThis(checker, substitute(checker, seen, parent.typeParams, args), parent, cls.thisType);
  const parts = required.kind === 'refined' && !required.refinement ? required.parents : [required];
  const unmet = parts.find((part) => !isSubType(checker, cls.thisType, part));
  return unmet && problems.unmetSelfType(checker, cls, parent, unmet);
}

function caseAncestor(cls: ClassSymbol): Problem | undefined {
  const ancestor = cls.is(Flag.Case) && baseClasses(cls).find((base) => base !== cls && base.is(Flag.Case));
  return ancestor ? problems.caseAncestor(cls, ancestor) : undefined;
}

/** Of the instances of a class that come through different parents, one must conform to all the others. */
function conflictingInstances(checker: Checker, cls: ClassSymbol): Problem | undefined {
  if (cls.parents.length < 2) return undefined;
  for (const base of baseClasses(cls).slice(1)) {
    if (base.typeParams.length === 0) continue;
    const instances = cls.parents.flatMap((parent) => baseType(checker, parent, base) ?? []);
    if (instances.some((one) => instances.every((other) => isSubType(checker, one, other)))) continue;
    const rival = instances.find((other) => !isSubType(checker, instances[0], other));
    if (rival) return problems.conflictingInstances(checker, cls, instances[0], rival);
  }
  return undefined;
}
