/** Applying one method, already chosen, to one argument list. */
import type { Span } from '../../source.ts';
import type * as untyped from '../../syntax/trees.ts';
import { block, invalid, prefixOf, unitLiteral } from '../../typed/builders.ts';
import type { Expr } from '../../typed/trees.ts';
import { avoid, newQuantified } from '../../types/existentials.ts';
import { baseType } from '../../types/hierarchy.ts';
import { isUniversal } from '../../types/members.ts';
import { simplified, substitute, substituteTerms } from '../../types/substitution.ts';
import { isSubType } from '../../types/subtyping.ts';
import type { TermSymbol, TypeSymbol } from '../../types/symbols.ts';
import { cloneSymbols, isErroneous, isFullyDefined, mentions } from '../../types/type-map.ts';
import { newTypeVars } from '../../types/type-vars.ts';
import {
  errorType,
  existentialType,
  finalResultOf,
  type MethodType,
  refTo,
  type Type,
  typeBounds,
  wildcardType,
} from '../../types/types.ts';
import { asBounds, classOf, deconst, refersTo, upperBound } from '../../types/views.ts';
import { adapt, type Mode } from '../adapt.ts';
import { foldCall } from '../constant-folding.ts';
import { type Context, fail, report, succeeding } from '../context.ts';
import { typedExpr, typedUnadapted } from '../expressions.ts';
import { lacksParamTypes, partialFunctionParts } from '../functions.ts';
import * as problems from '../problems/calls.ts';
import { typeMismatch } from '../problems/expressions.ts';
import { expectedFunction } from '../sam.ts';
import { splice } from '../untyped.ts';
import { align, type Alignment, endsInRepeated, formalsFor, mayTuple } from './alignment.ts';
import { argumentTypeOf, isResultCompatible } from './compatibility.ts';
import { defaultArgument, describeCallee } from './defaults.ts';
import { commit, guessTypeArgs, inferFromExpected, isUndecided, solveForArguments } from './inference.ts';
import { insideBlock, openIn, refreshed, remember, withWildcards } from './open-types.ts';
import { Temporaries } from './temporaries.ts';

export function nameOf(arg: untyped.Expr): string | undefined {
  return arg.kind === 'named' ? arg.name : undefined;
}

export function valueOf(arg: untyped.Expr): untyped.Expr {
  return arg.kind === 'named' ? arg.value : arg;
}

/** Types the arguments of a call that has gone wrong, for the sake of their own mistakes. */
export function abandon(ctx: Context, span: Span, args: readonly untyped.Expr[]): Expr {
  for (const arg of args.map(valueOf)) typedExpr(ctx, arg.kind === 'spread' ? arg.value : arg, errorType);
  return invalid(span);
}

export function applyMethod(
  ctx: Context,
  span: Span,
  given: Expr,
  args: readonly untyped.Expr[],
  expected: Type,
  style: untyped.Apply['style'] = 'plain',
): Expr {
  const { params } = given.type as MethodType;
  const names = args.map(nameOf);
  const alignment = align(ctx, params, names, describeCallee(given));
  if ('problem' in alignment) {
    const tupled: untyped.Expr =
      args.length === 0 ? splice(unitLiteral(ctx, span)) : { kind: 'tuple', span, elements: args };
    const reopen = remember(openIn(given));
    const call = mayTuple(ctx, params, names)
      ? succeeding(ctx, (silent) => applyMethod(silent, span, given, [tupled], expected))
      : undefined;
    if (call) return call;
    reopen();
    if (!isErroneous(given.type)) report(ctx, args[alignment.argument ?? -1]?.span ?? span, alignment.problem);
    return abandon(ctx, span, args);
  }

  const positions = [...alignment.positions, ...alignment.defaulted];
  const isPermuted = positions.some((position, index) => index > 0 && position < positions[index - 1]);
  const temporaries = new Temporaries(ctx);
  // A held receiver comes before the arguments, which may be converted with its help. Only a left operand precedes it.
  const written = args.map(valueOf);
  if (style === 'rightInfix' && given.kind === 'block' && args.length === 1 && !lacksParamTypes(args[0])) {
    written[0] = splice(temporaries.hold(typedExpr(ctx, args[0], wildcardType)));
  }
  const fun =
    isPermuted || alignment.defaulted.length > 0 || given.kind === 'block' ? temporaries.holdCallee(given) : given;
  const trees = [...written, ...alignment.defaulted.map((index) => defaultArgument(ctx, span, fun, index))];
  const typed = typedArguments(ctx, span, fun, trees, { positions, defaulted: [] }, expected);
  const mustHold = isPermuted || style === 'rightInfix';
  const held = mustHold ? typed.map((arg, index) => temporaries.holdArgument(arg, params[positions[index]])) : typed;
  const callee = style === 'rightInfix' ? temporaries.flattenReceiver(fun) : fun;
  const call = buildApply(ctx, span, callee, byParameter(ctx, span, fun, held, positions));
  return withTemporaries(ctx, temporaries, call);
}

export function withTemporaries(ctx: Context, { statements }: Temporaries, call: Expr): Expr {
  if (statements.length === 0) return call;
  const symbols = statements.flatMap((statement) => (statement.kind === 'val' ? statement.symbol : []));
  const type =
    call.type.kind === 'method' ? call.type : avoid(ctx, call.type, (symbol) => symbols.includes(symbol as TermSymbol));
  return { ...block(call.span, statements, call), type };
}

/** One argument for each parameter, with those for a repeated one gathered. */
function byParameter(ctx: Context, span: Span, fun: Expr, args: readonly Expr[], positions: readonly number[]): Expr[] {
  return (fun.type as MethodType).params.map((param, position) => {
    const element = ctx.defs.repeatedElement(param.info);
    if (!element) return args[positions.indexOf(position)];
    const elements = args.filter((_, index) => positions[index] === position);
    const type = simplified(ctx, element);
    return elements[0]?.kind === 'spread' ? { ...elements[0], type } : { kind: 'varargs', span, type, elements };
  });
}

/** The call itself, from arguments that fit. A result type that mentions a parameter gets the argument in its place. */
export function buildApply(ctx: Context, span: Span, given: Expr, args: readonly Expr[]): Expr {
  return insideBlock(given, (callee) => {
    const fun = refreshed(ctx, callee);
    const { params, result } = fun.type as MethodType;
    const type = mentions(result, params)
      ? substituteTerms(
          ctx,
          result,
          params,
          args.map((arg) => prefixOf(ctx, arg)),
        )
      : result;
    return foldCall(ctx, {
      kind: 'apply',
      span,
      type: classOfReceiver(ctx, fun) ?? deconst(ctx, type),
      open: openIn(fun),
      fun,
      args,
    });
  });
}

/** `x.getClass` is a `Class[_ <: T]` for an `x` of type `T`. */
function classOfReceiver(ctx: Context, fun: Expr): Type | undefined {
  if (fun.kind !== 'select' || fun.symbol.name !== 'getClass' || !isUniversal(ctx, fun.symbol)) return undefined;
  const receiver = upperBound(ctx, fun.qualifier.type);
  const unknown = newQuantified('_', ctx.owner, typeBounds(ctx.defs.nothing, receiver));
  return existentialType([unknown], ctx.defs.classType('java.lang.Class', unknown.ref));
}

function typedArguments(
  ctx: Context,
  span: Span,
  fun: Expr,
  trees: readonly untyped.Expr[],
  alignment: Alignment,
  expected: Type,
): Expr[] {
  const { params, result } = fun.type as MethodType;
  const formals = formalsFor(ctx, params, alignment).map((formal) => ctx.defs.byNameResult(formal) ?? formal);
  trees.forEach((tree, index) => {
    if (tree.kind !== 'spread') return;
    const isSoleRepeated =
      endsInRepeated(ctx, params) &&
      alignment.positions.indexOf(params.length - 1) === index &&
      alignment.positions.lastIndexOf(params.length - 1) === index;
    if (!isSoleRepeated) report(ctx, tree.span, problems.spreadNotAllowed());
  });
  const open = openIn(fun);
  if (open.length === 0) return trees.map((tree, index) => typedArgument(ctx, tree, formals[index], 'value'));

  const independentResult = substituteTerms(
    ctx,
    result,
    params,
    params.map(() => wildcardType),
  );
  const guesses = guessTypeArgs(ctx, open, formals, independentResult, expected);
  guessForLambdas(ctx, open, guesses, formals, trees);
  const args = trees.map((tree, index) => {
    const lenient = substitute(ctx, formals[index], open, guesses);
    return closeArgument(ctx, typedArgument(ctx, tree, lenient, 'argument'), formals[index], lenient);
  });
  const types = args.map((arg) => argumentTypeOf(ctx, arg));
  const { types: solutions, misfit } = solveForArguments(ctx, open, formals, types, independentResult, expected);
  if (misfit >= 0) {
    const required = substitute(ctx, formals[misfit], open, cloneSymbols(ctx, open).map(refTo));
    args[misfit] = fail(ctx, args[misfit].span, typeMismatch(ctx, args[misfit].type, required));
  }
  const failed = args.some(({ type }) => isErroneous(type));
  const final = failed
    ? solutions.map((type) => (refersTo(ctx, type, ctx.defs.nothing) ? errorType : type))
    : solutions;
  commit(ctx, span, open, final, (symbol, solution) => isUndecided(ctx, symbol, solution, result));
  const stillOpen = openIn(fun);
  return args.map((arg, index) =>
    refit(ctx, refreshed(ctx, arg), withWildcards(ctx, simplified(ctx, formals[index]), stillOpen)),
  );
}

/** In `reduce[B >: A](op: (B, B) => B)`, a literal without parameter types is given the lower bound. */
export function guessForLambdas(
  ctx: Context,
  open: readonly TypeSymbol[],
  guesses: Type[],
  formals: readonly Type[],
  trees: readonly untyped.Expr[],
): void {
  const needed = trees.flatMap((tree, index) => {
    return lacksParamTypes(tree)
      ? ((partialFunctionParts(ctx, formals[index]) ?? expectedFunction(ctx, formals[index]))?.params ?? [])
      : [];
  });
  open.forEach((symbol, index) => {
    if (isFullyDefined(guesses[index]) || !needed.some((type) => mentions(type, [symbol]))) return;
    const { lower } = asBounds(symbol.info);
    if (lower.kind !== 'poly' && !refersTo(ctx, lower, ctx.defs.nothing) && !mentions(lower, open))
      guesses[index] = lower;
  });
}

/** In `f(Set.empty, Set(1))` for `f[A](a: Set[A], b: Set[A])`, the first argument's own type argument becomes `A`. */
function closeArgument(ctx: Context, arg: Expr, strict: Type, lenient: Type): Expr {
  const open = openIn(arg);
  if (open.length === 0) return arg;
  const fitsStrictly = isResultCompatible(ctx, substitute(ctx, arg.type, open, newTypeVars(open)), strict);
  return inferFromExpected(ctx, arg, fitsStrictly ? strict : lenient);
}

export function typedArgument(ctx: Context, tree: untyped.Expr, formal: Type, mode: Mode): Expr {
  if (tree.kind === 'splice' && tree.tree.kind === 'spread') return refit(ctx, tree.tree, formal);
  if (tree.kind !== 'spread') return typedExpr(ctx, tree, formal, mode);
  const { defs } = ctx;
  const unadapted = typedUnadapted(ctx, tree.value, defs.seqType(formal), 'value');
  const isArray = classOf(ctx, finalResultOf(unadapted.type)) === defs.arrayClass;
  const value = adapt(ctx, unadapted, isArray ? wildcardType : defs.seqType(formal), 'value');
  const instance = baseType(ctx, value.type, isArray ? defs.arrayClass : defs.seqClass);
  const spread: Expr = {
    kind: 'spread',
    span: tree.span,
    type: instance?.kind === 'ref' ? instance.args[0] : value.type,
    value,
  };
  return isArray ? refit(ctx, spread, formal) : spread;
}

/** Adapts an argument that is already typed. */
function refit(ctx: Context, arg: Expr, formal: Type): Expr {
  if (arg.kind !== 'spread') return adapt(ctx, arg, formal, 'value');
  return isSubType(ctx, arg.type, formal)
    ? arg
    : fail(ctx, arg.span, typeMismatch(ctx, arg.value.type, ctx.defs.seqType(formal)));
}
