/** Which argument goes to which parameter, given names, defaults and repetition. */
import type { Problem } from '../../diagnostics.ts';
import { maxArity } from '../../types/definitions.ts';
import type { Env } from '../../types/env.ts';
import { Flag } from '../../types/flags.ts';
import { overriddenSymbols } from '../../types/members.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { paramListsOf, type Type } from '../../types/types.ts';
import * as problems from '../problems/calls.ts';

export interface Alignment {
  /** For each argument, the index of its parameter. */
  readonly positions: readonly number[];
  /** The indexes of the parameters that are left to their defaults. */
  readonly defaulted: readonly number[];
}

export interface Misalignment {
  readonly problem: Problem;
  /** The argument at fault, if one is. */
  readonly argument: number | undefined;
}

/** The method and which of its parameter lists a call is at. */
export interface Callee {
  readonly method: TermSymbol | undefined;
  /** How many parameters the earlier lists have. */
  readonly offset: number;
}

export function endsInRepeated(env: Env, params: readonly TermSymbol[]): boolean {
  return params.length > 0 && env.defs.repeatedElement(params[params.length - 1].info) !== undefined;
}

/** The type that each argument must have: an element's for a repeated parameter. */
export function formalsFor(env: Env, params: readonly TermSymbol[], { positions }: Alignment): Type[] {
  return positions.map((position) => env.defs.repeatedElement(params[position].info) ?? params[position].info);
}

function hasDefault(env: Env, params: readonly TermSymbol[], index: number, { method, offset }: Callee): boolean {
  if (params[index].is(Flag.HasDefault)) return true;
  const inheritsOne = (other: TermSymbol): boolean =>
    paramListsOf(other.shape).flat()[offset + index]?.is(Flag.HasDefault);
  return method !== undefined && overriddenSymbols(env, method).some(inheritsOne);
}

function indexOfName(params: readonly TermSymbol[], name: string): number {
  const index = params.findIndex((param) => param.name === name);
  const hadName = (param: TermSymbol): boolean => {
    const [old] = param.annotation('scala.deprecatedName')?.args ?? [];
    return old?.kind === 'constant' && old.constant.value === name;
  };
  return index >= 0 ? index : params.findIndex(hadName);
}

export function align(
  env: Env,
  params: readonly TermSymbol[],
  names: readonly (string | undefined)[],
  callee: Callee,
): Alignment | Misalignment {
  const repeatedIndex = endsInRepeated(env, params) ? params.length - 1 : -1;
  const positions: number[] = [];
  let inOrder = true;
  for (let argument = 0; argument < names.length; argument++) {
    const name = names[argument];
    const position =
      name === undefined
        ? repeatedIndex >= 0
          ? Math.min(argument, repeatedIndex)
          : argument
        : indexOfName(params, name);
    if (name === undefined) {
      if (!inOrder) return { argument, problem: problems.positionalAfterNamed() };
      if (position >= params.length)
        return { argument, problem: problems.tooManyArguments(env, callee.method, params, names.length) };
    } else {
      if (position < 0) return { argument, problem: problems.unknownParameter(name, params) };
      if (positions.includes(position)) return { argument, problem: problems.argumentGivenTwice(name) };
      inOrder &&= position === argument;
    }
    positions.push(position);
  }
  if (inOrder && positions.length >= params.length) return { positions, defaulted: [] };
  const defaulted = params.flatMap((_, index) => (index === repeatedIndex || positions.includes(index) ? [] : index));
  const missing = defaulted.filter((index) => !hasDefault(env, params, index, callee)).map((index) => params[index]);
  return missing.length > 0
    ? { argument: undefined, problem: problems.missingArguments(env, callee.method, missing) }
    : { positions, defaulted };
}

/** `f(a, b)` may mean `f((a, b))`, and `f()` may mean `f(())`. */
export function mayTuple(env: Env, params: readonly TermSymbol[], names: readonly (string | undefined)[]): boolean {
  return (
    params.length === 1 &&
    names.length !== 1 &&
    names.length <= maxArity &&
    !endsInRepeated(env, params) &&
    names.every((name) => name === undefined)
  );
}
