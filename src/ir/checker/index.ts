/**
 * Checks that IR is well formed and well typed. A compiler's erasure faults show up here, at their source, rather than
 * as wrong JavaScript. Whether the classes and methods that are named exist is the analyzer's business.
 */
import { paramDef } from '../builders.ts';
import { isJSClass, isJSType, isNativeJSClass, isScalaClass, isStaticNamespace, thisTypeOf } from '../definitions.ts';
import type {
  ClassDef,
  FieldDef,
  JSConstructorDef,
  JSFieldDef,
  JSMemberDef,
  MethodDef,
  TopLevelExportDef,
} from '../definitions.ts';
import { isIdentifierName } from '../js-names.ts';
import * as names from '../names.ts';
import { forEachChild } from '../shapes.ts';
import type { Position } from '../trees.ts';
import { AnyType, isNullable, sameType, showType, VoidType } from '../types.ts';
import { CheckContext, type ClassLookup, type IrError } from './context.ts';
import { Scope, type FunctionKind } from './scope.ts';
import { TreeChecker } from './tree-checker.ts';

export type { ClassLookup, IrError } from './context.ts';

export function checkClass(classDef: ClassDef, classes: ClassLookup): IrError[] {
  const errors: IrError[] = [];
  const contextOf = (member: string, pos: Position | undefined = classDef.pos): CheckContext =>
    new CheckContext(classes, classDef, classDef.name + member, errors, pos);

  checkStructure(classDef, contextOf(''));
  for (const field of classDef.fields) checkField(field, contextOf(''));
  for (const method of classDef.methods) checkMethod(method, contextOf(`.${method.name}`, method.pos));
  if (classDef.jsSuperClass) withCaptures('arrow', contextOf("'s superclass")).expect(classDef.jsSuperClass, AnyType);
  if (classDef.jsConstructor) checkJSConstructor(classDef.jsConstructor, contextOf("'s JS constructor"));
  for (const member of classDef.jsMembers) {
    checkJSMember(
      member,
      contextOf(`'s JS member ${member.name.kind === 'StringLiteral' ? member.name.value : 'with a computed name'}`),
    );
  }
  for (const exported of classDef.topLevelExports) checkExport(exported, contextOf(`'s export ${exported.name}`));
  return errors;
}

function duplicatesIn(keys: readonly string[]): string[] {
  const seen = new Set<string>();
  return keys.filter((key) => seen.size === seen.add(key).size);
}

function checkStructure(classDef: ClassDef, context: CheckContext): void {
  const { name, kind, superClass, methods, fields } = classDef;
  const require = (holds: boolean, message: string): void => {
    if (!holds) context.error(message);
  };
  if (kind === 'Interface' || name === names.ObjectClass) require(superClass === null, 'it cannot have a superclass');
  else require(superClass !== null || kind === 'AbstractJSType', `a ${kind} needs a superclass`);
  require(isJSClass(kind) === (classDef.jsConstructor !== null), 'JS classes, and only they, have a JS constructor');
  require(!classDef.jsClassCaptures || kind === 'JSClass', 'only a JS class can have captures');
  require(!classDef.jsSuperClass ||
    classDef.jsClassCaptures !== null, 'only a class with captures can compute its superclass');
  require(!classDef.jsNativeLoadSpec || isNativeJSClass(kind), 'only a native JS class can have a load spec');
  require(classDef.jsMembers.length === 0 || isScalaClass(kind) || isJSClass(kind), `a ${kind} cannot have JS members`);
  if (kind === 'ModuleClass') {
    const constructors = methods.filter(({ namespace }) => namespace === 'constructor');
    require(constructors.every(
      (ctor) => ctor.name === names.NoArgConstructor,
    ), "a module's constructor takes no arguments");
  }
  const keys = [
    ...methods.map((method) => `the ${method.namespace} method ${method.name}`),
    ...fields.flatMap((field) =>
      field.kind === 'FieldDef' ? `the ${field.static ? 'static ' : ''}field ${field.name}` : [],
    ),
  ];
  for (const key of duplicatesIn(keys)) context.error(`${key} is defined twice`);
}

function checkField(field: FieldDef | JSFieldDef, context: CheckContext): void {
  const { kind } = context.owner;
  const { type } = field;
  const what = field.kind === 'FieldDef' ? `the field ${field.name}` : 'a JS field';
  context.checkValueType(type, what);
  const hasNoZero = type.kind === 'nothing' || type.kind === 'anyNotNull' || ('nullable' in type && !isNullable(type));
  if (hasNoZero) context.error(`${what} cannot have the type ${showType(type)}, which has no initial value`);
  if (field.kind === 'JSFieldDef') {
    if (!isJSClass(kind)) context.error(`a ${kind} cannot have JS fields`);
    withCaptures('arrow', context).expect(field.name, AnyType);
  } else if (!field.static && !isScalaClass(kind) && !isJSClass(kind) && kind !== 'AbstractJSType') {
    context.error(`a ${kind} cannot have ${what}`);
  }
}

function checkMethod({ namespace, name, params, resultType, body }: MethodDef, context: CheckContext): void {
  const { owner } = context;
  const isInitializer = name === names.StaticInitializer || name === names.ClassInitializer;
  if (
    names.isConstructorName(name) !== (namespace === 'constructor') ||
    isInitializer !== (namespace === 'staticConstructor')
  ) {
    context.error(`it cannot be in the namespace ${namespace}`);
  }
  if (/[.[/]/.test(names.simpleNameOf(name))) context.error('its name holds one of the characters . [ /');
  if (!body && namespace !== 'public') context.error('only a public method can be abstract');
  if (body && !isStaticNamespace(namespace) && isJSType(owner.kind) && namespace !== 'private') {
    context.error(`a ${owner.kind} cannot have Scala instance methods`);
  }
  if (namespace === 'constructor' && owner.kind === 'Interface')
    context.error('an interface cannot have a constructor');

  const signature = context.signature(name);
  const declared = [...params.map(({ type }) => type), resultType];
  const implied = [...signature.params, signature.result];
  if (declared.length !== implied.length || declared.some((type, i) => !sameType(type, implied[i]))) {
    context.error(
      `its name implies the types (${implied.map(showType).join(', ')}), but it has (${declared.map(showType).join(', ')})`,
    );
  }

  const checker = new TreeChecker(
    context,
    new Scope(namespace === 'constructor' || namespace === 'staticConstructor' ? namespace : 'method'),
  );
  if (!isStaticNamespace(namespace)) checker.declare(paramDef(names.THIS, thisTypeOf(owner)));
  for (const param of params) checker.declare(param);
  if (body) checker.expect(body, resultType, 'the result');
}

function withCaptures(kind: FunctionKind, context: CheckContext): TreeChecker {
  const checker = new TreeChecker(context, new Scope(kind));
  for (const capture of context.owner.jsClassCaptures ?? []) checker.declare(capture);
  return checker;
}

function checkJSConstructor(ctor: JSConstructorDef, context: CheckContext): void {
  const checker = withCaptures('jsConstructor', context);
  checker.declareJSParams(ctor.params, ctor.restParam);
  checker.statements(ctor.beforeSuper);
  forEachChild(ctor.superCall, (arg) => checker.expect(arg, AnyType));
  checker.declare(paramDef(names.THIS, AnyType));
  checker.statements(ctor.afterSuper);
}

function checkJSMember(member: JSMemberDef, context: CheckContext): void {
  const { owner } = context;
  if (isScalaClass(owner.kind) && (member.static || member.name.kind !== 'StringLiteral')) {
    context.error('an exported member of a Scala class cannot be static or have a computed name');
  }
  withCaptures('arrow', context).expect(member.name, AnyType);
  const bodyChecker = (): TreeChecker => {
    const checker = withCaptures('method', context);
    if (!member.static) checker.declare(paramDef(names.THIS, thisTypeOf(owner)));
    return checker;
  };
  if (member.kind === 'JSMethodDef') {
    const checker = bodyChecker();
    checker.declareJSParams(member.params, member.restParam);
    return checker.expect(member.body, AnyType, 'the result');
  }
  if (member.getter) bodyChecker().expect(member.getter, AnyType, 'the result');
  if (member.setter) {
    const checker = bodyChecker();
    checker.declareJSParams([member.setter.param], null);
    checker.expect(member.setter.body, VoidType);
  }
}

function checkExport(exported: TopLevelExportDef, context: CheckContext): void {
  const { kind, fields } = context.owner;
  if (!isIdentifierName(exported.name)) context.error('its name is not an identifier');
  switch (exported.kind) {
    case 'jsClass':
      if (kind !== 'JSClass') context.error(`a ${kind} cannot be exported as a class`);
      return;
    case 'module':
      if (kind !== 'ModuleClass' && kind !== 'JSModuleClass')
        context.error(`a ${kind} cannot be exported as an object`);
      return;
    case 'field':
      if (!fields.some((field) => field.name === exported.field && field.static && field.type.kind === 'any')) {
        context.error(`there is no static field ${exported.field} of type any`);
      }
      return;
    case 'method': {
      const checker = new TreeChecker(context, new Scope('method'));
      checker.declareJSParams(exported.params, exported.restParam);
      checker.expect(exported.body, AnyType, 'the result');
    }
  }
}
