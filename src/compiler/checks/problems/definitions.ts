import type { Problem } from '../../diagnostics.ts';
import type { Env } from '../../types/env.ts';
import { Flag } from '../../types/flags.ts';
import { showDeclaration } from '../../types/show.ts';
import type { Sym, TermSymbol, TypeSymbol, Variance } from '../../types/symbols.ts';
import { errorAbout, located, named } from './wording.ts';

export function definedTwice(env: Env, member: TermSymbol, other: TermSymbol): Problem {
  return errorAbout('defined-twice', other, () => [
    `${named(member)} is defined twice with the same parameters.`,
    `  ${showDeclaration(env, other)}`,
    `  ${showDeclaration(env, member)}`,
  ]);
}

export function sameErasure(env: Env, member: TermSymbol, other: TermSymbol): Problem {
  return errorAbout('same-erasure', other, () => [
    `${named(member)} clashes with ${member.owner === other.owner ? 'an overload' : located(other)}: at run time, the two have the same signature.`,
    `  ${showDeclaration(env, other)}`,
    `  ${showDeclaration(env, member)}`,
    'Type arguments are erased. Rename one, or give it a parameter `(implicit d: DummyImplicit)`.',
  ]);
}

export function illegalValueClass(reason: string): Problem {
  return errorAbout('illegal-value-class', undefined, () => [`A value class cannot ${reason}.`]);
}

export function illegalInUniversalTrait(what: string): Problem {
  return errorAbout('illegal-value-class', undefined, () => [
    `A trait that extends \`Any\` cannot have ${what} in its body.`,
  ]);
}

const VARIANCES = ['contravariant', 'invariant', 'covariant'];

export function wrongVariance(param: TypeSymbol, position: Variance, definition: Sym): Problem {
  const isInput = definition.kind === 'term' && definition.is(Flag.Param) && param.variance > 0;
  return errorAbout('wrong-variance', undefined, () => [
    `The ${VARIANCES[param.variance + 1]} type \`${param.name}\` is in ${position === 0 ? 'an' : 'a'} ${VARIANCES[position + 1]} position in ${named(definition)}.`,
    isInput && `Give the method a type parameter \`[B >: ${param.name}]\`, and take a \`B\` instead.`,
    definition.is(Flag.Setter) && 'A variable is both read and written, so its type must be invariant.',
  ]);
}

export function privateEscapes(hidden: Sym, definition: Sym): Problem {
  return errorAbout('private-escapes', hidden, () => [
    `The private ${named(hidden)} is part of the type of ${named(definition)}, which is visible outside.`,
    `Make \`${definition.name}\` private too, or give it a type that does not mention \`${hidden.name}\`.`,
  ]);
}

export function illegalStructuralParam(what: string): Problem {
  return errorAbout('illegal-structural-type', undefined, () => [
    `In a structural type, the type of a parameter cannot be ${what}.`,
    'Such a method is looked up at run time, by the classes of its parameters.',
  ]);
}

export function separatedCompanions(cls: Sym, object: Sym): Problem {
  return errorAbout('separated-companions', object, () => [
    `${named(cls)} and its companion object must be defined in the same file.`,
  ]);
}

export function innerClassClash(member: Sym, rival: Sym): Problem {
  return errorAbout('same-erasure', rival, () => [
    `${named(member)} clashes with the companion's ${named(rival)}: at run time, the two have the same name.`,
  ]);
}

export function wrongKind(arg: Sym, param: TypeSymbol, reason: string): Problem {
  return errorAbout('wrong-kind', undefined, () => [
    `${named(arg)} cannot stand for the type parameter \`${param.name}\`.`,
    reason,
  ]);
}

export function clashesWithBridge(member: TermSymbol, other: TermSymbol): Problem {
  return errorAbout('same-erasure', other, () => [
    `${named(member)} cannot override ${located(other)}.`,
    'It takes or gives a value class unboxed where that has it boxed, but at run time the two have the same signature.',
  ]);
}

export function overloadedApplyDynamic(): Problem {
  return errorAbout('defined-twice', undefined, () => [
    'Overloads of `applyDynamic` must differ in their numbers of type parameters.',
  ]);
}

export function clashesWithPackage(member: Sym): Problem {
  return errorAbout('defined-twice', undefined, () => [`${named(member)} has the same name as a package beside it.`]);
}
