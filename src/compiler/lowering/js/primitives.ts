/** The methods of the Scala.js library that stand for JavaScript's own syntax. */
import * as b from '../../../ir/builders.ts';
import { classDef } from '../../../ir/definitions.ts';
import { methodName, ObjectClass, ObjectRef } from '../../../ir/names.ts';
import type { JSBinaryOperator } from '../../../ir/operators.ts';
import type * as ir from '../../../ir/trees.ts';
import { AnyType, isNullable } from '../../../ir/types.ts';
import { error, warning } from '../../diagnostics.ts';
import { isJSType } from '../../interop/js-types.ts';
import { symbolOf } from '../../typed/builders.ts';
import type { Expr } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import { showType } from '../../types/show.ts';
import type { ClassSymbol } from '../../types/symbols.ts';
import type { Type } from '../../types/types.ts';
import { typeSymbolOf } from '../../types/views.ts';
import { bare, callOf, isCall, type MemberCall, stringConstantOf } from '../call-shape.ts';
import { adapt } from '../code/adapt.ts';
import { makeClosure } from '../code/closures.ts';
import { lowerAny, lowerAs } from '../code/expressions.ts';
import { Frame } from '../code/frame.ts';
import type { Intrinsic } from '../code/intrinsics.ts';
import { notNull } from '../code/runtime.ts';
import { Primitive } from '../erasure.ts';
import { lowerJSArguments } from './arguments.ts';
import { jsConstructorOfType } from './instances.ts';
import { lowerLinkTimeIf } from './link-time.ts';
import { dispatchMethods } from './members.ts';

type Emit = (frame: Frame, call: MemberCall) => ir.Tree | undefined;

/** For a primitive whose tree is a JavaScript value, or a statement. */
function primitive(emit: Emit): Intrinsic {
  return (frame, call) => {
    const { erasure } = frame.lowering;
    const tree = emit(frame, call);
    const { result } = erasure.signatureOf(call.symbol);
    const erased = result.kind === 'value' ? result.underlying : result;
    return tree && { tree: adapt(frame, { tree, erased: erasure.object }, erased), erased: result };
  };
}

function onValues(emit: (frame: Frame, ...args: ir.Tree[]) => ir.Tree): Intrinsic {
  return primitive((frame, { args }) => emit(frame, ...args.map(({ value }) => lowerAny(frame, value))));
}

const operator = (op: JSBinaryOperator): Intrinsic => onValues((_frame, left, right) => b.jsBinaryOp(op, left, right));

function refuse(frame: Frame, { span }: MemberCall, code: string, message: string): ir.Tree {
  frame.report(
    span,
    error(code, () => message),
  );
  return b.undefinedLiteral;
}

function constructorOf(frame: Frame, call: MemberCall, type: Type | undefined): ir.Tree {
  const { env } = frame.lowering;
  const cls = type && typeSymbolOf(env, type);
  if (type && cls?.kind === 'class' && isJSType(cls) && !cls.is(Flag.Trait | Flag.Module)) {
    return jsConstructorOfType(frame, cls, type, call.span);
  }
  const found = type ? showType(env, type) : 'this';
  return refuse(frame, call, 'js-constructor-of', `Only a JS class has a constructor, and ${found} is not one.`);
}

function classLiteralOf(expr: Expr): Type | undefined {
  const value = bare(expr);
  return value.kind === 'literal' && value.constant.tag === 'class' ? value.constant.value : undefined;
}

/** Where every property is written as a pair, the pairs need not be made. */
function objectLiteral(frame: Frame, properties: Expr): ir.Tree | undefined {
  const { env } = frame.lowering;
  if (properties.kind !== 'varargs') return undefined;
  const isPair = (expr: Expr): boolean => {
    const call = isCall(expr) ? callOf(env, expr) : undefined;
    const isTuple = call?.symbol.isConstructor && call.symbol.owner === env.defs.tupleClass(2);
    return isTuple === true && stringConstantOf(call.args[0].value) !== undefined;
  };
  if (!properties.elements.every(isPair)) return undefined;
  const pairs = properties.elements.map((pair) => callOf(env, pair).args.map(({ value }) => lowerAny(frame, value)));
  const names = properties.elements.map((pair) => stringConstantOf(callOf(env, pair).args[0].value));
  for (const [index, name] of names.entries()) {
    if (names.indexOf(name) === index) continue;
    frame.report(
      properties.elements[index].span,
      warning('js-duplicate-property', () => `The property ${name} is given twice; the last value wins.`),
    );
  }
  return b.jsObjectConstr(pairs.map(([key, value]) => ({ key, value })));
}

const dynamicLiteral = primitive((frame, call) => {
  const name = stringConstantOf(call.args[0].value);
  if (name === 'apply') return objectLiteral(frame, call.args[1].value);
  return refuse(
    frame,
    call,
    'js-dynamic-literal',
    `js.Dynamic.literal has no method ${name ?? 'with a computed name'}.`,
  );
});

const async = primitive((frame, { args }) => {
  const closure = makeClosure(frame, 'arrow', (inside) => {
    inside.role = 'async';
    return { params: [], async: true, body: lowerAny(inside, args[0].value) };
  });
  return b.jsFunctionApply(closure, []);
});

const awaiting = primitive((frame, call) => {
  const [promise, permit] = call.args.map(({ value }) => value);
  if (frame.role === 'async' || symbolOf(permit)?.name === 'allowOrphanJSAwait')
    return b.jsAwait(lowerAny(frame, promise));
  const message =
    'js.await can only be used directly inside js.async { ... }.\nNo function, by-name argument or method may lie in between.';
  return refuse(frame, call, 'js-await', message);
});

/** The body moves to a class of its own, so that the linker can put it in another module. */
const dynamicImport = primitive((frame, { args, span }) => {
  const { naming, extraClasses } = frame.lowering;
  const inside = frame.closure();
  const body = lowerAny(inside, args[0].value);
  const params = inside.captureParams.map(() => b.paramDef(frame.freshName('capture'), AnyType));
  const captures = inside.captureParams.map(({ name, type }, i) => {
    const boxed = b.varRef(params[i].name, AnyType);
    const cast =
      type === AnyType ? boxed : b.asInstanceOf(boxed, 'nullable' in type ? { ...type, nullable: true } : type);
    return b.varDef(name, type, false, isNullable(type) ? cast : notNull(cast));
  });
  const className = `${naming.className(frame.plan.symbol)}$dynamicImport$${extraClasses.length + 1}`;
  const name = methodName(
    'load',
    params.map(() => ObjectRef),
    ObjectRef,
  );
  const method = {
    namespace: 'static',
    name,
    params,
    resultType: AnyType,
    body: b.block([...captures, body]),
  } as const;
  extraClasses.push(classDef({ name: className, kind: 'Class', superClass: ObjectClass, methods: [method] }));
  return b.applyDynamicImport(className, name, inside.captureValues, frame.pos(span));
});

const forIn = onValues((frame, object, visit) => {
  const statements: ir.Tree[] = [];
  const [heldObject, heldVisit] = [object, visit].map((tree) => frame.hold(statements, tree));
  const key = frame.fresh('key', AnyType);
  return b.block([...statements, b.forIn(heldObject, key.name, b.jsFunctionApply(heldVisit, [key]))]);
});

const tryCatch = onValues((frame, body, handler) => {
  const statements: ir.Tree[] = [];
  const [heldBody, heldHandler] = [body, handler].map((tree) => frame.hold(statements, tree));
  const caught = frame.fresh('caught', AnyType);
  const attempt = b.tryCatch(
    b.jsFunctionApply(heldBody, []),
    caught.name,
    b.jsFunctionApply(heldHandler, [caught]),
    AnyType,
  );
  return b.block([...statements, attempt]);
});

const unwrapFromThrowable = primitive((frame, { args }) => {
  const { env, erasure } = frame.lowering;
  return b.unaryOp('UnwrapFromThrowable', notNull(lowerAs(frame, args[0].value, erasure.of(env.defs.throwable))));
});

const newInstance = primitive((frame, { args, span }) =>
  b.jsNew(lowerAny(frame, args[0].value), lowerJSArguments(frame, args.slice(1)), frame.pos(span)),
);

const newTarget = primitive((frame, call) =>
  frame.role === 'jsConstructor'
    ? b.jsNewTarget
    : refuse(
        frame,
        call,
        'js-new-target',
        'js.`new`.target can only be used directly in the constructor of a JS class.',
      ),
);

const native: Intrinsic = (frame, call) => {
  refuse(frame, call, 'js-native', 'js.native can only be the body of a member of a native JS type.');
  return { tree: b.unaryOp('Throw', b.nullLiteral), erased: Primitive.nothing };
};

/** A JavaScript constructor for a Scala class, as the old exports of classes need. */
const scalaConstructorOf = primitive((frame, { typeArgs }) => {
  const cls = typeSymbolOf(frame.lowering.env, typeArgs[0]) as ClassSymbol;
  const constructors = cls.constructors.filter((constructor) => !constructor.is(Flag.Private | Flag.Protected));
  const dispatcher = dispatchMethods(new Frame(frame.lowering, frame.plan, undefined), cls.name, constructors);
  return b.closure({
    flavor: 'function',
    async: false,
    captureParams: [],
    captureValues: [],
    resultType: AnyType,
    ...dispatcher,
  });
});

/** The implicit conversions of primitives to `js.Any`, which change nothing. */
const unchanged = onValues((_frame, value) => value);

const JS = 'scala.scalajs.js';
const SPECIAL = `${JS}.special.package$`;

/** By the name of the class in the IR, and that of the member. */
export const JS_PRIMITIVES: ReadonlyMap<string, Intrinsic> = new Map<string, Intrinsic>([
  ...['Boolean', 'Int', 'Double', 'String'].map((name) => [`${JS}.Any$.from${name}`, unchanged] as const),
  [`${JS}.Array$.apply`, primitive((frame, { args }) => b.jsArrayConstr(lowerJSArguments(frame, args)))],
  [`${JS}.ConstructorTag$.materialize`, primitive((frame, call) => constructorOf(frame, call, call.typeArgs[0]))],
  [`${JS}.Dynamic$.newInstance`, newInstance],
  [`${JS}.Dynamic$literal$.applyDynamic`, dynamicLiteral],
  [`${JS}.Dynamic$literal$.applyDynamicNamed`, dynamicLiteral],
  [`${JS}.import$.apply`, onValues((_frame, specifier) => b.jsImportCall(specifier))],
  [`${JS}.import$.meta`, primitive(() => b.jsImportMeta)],
  [`${JS}.new$.target`, newTarget],
  [`${JS}.package$.async`, async],
  [`${JS}.package$.await`, awaiting],
  [`${JS}.package$.constructorOf`, primitive((frame, call) => constructorOf(frame, call, call.typeArgs[0]))],
  [`${JS}.package$.dynamicImport`, dynamicImport],
  [`${JS}.package$.native`, native],
  [
    `${JS}.package$.typeOf`,
    onValues((_frame, value) =>
      value.kind === 'JSGlobalRef' ? b.jsTypeOfGlobalRef(value.name) : b.jsUnaryOp('typeof', value),
    ),
  ],
  [`${JS}.package$.undefined`, primitive(() => b.undefinedLiteral)],
  [`${SPECIAL}.debugger`, primitive(() => b.debuggerStatement)],
  [`${SPECIAL}.delete`, onValues((_frame, object, key) => b.jsDelete(object, key))],
  [`${SPECIAL}.forin`, forIn],
  [`${SPECIAL}.in`, operator('in')],
  [`${SPECIAL}.instanceof`, operator('instanceof')],
  [`${SPECIAL}.objectLiteral`, primitive((frame, { args }) => objectLiteral(frame, args[0].value))],
  [`${SPECIAL}.strictEquals`, operator('===')],
  [`${SPECIAL}.throw`, onValues((_frame, value) => b.unaryOp('Throw', value))],
  [`${SPECIAL}.tryCatch`, tryCatch],
  [`${SPECIAL}.unwrapFromThrowable`, unwrapFromThrowable],
  [`${SPECIAL}.wrapAsThrowable`, onValues((_frame, value) => b.unaryOp('WrapAsThrowable', value))],
  ['scala.scalajs.legacy.Exports$.constructorOf', scalaConstructorOf],
  ['scala.scalajs.LinkingInfo$.linkTimeIf', (frame, call) => lowerLinkTimeIf(frame, call)],
  [
    'scala.scalajs.runtime.package$.constructorOf',
    primitive((frame, call) => constructorOf(frame, call, classLiteralOf(call.args[0].value))),
  ],
]);
