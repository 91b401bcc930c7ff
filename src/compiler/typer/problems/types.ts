/** Types that are not well formed. */
import { error, type Problem } from '../../diagnostics.ts';
import type { Env } from '../../types/env.ts';
import { showDeclaration, showType } from '../../types/show.ts';
import type { TypeSymbol } from '../../types/symbols.ts';
import type { Type, TypeBounds } from '../../types/types.ts';
import { typeParamsOf } from '../../types/views.ts';
import { counted, quoted, quotedType } from './wording.ts';

export function missingTypeArguments(env: Env, type: Type): Problem {
  return error('missing-type-arguments', () => {
    const params = typeParamsOf(env, type).map(({ name }) => name);
    return `${quotedType(env, type)} takes type parameters, as in ${quoted(`${showType(env, type)}[${params.join(', ')}]`)}.`;
  });
}

export function wrongTypeArgumentCount(env: Env, type: Type, expected: number, given: number): Problem {
  return error(
    'type-argument-count',
    () => `${quotedType(env, type)} takes ${counted(expected, 'type argument')}, but is given ${given}.`,
  );
}

export function unboundWildcard(): Problem {
  return error('unbound-wildcard', () => 'A wildcard type can stand only as a type argument, as in `List[_]`.');
}

export function unstablePath(): Problem {
  return error(
    'unstable-path',
    () =>
      'A stable identifier is required here.\n\nOnly packages, objects and `val`s can be part of a path; a `var` or a `def` may give another value each time.',
  );
}

export function emptyBounds(env: Env, { lower, upper }: TypeBounds): Problem {
  return error(
    'empty-bounds',
    () => `The lower bound ${quotedType(env, lower)} does not conform to the upper bound ${quotedType(env, upper)}.`,
  );
}

export function wrongKind(env: Env, arg: Type, param: TypeSymbol): Problem {
  return error(
    'wrong-kind',
    () =>
      `${quotedType(env, arg)} does not take the same type parameters as ${quoted(showDeclaration(env, param))}, which it is given for.`,
  );
}

export function outOfBounds(env: Env, arg: Type, param: TypeSymbol, bounds: Type): Problem {
  // The parameter may be settled, and so have lost its bounds, by the time this is worded.
  const declaration = showDeclaration(env, param, bounds);
  return error(
    'out-of-bounds',
    () => `The type argument ${quotedType(env, arg)} is outside the bounds of ${quoted(declaration)}.`,
  );
}
