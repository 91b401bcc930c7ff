import type { Problem } from '../../diagnostics.ts';
import type { Env } from '../../types/env.ts';
import { Flag } from '../../types/flags.ts';
import { showType } from '../../types/show.ts';
import type { ClassSymbol, TypeSymbol } from '../../types/symbols.ts';
import type { Type } from '../../types/types.ts';
import { errorAbout, type Lines, named } from './wording.ts';

function illegal(lines: Lines): Problem {
  return errorAbout('illegal-inheritance', undefined, lines);
}

export function inheritedTwice(parent: ClassSymbol): Problem {
  return illegal(() => [`${named(parent)} is inherited twice.`]);
}

export function notATrait(parent: ClassSymbol): Problem {
  return illegal(() => [
    `${named(parent)} cannot be mixed in, since it is not a trait.`,
    'Only the first parent can be a class.',
  ]);
}

export function unrelatedSuperclass(superclass: ClassSymbol, mixin: ClassSymbol, required: ClassSymbol): Problem {
  return illegal(() => [
    `${named(mixin)} can only be mixed into subclasses of \`${required.name}\`, and \`${superclass.name}\` is not one.`,
    superclass.name === 'AnyVal' && 'A value class can only have traits that extend `Any`.',
  ]);
}

export function illegalRoot(cls: ClassSymbol, parent: ClassSymbol): Problem {
  return illegal(() => [`Only a ${cls.is(Flag.Trait) ? 'class' : 'trait'} can extend \`${parent.name}\`.`]);
}

export function finalParent(parent: ClassSymbol): Problem {
  return illegal(() => [`${named(parent)} is final, so it cannot be extended.`]);
}

export function sealedParent(parent: ClassSymbol): Problem {
  return illegal(() => [`${named(parent)} is sealed, so it can be extended only in its own file.`]);
}

export function caseAncestor(cls: ClassSymbol, ancestor: ClassSymbol): Problem {
  return illegal(() => [
    `The case ${named(cls)} cannot extend the case ${named(ancestor)}.`,
    'Let both extend a common trait, or give one a field that holds the other.',
  ]);
}

export function conflictingInstances(env: Env, cls: ClassSymbol, first: Type, second: Type): Problem {
  return illegal(() => [
    `${named(cls)} would be both a ${showType(env, first)} and a ${showType(env, second)}.`,
    'A class can inherit a trait with only one set of type arguments.',
  ]);
}

export function unmetSelfType(env: Env, cls: ClassSymbol, parent: ClassSymbol, required: Type): Problem {
  return errorAbout('unmet-self-type', parent, () => [
    `Whatever extends ${named(parent)} must also be a ${showType(env, required)}, and ${named(cls)} is not.`,
    `Mix that in too, or declare it as a self type.`,
  ]);
}

export function expansiveParents(cls: ClassSymbol, param: TypeSymbol): Problem {
  return illegal(() => [
    `The parents of ${named(cls)} lead back to it with an ever larger type for \`${param.name}\`.`,
  ]);
}
