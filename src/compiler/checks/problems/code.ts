import { type Problem, warning } from '../../diagnostics.ts';
import type { Env } from '../../types/env.ts';
import { showType } from '../../types/show.ts';
import type { Sym, TermSymbol } from '../../types/symbols.ts';
import type { Type } from '../../types/types.ts';
import { errorAbout, join, located, named } from './wording.ts';

export function forwardReference(target: Sym, crossed: TermSymbol): Problem {
  return errorAbout('forward-reference', target, () => [
    target === crossed
      ? `${named(target)} is used before it has been set.`
      : `${named(target)} is used before its definition, and ${named(crossed)} is not set yet.`,
    `Move the definition up, or make \`${crossed.name}\` a \`lazy val\`.`,
  ]);
}

export function illegalSuper(member: TermSymbol, reason: string): Problem {
  return errorAbout('illegal-super', undefined, () => [
    `${located(member)} cannot be reached through \`super\`.`,
    reason,
  ]);
}

export function prematureSelf(module: TermSymbol): Problem {
  return errorAbout('premature-self', undefined, () => [
    `${named(module)} does not exist yet while the arguments for its superclass are computed.`,
    'It can be passed to a by-name parameter.',
  ]);
}

export function misplacedAnnotation(name: string, place: string): Problem {
  return errorAbout('misplaced-annotation', undefined, () => [`\`@${name}\` can only be put on ${place}.`]);
}

export function compileTimeOnly(message: string): Problem {
  return errorAbout('compile-time-only', undefined, () => [
    'This definition is marked `@compileTimeOnly`, and cannot be used in a program.',
    message,
  ]);
}

export function deprecated(symbol: Sym, advice: string, since: string): Problem {
  return warning(
    'deprecated',
    join(() => [`${named(symbol)} is deprecated${since && ` since ${since}`}.`, advice]),
  );
}

export function pureStatement(isFollowedBySign: boolean): Problem {
  return warning(
    'pure-statement',
    join(() => [
      'This expression does nothing, and its value is not used.',
      isFollowedBySign && 'An operator that begins a line also begins a new statement. Put it at the end of this line.',
    ]),
  );
}

export function fruitlessComparison(env: Env, left: Type, right: Type, operator: string): Problem {
  return warning(
    'fruitless-comparison',
    () =>
      `Values of the types ${showType(env, left)} and ${showType(env, right)} are never equal, so this is always ${operator === '!='}.`,
  );
}

const TAIL_CALL_FAULTS = {
  overridable: 'it can be overridden.\nMake it `final` or `private`.',
  notRecursive: 'it never calls itself.',
  notLast: 'it has more to do after this call.\nA parameter that accumulates the result often helps.',
};

export function notTailRecursive(method: TermSymbol, fault: keyof typeof TAIL_CALL_FAULTS): Problem {
  return errorAbout('not-tail-recursive', undefined, () => [
    `The \`@tailrec\` ${named(method)} cannot become a loop, since ${TAIL_CALL_FAULTS[fault]}`,
  ]);
}

export function notConstant(annotation: Sym): Problem {
  return errorAbout('misplaced-annotation', undefined, () => [
    `The arguments of \`@${annotation.name}\` must be constants.`,
  ]);
}

export function untestableType({ name }: Sym): Problem {
  return errorAbout('illegal-type-test', undefined, () => [
    `No value can be tested for the type \`${name}\` at run time.`,
    name === 'Null' && 'Compare with `null` instead.',
  ]);
}

export function referenceTestOnPrimitive(): Problem {
  return errorAbout('illegal-type-test', undefined, () => [
    'This value is a primitive, so it cannot be tested for a reference type.',
  ]);
}

export function repeatedAnnotation({ name }: Sym): Problem {
  return errorAbout('misplaced-annotation', undefined, () => [`\`@${name}\` cannot be repeated.`]);
}

export function uninitialized(member: TermSymbol): Problem {
  return warning(
    'uninitialized',
    join(() => [
      `${named(member)} is read before it is set, so it is still null, zero or false.`,
      'Move its definition up, or make it a `lazy val`.',
    ]),
  );
}

export function endlessRecursion(method: TermSymbol): Problem {
  return warning(
    'endless-recursion',
    join(() => [`${named(method)} does nothing but call itself.`]),
  );
}
