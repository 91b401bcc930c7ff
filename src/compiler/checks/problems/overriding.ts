import type { Problem } from '../../diagnostics.ts';
import { didYouMean } from '../../typer/problems/wording.ts';
import type { Env } from '../../types/env.ts';
import { Flag } from '../../types/flags.ts';
import { baseClasses } from '../../types/hierarchy.ts';
import { showDeclaration } from '../../types/show.ts';
import { memberType } from '../../types/substitution.ts';
import type { ClassSymbol, Sym, TermSymbol } from '../../types/symbols.ts';
import type { Type } from '../../types/types.ts';
import { errorAbout, located, named } from './wording.ts';

/** In `cls`, which may only inherit the two, `member` overrides `other`. */
export interface OverridingPair {
  readonly cls: ClassSymbol;
  readonly member: Sym;
  readonly other: Sym;
}

function subject({ cls, member }: OverridingPair): string {
  return member.owner === cls ? named(member) : `in ${named(cls)}, ${located(member)}`;
}

function declarationIn(env: Env, cls: ClassSymbol, member: Sym): string {
  return showDeclaration(env, member, member.kind === 'class' ? undefined : memberType(env, cls.thisType, member));
}

export function cannotOverride(pair: OverridingPair, reason: string): Problem {
  return errorAbout('illegal-override', pair.other, () => [
    `${subject(pair)} cannot override ${located(pair.other)}.`,
    reason,
  ]);
}

export function weakerAccess(pair: OverridingPair): Problem {
  const { other } = pair;
  const qualifier = other.privateWithin ? `[${other.privateWithin.name}]` : '';
  const access = other.is(Flag.Protected)
    ? `\`protected${qualifier}\``
    : qualifier
      ? `\`private${qualifier}\``
      : 'public';
  return cannotOverride(pair, `That is ${access}, and an override must be at least as accessible.`);
}

export function missingOverride(pair: OverridingPair, modifier: string): Problem {
  return errorAbout('missing-override', pair.other, () => [
    `${subject(pair)} needs the modifier \`${modifier}\`, since it replaces ${located(pair.other)}.`,
  ]);
}

export function conflictingMembers({ cls, member, other }: OverridingPair): Problem {
  return errorAbout('conflicting-members', undefined, () => [
    `${named(cls)} inherits two definitions of \`${member.name}\`, from \`${other.owner.name}\` and from \`${member.owner.name}\`.`,
    `Override it there to choose one${member.is(Flag.Method) ? `, as with \`super[${member.owner.name}].${member.name}\`` : ''}.`,
  ]);
}

export function incompatibleType(env: Env, pair: OverridingPair, actual: Type, required: Type): Problem {
  return errorAbout('incompatible-override', pair.other, () => [
    `${subject(pair)} cannot override ${located(pair.other)}, since its type does not fit.`,
    `  found:    ${showDeclaration(env, pair.member, actual)}`,
    `  required: ${showDeclaration(env, pair.other, required)}`,
  ]);
}

export function overridesNothing(env: Env, cls: ClassSymbol, member: Sym): Problem {
  return errorAbout('overrides-nothing', undefined, () => {
    const inherited = baseClasses(cls)
      .slice(1)
      .flatMap((base) => base.decls.all)
      .filter(
        (other) =>
          (other.kind === 'term') === (member.kind === 'term') && !other.is(Flag.Private | Flag.Final | Flag.Synthetic),
      );
    const namesakes = inherited.filter(({ name }) => name === member.name);
    return [
      `${named(member)} is marked \`override\`, but overrides nothing.`,
      namesakes.length > 0
        ? 'These have the same name, but other parameters:'
        : didYouMean(
            member.name,
            inherited.map(({ name }) => name),
          ).trim(),
      ...new Set(namesakes.map((other) => `  ${declarationIn(env, cls, other)}`)),
    ];
  });
}

export function unimplemented(env: Env, cls: ClassSymbol, members: readonly TermSymbol[]): Problem {
  return errorAbout('unimplemented-members', undefined, () => {
    const hasVariable = (setter: TermSymbol): boolean => members.some(({ name }) => `${name}_=` === setter.name);
    const shown = members.filter((member) => !(member.is(Flag.Setter) && hasVariable(member)));
    const parameter = shown
      .flatMap(({ name }) => cls.decls.terms(name))
      .find((term) => term.is(Flag.ParamAccessor) && term.is(Flag.Local));
    const canBeAbstract = !cls.is(Flag.Module) && !cls.isAnonymous;
    return [
      `${named(cls)} does not implement ${shown.length === 1 ? located(shown[0]) : `${shown.length} of its members`}.`,
      `${canBeAbstract ? 'Make it abstract, or add' : 'Add'} ${shown.length === 1 ? 'this' : 'these'}:`,
      ...shown.map((member) => `  ${declarationIn(env, cls, member)} = ???`),
      parameter && `The parameter \`${parameter.name}\` would implement it if it were a \`val\`.`,
    ];
  });
}

export function nothingToStackOn(cls: ClassSymbol, member: TermSymbol): Problem {
  return errorAbout('unimplemented-members', member, () => [
    `In ${named(cls)}, ${located(member)} has no implementation to build on.`,
    `It is \`abstract override\`, so a parent that comes before \`${member.owner.name}\` must define it.`,
  ]);
}

export function illegalSuperTarget(
  cls: ClassSymbol,
  mixin: ClassSymbol,
  method: TermSymbol,
  target: TermSymbol | undefined,
  fault: string,
): Problem {
  return errorAbout('illegal-super', target, () => [
    `In ${named(cls)}, the \`super.${method.name}\` of ${named(mixin)} ${target ? `reaches ${located(target)}, which ` : ''}${fault}.`,
  ]);
}
