/**
 * The one constructor of a JS class, which has to serve all of Scala's. The dispatch picks one and sets its
 * parameters; an auxiliary constructor then sets those of the one that it calls, down to the primary. After the
 * primary's body come the rest of those that took part.
 */
import * as b from '../../../ir/builders.ts';
import type { JSConstructorDef } from '../../../ir/definitions.ts';
import type * as ir from '../../../ir/trees.ts';
import { AnyType, BooleanType, VoidType } from '../../../ir/types.ts';
import type { Expr } from '../../typed/trees.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import type { ClassBuilder } from '../classes/builder.ts';
import {
  auxiliaryConstructorsOf,
  auxiliaryDelegationOf,
  bindOuter,
  delegationOf,
  initializeBody,
  storeContext,
  storeEarly,
  storeParams,
} from '../classes/constructors.ts';
import { lowerArguments } from '../code/arguments.ts';
import { lowerLocalValue, lowerStatement, lowerStatements } from '../code/expressions.ts';
import { define, Frame, paramOf } from '../code/frame.ts';
import { declareParams } from '../code/method-bodies.ts';
import { outerTypeOf, storageOf } from '../code/variables.ts';
import { isStaticModule, outerClassOf } from '../symbols.ts';
import { lowerJSArguments } from './arguments.ts';
import { dispatch, type Overload, receiveArguments } from './dispatch.ts';
import { jsSuperClassOf } from './instances.ts';
import { defaultsOf } from './members.ts';

export interface JSConstruction {
  readonly jsConstructor: JSConstructorDef;
  readonly jsClassCaptures: readonly ir.ParamDef[] | null;
  readonly jsSuperClass: ir.Tree | null;
}

/** What comes before the call of the superclass's constructor, and that call's arguments. */
export function prepareSuperCall(
  builder: ClassBuilder,
  frame: Frame,
): { statements: ir.Tree[]; args: ir.JSArgument[] } {
  const { definition } = builder.plan;
  const { before, call } = delegationOf(builder.lowering, definition.superCall as Expr);
  storeParams(builder, frame, undefined);
  const statements = [
    ...definition.early.map((field) => lowerLocalValue(frame, field)),
    ...lowerStatements(frame, before),
  ];
  return { statements, args: lowerJSArguments(frame, call.args) };
}

export function initializeInstance(builder: ClassBuilder, frame: Frame, self: ir.VarRef): ir.Tree[] {
  const { symbol, definition } = builder.plan;
  frame.bind(symbol, self);
  const early = definition.early.map((field) => storeEarly(frame, self, field));
  return [...storeParams(builder, frame, self), ...early, initializeBody(builder, frame)];
}

/** The captures of a class are in scope in all its members, so their names must differ from any local's. */
function bindClassCaptures(frame: Frame): {
  outer: ir.VarRef | undefined;
  captures: ir.VarRef[];
  statements: ir.Tree[];
} {
  const { lowering, plan } = frame;
  const capture = (type: ir.Tree['type']): ir.VarRef => frame.fresh('class#capture', type);
  const outer = outerClassOf(plan.symbol) && capture(outerTypeOf(lowering, plan.symbol).type);
  if (outer) return { outer, captures: [outer], statements: bindOuter(frame, outer) };
  const variables = lowering.survey.capturesOf(plan.symbol);
  return {
    outer,
    captures: variables.map((variable) => frame.bind(variable, capture(storageOf(lowering, variable).type))),
    statements: [],
  };
}

export function lowerJSConstruction(builder: ClassBuilder): JSConstruction {
  const { lowering, plan } = builder;
  const { symbol: cls } = plan;
  const newFrame = (): Frame => new Frame(lowering, plan, outerClassOf(cls));
  const frame = newFrame();
  frame.role = 'jsConstructor';
  const { outer, captures, statements: prelude } = bindClassCaptures(frame);
  const self = b.thisRef(AnyType);
  const { params, restParam, before, after } = chooseConstructor(builder, frame);
  const { statements, args } = prepareSuperCall(builder, frame);
  const afterSuper = [
    isStaticModule(cls) ? b.storeModule : b.skip,
    ...storeContext(builder, frame, self, outer),
    ...initializeInstance(builder, frame, self),
    ...after(),
  ];
  const jsConstructor = {
    params,
    restParam,
    beforeSuper: flatten([...prelude, ...before, ...statements]),
    superCall: b.jsSuperConstructorCall(args),
    afterSuper: [...flatten(afterSuper), b.undefinedLiteral],
  };
  if (cls.isStatic && plan.parentOuters.size === 0) return { jsConstructor, jsClassCaptures: null, jsSuperClass: null };
  const superFrame = newFrame();
  const jsSuperClass = b.block([...bindClassCaptures(superFrame).statements, jsSuperClassOf(superFrame, cls)]);
  return { jsConstructor, jsClassCaptures: cls.isStatic ? null : captures.map((ref) => paramOf(ref)), jsSuperClass };
}

function flatten(trees: readonly ir.Tree[]): ir.Tree[] {
  return trees.flatMap((tree) => (tree.kind === 'Block' ? tree.stats : tree.kind === 'Skip' ? [] : tree));
}

interface Choice extends Pick<JSConstructorDef, 'params' | 'restParam'> {
  /** Leaves the parameters of the primary constructor set. */
  readonly before: readonly ir.Tree[];
  readonly after: () => ir.Tree[];
}

function chooseConstructor(builder: ClassBuilder, frame: Frame): Choice {
  const { lowering, plan } = builder;
  const primary = plan.symbol.constructors[0];
  const auxiliaries = auxiliaryConstructorsOf(plan).map(({ symbol, body }) => ({
    symbol,
    delegation: auxiliaryDelegationOf(lowering, body as Expr),
    takesPart: frame.fresh('takesPart', BooleanType),
  }));
  const constructors = [primary, ...auxiliaries.map(({ symbol }) => symbol)];
  const variables = new Map(constructors.map((constructor) => [constructor, declareParams(frame, constructor)]));
  const enter = (constructor: TermSymbol, values: readonly ir.Tree[]): ir.Tree[] => {
    const params = variables.get(constructor) as ir.VarRef[];
    if (auxiliaries.length === 0) return params.map((param, i) => define(param, values[i]));
    const flags = auxiliaries.filter(({ symbol }) => symbol === constructor).map(({ takesPart }) => takesPart);
    return [
      ...params.map((param, i) => b.assign(param, values[i])),
      ...flags.map((flag) => b.assign(flag, b.booleanLiteral(true))),
    ];
  };
  const overloads = constructors.map((method): Overload => ({
    method,
    run: (formals) => {
      const statements: ir.Tree[] = [];
      const values = receiveArguments(frame, method, formals, defaultsOf(frame, method), statements).map(
        ({ tree }) => tree,
      );
      return b.block([...statements, ...enter(method, values)]);
    },
  }));
  const { params, restParam, body } = dispatch(frame, `the constructor of ${plan.symbol.name}`, overloads, VoidType);
  if (auxiliaries.length === 0) return { params, restParam, before: [body], after: () => [] };

  const declarations = [...[...variables.values()].flat(), ...auxiliaries.map(({ takesPart }) => takesPart)].map(
    (variable) => define(variable, b.zeroOf(variable.type), true),
  );
  // A constructor can only call an earlier one.
  const delegations = auxiliaries.toReversed().map(({ delegation: { before, call }, takesPart }) => {
    const statements = lowerStatements(frame, before);
    const args = lowerArguments(frame, call, lowering.erasure.signatureOf(call.symbol).params);
    return b.ifThenElse(takesPart, b.block([...statements, ...enter(call.symbol, args)]), b.skip, VoidType);
  });
  const after = (): ir.Tree[] =>
    auxiliaries.map(({ delegation, takesPart }) =>
      delegation.after ? b.ifThenElse(takesPart, lowerStatement(frame, delegation.after), b.skip, VoidType) : b.skip,
    );
  return { params, restParam, before: [...declarations, body, ...delegations], after };
}
