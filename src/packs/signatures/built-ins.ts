/** What the language defines but no class file holds. */
import {
  anyType,
  type ClassSig,
  type FlagName,
  noBounds,
  objectType,
  refTo,
  type TopLevelSig,
  type TypedSig,
  type TypeSig,
  wildcard,
} from './model.ts';

const booleanType = refTo('scala.Boolean');
const intType = refTo('scala.Int');
const stringType = refTo('java.lang.String');
const anyRefType = refTo('scala.AnyRef');

function method(name: string, info: TypeSig): TypedSig {
  return { kind: 'term', name, flags: ['Method'], info };
}

function finalMethod(name: string, info: TypeSig): TypedSig {
  return { kind: 'term', name, flags: ['Method', 'Final'], info };
}

function taking(params: readonly TypeSig[], result: TypeSig): TypeSig {
  return {
    kind: 'method',
    bound: params.map((info) => ({ kind: 'term', name: 'that', flags: ['Param'], info })),
    result,
  };
}

function generic(signature: (param: TypeSig) => TypeSig): TypeSig {
  const param: TypedSig = { kind: 'type', name: 'T0', flags: ['Deferred', 'Param'], info: noBounds };
  return { kind: 'poly', bound: [param], result: signature(refTo(param)) };
}

function universalMethods(): TypedSig[] {
  return [
    finalMethod('==', taking([anyType], booleanType)),
    finalMethod('!=', taking([anyType], booleanType)),
    finalMethod('##', { kind: 'nullary', result: intType }),
  ];
}

function anyMembers(): TypedSig[] {
  const unknown = wildcard('_$1');
  const someClass: TypeSig = {
    kind: 'existential',
    bound: [unknown],
    result: refTo('java.lang.Class', refTo(unknown)),
  };
  return [
    ...universalMethods(),
    method('equals', taking([anyType], booleanType)),
    method('hashCode', taking([], intType)),
    method('toString', taking([], stringType)),
    method('getClass', taking([], someClass)),
    finalMethod(
      'isInstanceOf',
      generic(() => ({ kind: 'nullary', result: booleanType })),
    ),
    finalMethod(
      'asInstanceOf',
      generic((result) => ({ kind: 'nullary', result })),
    ),
  ];
}

function objectMembers(): TypedSig[] {
  return [
    ...universalMethods(),
    finalMethod('eq', taking([anyRefType], booleanType)),
    finalMethod('ne', taking([anyRefType], booleanType)),
    finalMethod(
      'synchronized',
      generic((result) => taking([result], result)),
    ),
  ];
}

function plainClass(name: string, flags: readonly FlagName[], parents: readonly TypeSig[]): ClassSig {
  return { kind: 'class', name, flags, typeParams: [], parents, members: [] };
}

function parameterClass(name: string, parents: (element: TypeSig) => TypeSig[]): ClassSig {
  const param: TypedSig = { kind: 'type', name: 'T0', flags: ['Deferred', 'Param', 'Covariant'], info: noBounds };
  return { ...plainClass(name, ['Final'], parents(refTo(param))), typeParams: [param] };
}

function scalaDefinitions(): (ClassSig | TypedSig)[] {
  return [
    { ...plainClass('Any', ['Abstract'], []), members: anyMembers() },
    plainClass('Nothing', ['Abstract', 'Final'], [anyType]),
    plainClass('Null', ['Abstract', 'Final'], [objectType]),
    plainClass('Singleton', ['Abstract', 'Trait', 'Final'], [anyType]),
    parameterClass('<byname>', () => [anyType]),
    parameterClass('<repeated>', (element) => [objectType, refTo('scala.collection.immutable.Seq', element)]),
    { kind: 'type', name: 'AnyRef', flags: [], info: objectType },
    { kind: 'type', name: '<javaObject>', flags: [], info: objectType },
  ];
}

function amended(fullName: string, definition: ClassSig): ClassSig {
  switch (fullName) {
    case 'java.lang.Object':
      return { ...definition, parents: [anyType], members: [...definition.members, ...objectMembers()] };
    case 'java.lang.String':
      return { ...definition, members: [...definition.members, finalMethod('+', taking([anyType], stringType))] };
    // Value classes may extend these two.
    case 'java.io.Serializable':
    case 'java.lang.Comparable':
      return { ...definition, parents: [anyType] };
    default:
      return definition;
  }
}

export function withBuiltIns(classes: readonly TopLevelSig[]): TopLevelSig[] {
  return [
    ...scalaDefinitions().map((definition) => ({ packageName: 'scala', definition })),
    ...classes.map(({ packageName, definition }) => ({
      packageName,
      definition: definition.kind === 'class' ? amended(`${packageName}.${definition.name}`, definition) : definition,
    })),
  ];
}
