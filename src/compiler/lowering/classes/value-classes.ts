/**
 * Value classes. The code of a method `m` goes to `m$extension` in the companion, where `this` is the unboxed value.
 * The class itself is only the box, whose methods forward there.
 */
import * as b from '../../../ir/builders.ts';
import { type ClassDef, classDef, type MethodDef } from '../../../ir/definitions.ts';
import { NoArgConstructor, ObjectClass } from '../../../ir/names.ts';
import { classType, VoidType } from '../../../ir/types.ts';
import type { DefDef, Expr } from '../../typed/trees.ts';
import { encodeName } from '../../types/names.ts';
import { adapt, valueGetterOf } from '../code/adapt.ts';
import { callExtension, staticSignatureOf } from '../code/calls.ts';
import { Frame, paramOf } from '../code/frame.ts';
import { lowerMethodBody } from '../code/method-bodies.ts';
import type { Lowering } from '../context.ts';
import type { ClassPlan } from '../survey/survey.ts';
import { valueFieldOf } from '../symbols.ts';
import type { ClassBuilder } from './builder.ts';
import { addLocalFunctions } from './members.ts';

function methodsOf({ body }: ClassPlan): DefDef[] {
  return body.filter((statement): statement is DefDef => statement.kind === 'def' && statement.body !== undefined);
}

export function addBoxMembers(builder: ClassBuilder): void {
  const { lowering, plan } = builder;
  const field = valueFieldOf(plan.symbol);
  const name = encodeName(field.name);
  const erased = lowering.erasure.ofField(field);
  const value = { tree: b.select(builder.self.tree, builder.erased.className, name, erased.type), erased };
  const getter = valueGetterOf(lowering, plan.symbol);
  builder.addField(name, erased.type, false);
  builder.addGlue(getter, (frame) => adapt(frame, value, getter.result));
  for (const { symbol } of methodsOf(plan)) {
    builder.addAccessor(
      symbol,
      (_frame, _self, params) =>
        callExtension(
          lowering,
          symbol,
          [value, ...params].map(({ tree }) => tree),
        ).tree,
    );
  }
  addLocalFunctions(builder);
}

export function extensionMethodsOf(lowering: Lowering, plan: ClassPlan): MethodDef[] {
  return methodsOf(plan).map(({ symbol, span, body }) => {
    const frame = new Frame(lowering, plan, plan.symbol);
    const self = frame.declare(plan.symbol, lowering.erasure.ofThis(plan.symbol).type);
    const code = lowerMethodBody(frame, symbol, body as Expr);
    const { name, result } = staticSignatureOf(lowering, symbol);
    const params = [paramOf(self), ...code.params];
    const hint = symbol.annotation('scala.inline') && 'inline';
    return { namespace: 'public', name, params, resultType: result.type, body: code.body, hint, pos: frame.pos(span) };
  });
}

/** For a value class that has no companion in the source. */
export function bareCompanionOf(lowering: Lowering, plan: ClassPlan): ClassDef {
  const name = `${lowering.naming.className(plan.symbol)}$`;
  const superCall = b.applyStatically(
    'constructor',
    b.thisRef(classType(name, false)),
    ObjectClass,
    NoArgConstructor,
    [],
    VoidType,
  );
  const body = b.block([superCall, b.storeModule]);
  const constructor: MethodDef = {
    namespace: 'constructor',
    name: NoArgConstructor,
    params: [],
    resultType: VoidType,
    body,
  };
  return classDef({
    name,
    kind: 'ModuleClass',
    superClass: ObjectClass,
    methods: [constructor, ...extensionMethodsOf(lowering, plan)],
  });
}
