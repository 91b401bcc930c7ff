/**
 * JavaScript has one function for a name, so Scala's overloads are told apart at run time: first by the number of
 * arguments, then by their types from left to right. A missing or undefined argument takes its default.
 *
 *     def f(n: Int); def f(s: String, k: Int = 1)
 *     function f(a, ...rest) { switch (rest.length) { case 0: isInt(a) ? f(a) : f(a, 1); case 1: f(a, rest[0]) } }
 */
import * as b from '../../../ir/builders.ts';
import { ObjectRef } from '../../../ir/names.ts';
import type * as ir from '../../../ir/trees.ts';
import { AnyType, IntType, StringType, toNonNullable, type Type, UndefType } from '../../../ir/types.ts';
import { error } from '../../diagnostics.ts';
import { Flag } from '../../types/flags.ts';
import { overriddenSymbols } from '../../types/members.ts';
import { showType } from '../../types/show.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { adapt } from '../code/adapt.ts';
import { seqOfJSArray } from '../code/arguments.ts';
import { type Frame, paramOf, type Value } from '../code/frame.ts';
import { or } from '../code/runtime.ts';
import { type Erased, Primitive } from '../erasure.ts';
import { paramsOf } from '../symbols.ts';

/** The parameters of the JavaScript function. */
export interface Formals {
  readonly params: readonly ir.VarRef[];
  readonly rest: ir.VarRef | undefined;
}

export interface Overload {
  readonly method: TermSymbol;
  readonly run: (formals: Formals) => ir.Tree;
}

export interface Dispatcher {
  readonly params: readonly ir.ParamDef[];
  readonly restParam: ir.ParamDef | null;
  readonly body: ir.Tree;
}

/** Computes the default of a parameter from the arguments before it; nothing leaves the argument undefined. */
export type Defaults = (index: number, earlier: readonly Value[]) => Value | undefined;

interface Candidate extends Overload {
  readonly required: number;
  /** Without the repeated parameter. */
  readonly fixed: number;
  readonly isRepeated: boolean;
}

/** An override inherits the defaults that it does not give itself. */
function hasDefault(frame: Frame, method: TermSymbol, index: number): boolean {
  const declarations = [method, ...overriddenSymbols(frame.lowering.env, method)];
  return declarations.some((declaration) => paramsOf(declaration).at(index)?.is(Flag.HasDefault));
}

function candidateOf(frame: Frame, overload: Overload): Candidate {
  const params = paramsOf(overload.method);
  const isRepeated =
    params.length > 0 && frame.lowering.env.defs.repeatedElement(params[params.length - 1].info) !== undefined;
  const fixed = params.length - Number(isRepeated);
  const firstDefault = params.findIndex((_, index) => hasDefault(frame, overload.method, index));
  return { ...overload, required: firstDefault < 0 ? fixed : firstDefault, fixed, isRepeated };
}

export function dispatch(frame: Frame, name: string, overloads: readonly Overload[], type: Type = AnyType): Dispatcher {
  const candidates = overloads.map((overload) => candidateOf(frame, overload));
  const least = Math.min(...candidates.map(({ required }) => required));
  const most = Math.max(...candidates.map(({ fixed }) => fixed));
  const repeated = candidates.filter(({ isRepeated }) => isRepeated);
  const params = Array.from({ length: least }, () => frame.fresh('arg', AnyType));
  const formals = { params, rest: most > least || repeated.length > 0 ? frame.fresh('rest', AnyType) : undefined };
  const choose = (among: readonly Candidate[], count: number): ir.Tree =>
    chooseByType(frame, name, among, formals, 0, count, type);

  const cases: { among: Candidate[]; counts: number[] }[] = [];
  for (let count = least; count <= most; count++) {
    const among = candidates.filter(
      ({ required, fixed, isRepeated }) => required <= count && (isRepeated || count <= fixed),
    );
    const isSame = (others: readonly Candidate[]): boolean =>
      others.length === among.length && others.every((other) => among.includes(other));
    if (among.length === 0 || (among.length === 1 && isSame(repeated))) continue;
    const same = cases.find((known) => isSame(known.among));
    if (same) same.counts.push(count);
    else cases.push({ among, counts: [count] });
  }
  const otherwise = (): ir.Tree => (repeated.length > 0 ? choose(repeated, most + 1) : noMatch());
  const clauses = cases.map(({ among, counts }) => ({
    values: counts.map((count) => b.intLiteral(count - least)),
    body: choose(among, Math.min(...counts)),
  }));
  let body: ir.Tree;
  if (clauses.length === 0) body = otherwise();
  else if (!formals.rest || (clauses.length === 1 && repeated.length === 0)) body = clauses[0].body;
  else
    body = b.match(
      b.asInstanceOf(b.jsSelect(formals.rest, b.stringLiteral('length')), IntType),
      clauses,
      otherwise(),
      type,
    );
  return {
    params: params.map((param) => paramOf(param)),
    restParam: formals.rest ? paramOf(formals.rest) : null,
    body,
  };
}

function noMatch(): ir.Tree {
  return b.unaryOp('Throw', b.jsNew(b.jsGlobalRef('TypeError'), [b.stringLiteral('No matching overload')]));
}

function argumentAt({ params, rest }: Formals, index: number): ir.Tree {
  return params.at(index) ?? (rest ? b.jsSelect(rest, b.intLiteral(index - params.length)) : b.undefinedLiteral);
}

/** What a run-time test can know of a parameter. All JavaScript types look alike. */
function testedType(frame: Frame, { method, fixed }: Candidate, index: number): Erased {
  const { env, erasure } = frame.lowering;
  const param = paramsOf(method).at(Math.min(index, fixed));
  const erased = param ? erasure.ofElement(env.defs.repeatedElement(param.info) ?? param.info) : erasure.object;
  return erased.type === AnyType ? erasure.object : erased;
}

/** A small whole number passes the test of every wider number, so the narrowest goes first. `Unit` precedes them all. */
const PRIMITIVE_ORDER: readonly Erased[] = (
  ['boolean', 'char', 'byte', 'short', 'int', 'long', 'float', 'double'] as const
).map((tag) => Primitive[tag]);

function chooseByType(
  frame: Frame,
  name: string,
  candidates: readonly Candidate[],
  formals: Formals,
  index: number,
  count: number,
  type: Type,
): ir.Tree {
  const { erasure } = frame.lowering;
  if (candidates.length === 1) return candidates[0].run(formals);
  if (index >= count) return reportAmbiguity(frame, name, candidates);
  const groups = new Map<string, { tested: Erased; members: Candidate[] }>();
  for (const candidate of candidates) {
    const tested = testedType(frame, candidate, index);
    groups.set(tested.ref, { tested, members: [...(groups.get(tested.ref)?.members ?? []), candidate] });
  }
  const next = (members: readonly Candidate[]): ir.Tree =>
    chooseByType(frame, name, members, formals, index + 1, count, type);
  if (groups.size === 1) return next(candidates);

  const all = [...groups.values()];
  const generality = (tested: Erased): number =>
    tested.kind === 'primitive' || tested === erasure.boxedUnit
      ? PRIMITIVE_ORDER.indexOf(tested) - PRIMITIVE_ORDER.length
      : all.filter((other) => erasure.conforms(erasure.boxed(other.tested), tested)).length;
  const argument = argumentAt(formals, index);
  return all
    .toSorted((first, second) => generality(first.tested) - generality(second.tested))
    .reduceRight((otherwise, { tested, members }) => {
      if (tested.ref === ObjectRef) return next(members);
      const testType =
        tested === erasure.boxedUnit ? UndefType : tested === erasure.string ? StringType : toNonNullable(tested.type);
      const fits = b.isInstanceOf(argument, testType);
      const isOptional = members.some(({ method }) => hasDefault(frame, method, index));
      return b.ifThenElse(isOptional ? or(fits, isUndefined(argument)) : fits, next(members), otherwise, type);
    }, noMatch());
}

function isUndefined(tree: ir.Tree): ir.Tree {
  return b.binaryOp('RefEq', tree, b.undefinedLiteral);
}

function reportAmbiguity(frame: Frame, name: string, candidates: readonly Candidate[]): ir.Tree {
  const { env } = frame.lowering;
  const methods = candidates.map(({ method }) => method);
  const spans = methods.flatMap(({ origin }) => (origin?.source === frame.plan.source ? origin.span : []));
  const span = spans.toSorted((first, second) => first.point - second.point).at(-1) ?? frame.plan.definition.span;
  const list = methods.map((method) => `  ${method.isConstructor ? 'this' : method.name}${showType(env, method.info)}`);
  frame.report(
    span,
    error('js-overloads', () =>
      [`JavaScript cannot tell these overloads of ${name} apart at run time:`, ...list].join('\n'),
    ),
  );
  return noMatch();
}

/** Unboxes the arguments for a method into variables, which `statements` defines. */
export function receiveArguments(
  frame: Frame,
  method: TermSymbol,
  formals: Formals,
  defaults: Defaults,
  statements: ir.Tree[],
): Value[] {
  const { env, erasure } = frame.lowering;
  const { params } = erasure.signatureOf(method);
  const received: Value[] = [];
  for (const [index, param] of paramsOf(method).entries()) {
    const erased = params[index];
    let tree: ir.Tree;
    if (env.defs.repeatedElement(param.info)) {
      tree = seqOfJSArray(argumentsFrom(formals, index));
    } else {
      const argument = argumentAt(formals, index);
      const fallback = hasDefault(frame, method, index) ? defaults(index, received) : undefined;
      tree = adapt(frame, { tree: argument, erased: erasure.object }, erased);
      if (fallback) tree = b.ifThenElse(isUndefined(argument), adapt(frame, fallback, erased), tree, erased.type);
    }
    received.push({ tree: frame.hold(statements, tree, erased.type), erased });
  }
  return received;
}

function argumentsFrom({ params, rest }: Formals, index: number): ir.Tree {
  const skipped = index - params.length;
  if (rest && skipped === 0) return rest;
  if (rest && skipped > 0) return b.jsMethodApply(rest, b.stringLiteral('slice'), [b.intLiteral(skipped)]);
  return b.jsArrayConstr(allArguments({ params: params.slice(index), rest }));
}

export function allArguments({ params, rest }: Formals): ir.JSArgument[] {
  return rest ? [...params, b.jsSpread(rest)] : [...params];
}
