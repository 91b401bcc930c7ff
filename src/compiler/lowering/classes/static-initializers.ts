/** What a class does when the program starts: register for reflective instantiation, or set its exported fields. */
import * as b from '../../../ir/builders.ts';
import { arrayRef, ClassClass, classRef, ObjectRef, StaticInitializer, StringRef, VoidRef } from '../../../ir/names.ts';
import type * as ir from '../../../ir/trees.ts';
import { AnyType, arrayType, VoidType } from '../../../ir/types.ts';
import { Flag } from '../../types/flags.ts';
import { baseClasses } from '../../types/hierarchy.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { adapt } from '../code/adapt.ts';
import { makeFunction } from '../code/closures.ts';
import type { Frame } from '../code/frame.ts';
import { constructorSignatureOf } from '../code/instances.ts';
import { callModule, construct, type Passed } from '../code/runtime.ts';
import { asObject } from '../code/variables.ts';
import { isStaticModule } from '../symbols.ts';
import type { ClassBuilder } from './builder.ts';

const REFLECT = 'scala.scalajs.reflect.Reflect$';
const ENABLED = 'scala.scalajs.reflect.annotation.EnableReflectiveInstantiation';
const CLASS_REF = classRef(ClassClass);

export function addStaticInitializer(builder: ClassBuilder): void {
  const exportsField = builder.topLevelExports.some(({ kind }) => kind === 'field');
  const body = b.block([registration(builder), exportsField ? b.loadModule(builder.erased.className) : b.skip]);
  if (body !== b.skip)
    builder.add({ namespace: 'staticConstructor', name: StaticInitializer, params: [], resultType: VoidType, body });
}

function registration(builder: ClassBuilder): ir.Tree {
  const { symbol: cls } = builder.plan;
  if (cls.isLocal || cls.is(Flag.Abstract) || !baseClasses(cls).some((base) => base.annotation(ENABLED))) return b.skip;
  const { className, ref } = builder.erased;
  const frame = builder.staticFrame();
  const identity: Passed[] = [
    [StringRef, b.stringLiteral(className)],
    [CLASS_REF, b.classOf(ref)],
  ];
  if (cls.is(Flag.Module)) {
    if (!isStaticModule(cls)) return b.skip;
    const load = makeFunction(frame, [], () => b.loadModule(className));
    return callModule(REFLECT, 'registerLoadableModuleClassV2', [...identity, [load.erased.ref, load.tree]], VoidRef);
  }
  const constructors = cls.constructors.filter(
    (candidate) => !candidate.is(Flag.Private | Flag.Protected) && !candidate.privateWithin,
  );
  if (constructors.length === 0) return b.skip;
  const listRef = arrayRef(classRef('scala.Tuple2'));
  const list = b.arrayValue(
    listRef,
    constructors.map((constructor) => describe(builder, frame, constructor)),
  );
  return callModule(REFLECT, 'registerInstantiatableClassV2', [...identity, [listRef, list]], VoidRef);
}

/** The classes of a constructor's parameters, and a function from an array of arguments to a new instance. */
function describe({ lowering, erased }: ClassBuilder, frame: Frame, constructor: TermSymbol): ir.Tree {
  const { name, params } = constructorSignatureOf(lowering, constructor);
  const create = makeFunction(frame, ['args'], (inside, [args]) => {
    const array = b.asInstanceOf(args, arrayType(arrayRef(ObjectRef)));
    const values = params.map((param, i) => {
      const element = { tree: b.arraySelect(array, b.intLiteral(i), AnyType), erased: lowering.erasure.object };
      return adapt(inside, element, param.kind === 'value' ? param.underlying : param);
    });
    return b.newInstance(erased.className, name, values);
  });
  const classes = b.arrayValue(
    arrayRef(CLASS_REF),
    params.map(({ ref }) => b.classOf(ref)),
  );
  return construct('scala.Tuple2', [asObject(classes), asObject(create.tree)]);
}
