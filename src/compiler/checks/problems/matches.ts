import { type Problem, warning } from '../../diagnostics.ts';
import type { Env } from '../../types/env.ts';
import { showType } from '../../types/show.ts';
import type { Type } from '../../types/types.ts';
import { MAX_MISSING } from '../matches/exhaustivity.ts';
import { join } from './wording.ts';

export function inexhaustive(missing: readonly string[], hasGuards: boolean): Problem {
  return warning(
    'inexhaustive-match',
    join(() => [
      'This match may fail. It has no case for:',
      ...missing.map((pattern, index) => (index < MAX_MISSING - 1 ? `  ${pattern}` : '  and more')),
      hasGuards && 'A case with a guard does not count, since the guard may be false.',
    ]),
  );
}

export function unreachableCase(): Problem {
  return warning('unreachable-case', () => 'This case is never reached, since an earlier one matches all its values.');
}

export function tooComplex(): Problem {
  return warning(
    'match-too-complex',
    () =>
      'This match has too many combinations to be checked for missing cases.\nTo silence this, write `(value: @unchecked) match`.',
  );
}

export function uncheckedPattern(env: Env, tested: Type, part: Type): Problem {
  return warning(
    'unchecked-pattern',
    join(() => [
      `This pattern cannot test for ${showType(env, tested)}, since ${showType(env, part)} is erased at run time.`,
      tested === part
        ? 'A `ClassTag` for it would make the test possible.'
        : 'It matches whatever the type argument is. Write `_` in its place.',
    ]),
  );
}

export function notASwitch(): Problem {
  return warning('not-a-switch', () => 'This match is marked `@switch`, but not all its patterns are literals.');
}

export function catchesEverything(): Problem {
  return warning(
    'catches-everything',
    () =>
      'This catches every `Throwable`, even fatal errors and the jumps of `return` and `break`.\nWrite `case NonFatal(e)`, or `case e: Throwable` if that is meant.',
  );
}

export function fruitlessTypeTest(env: Env, known: Type, tested: Type): Problem {
  return warning(
    'fruitless-type-test',
    () => `A value of type ${showType(env, known)} can never be a ${showType(env, tested)}.`,
  );
}
