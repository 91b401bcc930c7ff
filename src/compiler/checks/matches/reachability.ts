/** Finds a case all of whose values an earlier case takes. A last `_` is always reachable, if only by null. */
import type { Env } from '../../types/env.ts';
import { Flag } from '../../types/flags.ts';
import { isSubType } from '../../types/subtyping.ts';
import { ownType } from '../../types/types.ts';
import { anything, type Row, type Shape, type ValueKey } from './shapes.ts';

/** Keeps the time linear in the number of cases. */
const MAX_COMPARED = 500;

/** The index of the first such case, or -1. */
export function unreachableCase(env: Env, rows: readonly Row[]): number {
  // Long matches are mostly of literals, which need not be compared one by one.
  const values = new Set<ValueKey>();
  const others: Shape[] = [];
  const isTaken = (shape: Shape): boolean => {
    if (shape.kind === 'either') return shape.alternatives.every(isTaken);
    return (shape.kind === 'value' && values.has(shape.key)) || others.some((earlier) => covers(env, earlier, shape));
  };
  const take = (shape: Shape): void => {
    if (shape.kind === 'either') shape.alternatives.forEach(take);
    else if (shape.kind === 'value') values.add(shape.key);
    else if (others.length < MAX_COMPARED) others.push(shape);
  };
  return rows.findIndex(({ shape, isGuarded }) => {
    if (isTaken(shape)) return true;
    if (!isGuarded) take(shape);
    return false;
  });
}

function covers(env: Env, earlier: Shape, later: Shape): boolean {
  if (earlier === anything) return true;
  if (later.kind === 'either') return later.alternatives.every((alternative) => covers(env, earlier, alternative));
  switch (earlier.kind) {
    case 'either':
      return earlier.alternatives.some((alternative) => covers(env, alternative, later));
    case 'value':
      return later.kind === 'value' && later.key === earlier.key;
    case 'instance':
      if (later.kind === 'instance' || later.kind === 'product') return isSubType(env, later.type, earlier.type);
      return (
        later.kind === 'value' &&
        typeof later.key !== 'string' &&
        later.key.kind === 'class' &&
        later.key.is(Flag.Case) &&
        later.key.origin !== undefined &&
        isSubType(env, ownType(later.key), earlier.type)
      );
    case 'product':
      if (later.kind !== 'product' || later.symbol !== earlier.symbol) return false;
      return (
        earlier.fields.every((field, index) => covers(env, field, later.fields[index])) &&
        (later.symbol.isStatic || isSubType(env, later.type, earlier.type))
      );
    default:
      return false;
  }
}
