/** Weak conformance: the order in which numbers widen. */
import type { NumericTag } from './constants.ts';
import type { Env } from './env.ts';
import type { Type } from './types.ts';
import { primitiveTagOf, upperBound } from './views.ts';

const ranks: Readonly<Record<NumericTag, number>> = {
  byte: 0,
  short: 1,
  char: 1,
  int: 2,
  long: 3,
  float: 4,
  double: 5,
};

export function isNumericTag(tag: string | undefined): tag is NumericTag {
  return tag !== undefined && tag in ranks;
}

export function numericTagOf(env: Env, type: Type): NumericTag | undefined {
  const tag = primitiveTagOf(env, type);
  return isNumericTag(tag) ? tag : undefined;
}

/** The number that a value of this type is, even if the type is only bounded by one. */
export function numericBaseOf(env: Env, type: Type): NumericTag | undefined {
  const bound = upperBound(env, type);
  if (bound.kind !== 'refined') return numericTagOf(env, bound);
  return bound.parents.map((parent) => numericBaseOf(env, parent)).find(isNumericTag);
}

export function isNumericSubType(from: NumericTag, to: NumericTag): boolean {
  return from === to || (ranks[from] < ranks[to] && to !== 'char');
}

export function widerTag(left: NumericTag, right: NumericTag): NumericTag {
  return isNumericSubType(left, right) ? right : isNumericSubType(right, left) ? left : 'int';
}

/** The narrowest numeric type that all of the types widen to, if all are numeric. */
export function numericJoin(env: Env, types: readonly Type[]): Type | undefined {
  const tags = types.map((type) => numericTagOf(env, type));
  return tags.length > 0 && tags.every(isNumericTag) ? env.defs.primitives[tags.reduce(widerTag)] : undefined;
}
