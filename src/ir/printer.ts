/** Prints the IR for people to read, in a notation close to Scala's. */
import type {
  ClassDef,
  FieldDef,
  JSFieldDef,
  JSMemberDef,
  JSNativeLoadSpec,
  MethodDef,
  TopLevelExportDef,
} from './definitions.ts';
import { showTypeRef, THIS } from './names.ts';
import type { JSArgument, ParamDef, Tree } from './trees.ts';
import { showType } from './types.ts';

const braces = (lines: readonly string[]): string =>
  lines.length === 0 ? '{}' : `{\n${lines.join('\n').replace(/^/gm, '  ')}\n}`;
const showBlock = (tree: Tree): string => braces(tree.kind === 'Block' ? tree.stats.map(showTree) : [showTree(tree)]);
const showArgument = (arg: JSArgument): string =>
  arg.kind === 'JSSpread' ? `...${showTree(arg.items)}` : showTree(arg);
const showList = (args: readonly JSArgument[]): string => args.map(showArgument).join(', ');
const showLocal = (name: string): string => (name === THIS ? 'this' : name);
const showParam = ({ name, type, mutable }: ParamDef): string =>
  `${mutable ? 'var ' : ''}${showLocal(name)}: ${showType(type)}`;
const showNumber = (value: number): string => (Object.is(value, -0) ? '-0' : String(value));

function showParams(params: readonly ParamDef[], restParam: ParamDef | null = null): string {
  return `(${[...params.map(showParam), ...(restParam ? [`...${showParam(restParam)}`] : [])].join(', ')})`;
}

export function showTree(tree: Tree): string {
  const show = showTree;
  switch (tree.kind) {
    case 'VarDef':
      return `${tree.mutable ? 'var' : 'val'} ${tree.name}: ${showType(tree.varType)} = ${show(tree.rhs)}`;
    case 'Skip':
      return '<skip>';
    case 'Block':
      return showBlock(tree);
    case 'Labeled':
      return `${tree.label}[${showType(tree.type)}]: ${showBlock(tree.body)}`;
    case 'Return':
      return `return@${tree.label} ${show(tree.expr)}`;
    case 'Assign':
      return `${show(tree.lhs)} = ${show(tree.rhs)}`;
    case 'If':
    case 'LinkTimeIf': {
      const head = `${tree.kind === 'If' ? 'if' : 'link-time if'} (${show(tree.cond)}) ${showBlock(tree.thenp)}`;
      if (tree.elsep.kind === 'Skip') return head;
      return `${head} else ${tree.elsep.kind === 'If' ? show(tree.elsep) : showBlock(tree.elsep)}`;
    }
    case 'While':
      return `while (${show(tree.cond)}) ${showBlock(tree.body)}`;
    case 'ForIn':
      return `for (${tree.keyName} in ${show(tree.obj)}) ${showBlock(tree.body)}`;
    case 'TryCatch':
      return `try ${showBlock(tree.block)} catch (${tree.errorName}) ${showBlock(tree.handler)}`;
    case 'TryFinally':
      return `try ${showBlock(tree.block)} finally ${showBlock(tree.finalizer)}`;
    case 'Match': {
      const cases = tree.cases.map(({ values, body }) => `case ${values.map(show).join(' | ')} => ${show(body)}`);
      return `match (${show(tree.selector)}) ${braces([...cases, `default => ${show(tree.defaultCase)}`])}`;
    }
    case 'JSAwait':
      return `await(${show(tree.arg)})`;
    case 'Debugger':
      return 'debugger';
    case 'New':
      return `new ${tree.className}.${tree.ctor}(${showList(tree.args)})`;
    case 'LoadModule':
    case 'LoadJSModule':
      return `mod:${tree.className}`;
    case 'StoreModule':
      return '<storeModule>';
    case 'Select':
      return `${show(tree.qualifier)}.${tree.className}::${tree.field}`;
    case 'SelectStatic':
      return `${tree.className}::${tree.field}`;
    case 'SelectJSNativeMember':
      return `${tree.className}::${tree.member}`;
    case 'Apply':
      return `${show(tree.receiver)}.${tree.method}(${showList(tree.args)})`;
    case 'ApplyStatically':
    case 'ApplyStatic': {
      const receiver = tree.kind === 'ApplyStatically' ? `${show(tree.receiver)}.` : '';
      const access = tree.namespace.startsWith('private') ? 'private::' : '';
      return `${receiver}${tree.className}::${access}${tree.method}(${showList(tree.args)})`;
    }
    case 'ApplyDynamicImport':
      return `dynamicImport ${tree.className}::${tree.method}(${showList(tree.args)})`;
    case 'ApplyTypedClosure':
      return `${show(tree.fun)}(${showList(tree.args)})`;
    case 'NewLambda': {
      const { superClass, interfaces, method } = tree.descriptor;
      return `<newLambda>(${[superClass, ...interfaces].join(' with ')}, ${method}, ${show(tree.fun)})`;
    }
    case 'UnaryOp':
      return `${tree.op}(${show(tree.arg)})`;
    case 'BinaryOp':
    case 'JSBinaryOp':
      return `(${show(tree.lhs)} ${tree.op} ${show(tree.rhs)})`;
    case 'NewArray':
      return `new ${showTypeRef(tree.typeRef)}(${show(tree.length)})`;
    case 'ArrayValue':
      return `${showTypeRef(tree.typeRef)}(${showList(tree.elems)})`;
    case 'ArraySelect':
      return `${show(tree.array)}(${show(tree.index)})`;
    case 'IsInstanceOf':
      return `${show(tree.expr)}.isInstanceOf[${showType(tree.testType)}]`;
    case 'AsInstanceOf':
      return `${show(tree.expr)}.asInstanceOf[${showType(tree.type)}]`;
    case 'JSNew':
      return `new (${show(tree.ctor)})(${showList(tree.args)})`;
    case 'JSPrivateSelect':
      return `${show(tree.qualifier)}.#${tree.className}::${tree.field}`;
    case 'JSSelect':
      return `${show(tree.qualifier)}[${show(tree.item)}]`;
    case 'JSFunctionApply':
      return `(0, ${show(tree.fun)})(${showList(tree.args)})`;
    case 'JSMethodApply':
      return `${show(tree.receiver)}[${show(tree.method)}](${showList(tree.args)})`;
    case 'JSSuperSelect':
      return `super(${show(tree.superClass)})::${show(tree.receiver)}[${show(tree.item)}]`;
    case 'JSSuperMethodCall':
      return `super(${show(tree.superClass)})::${show(tree.receiver)}[${show(tree.method)}](${showList(tree.args)})`;
    case 'JSSuperConstructorCall':
      return `super(${showList(tree.args)})`;
    case 'JSImportCall':
      return `import(${show(tree.arg)})`;
    case 'JSNewTarget':
      return 'new.target';
    case 'JSImportMeta':
      return 'import.meta';
    case 'LoadJSConstructor':
      return `constructorOf[${tree.className}]`;
    case 'JSDelete':
      return `delete ${show(tree.qualifier)}[${show(tree.item)}]`;
    case 'JSUnaryOp':
      return `(${tree.op} ${show(tree.arg)})`;
    case 'JSArrayConstr':
      return `[${showList(tree.items)}]`;
    case 'JSObjectConstr':
      return braces(tree.fields.map(({ key, value }) => `[${show(key)}]: ${show(value)}`));
    case 'JSGlobalRef':
      return `global:${tree.name}`;
    case 'JSTypeOfGlobalRef':
      return `(typeof global:${tree.name})`;
    case 'CreateJSClass':
      return `createJSClass[${tree.className}](${showList(tree.captureValues)})`;
    case 'Undefined':
      return 'undefined';
    case 'Null':
      return 'null';
    case 'BooleanLiteral':
      return String(tree.value);
    case 'IntLiteral':
      return showNumber(tree.value);
    case 'CharLiteral':
      return `'${JSON.stringify(String.fromCharCode(tree.value)).slice(1, -1)}'`;
    case 'ByteLiteral':
    case 'ShortLiteral':
    case 'FloatLiteral':
    case 'DoubleLiteral':
      return showNumber(tree.value) + tree.type.kind[0];
    case 'LongLiteral':
      return `${tree.value}L`;
    case 'StringLiteral':
      return JSON.stringify(tree.value);
    case 'ClassOf':
      return `classOf[${showTypeRef(tree.typeRef)}]`;
    case 'LinkTimeProperty':
      return `<linkTimeProperty>(${tree.name})`;
    case 'VarRef':
      return showLocal(tree.name);
    case 'Closure': {
      const captures = tree.captureParams.map((param, i) => `${showParam(param)} = ${show(tree.captureValues[i])}`);
      const head = `${tree.async ? 'async ' : ''}${tree.flavor}-lambda<${captures.join(', ')}>`;
      return `${head}${showParams(tree.params, tree.restParam)}: ${showType(tree.resultType)} = ${showBlock(tree.body)}`;
    }
  }
}

export function showMethod({ namespace, name, params, resultType, body }: MethodDef): string {
  const head = `${namespace === 'public' ? '' : `${namespace} `}def ${name}${showParams(params)}: ${showType(resultType)}`;
  return `${head} = ${body ? showBlock(body) : '<abstract>'}`;
}

function showField(field: FieldDef | JSFieldDef): string {
  const name = field.kind === 'FieldDef' ? field.name : `[${showTree(field.name)}]`;
  return `${field.static ? 'static ' : ''}${field.mutable ? 'var' : 'val'} ${name}: ${showType(field.type)}`;
}

function showJSMember(member: JSMemberDef): string[] {
  const head = (keyword: string): string => `${member.static ? 'static ' : ''}${keyword} [${showTree(member.name)}]`;
  if (member.kind === 'JSMethodDef') {
    return [`${head('def')}${showParams(member.params, member.restParam)} = ${showBlock(member.body)}`];
  }
  const { getter, setter } = member;
  return [
    ...(getter ? [`${head('get')} = ${showBlock(getter)}`] : []),
    ...(setter ? [`${head('set')}${showParams([setter.param])} = ${showBlock(setter.body)}`] : []),
  ];
}

function showLoadSpec(spec: JSNativeLoadSpec): string {
  const path = spec.path.map((name) => `[${JSON.stringify(name)}]`).join('');
  if (spec.kind === 'global') return `global:${spec.name}${path}`;
  return `import(${spec.module})${path}${spec.globalFallback ? ` or ${showLoadSpec(spec.globalFallback)}` : ''}`;
}

function showExport(exported: TopLevelExportDef): string {
  const head = `export ${exported.kind} "${exported.name}" from "${exported.moduleID}"`;
  if (exported.kind === 'field') return `${head} = ${exported.field}`;
  if (exported.kind !== 'method') return head;
  return `${head}${showParams(exported.params, exported.restParam)} = ${showBlock(exported.body)}`;
}

export function showClass(classDef: ClassDef): string {
  const { jsClassCaptures, superClass, jsSuperClass, interfaces, jsNativeLoadSpec, jsConstructor: ctor } = classDef;
  const head = [
    `${classDef.kind} ${classDef.name}${jsClassCaptures ? showParams(jsClassCaptures) : ''}`,
    superClass && `extends ${superClass}`,
    jsSuperClass && `via ${showTree(jsSuperClass)}`,
    interfaces.length > 0 && `implements ${interfaces.join(', ')}`,
    jsNativeLoadSpec && `from ${showLoadSpec(jsNativeLoadSpec)}`,
  ];
  const ctorBody = ctor && braces([...ctor.beforeSuper, ctor.superCall, ...ctor.afterSuper].map(showTree));
  const members = [
    ...classDef.fields.map(showField),
    ...classDef.methods.map(showMethod),
    ...(ctor ? [`constructor${showParams(ctor.params, ctor.restParam)} = ${ctorBody}`] : []),
    ...classDef.jsMembers.flatMap(showJSMember),
    ...classDef.jsNativeMembers.map(({ name, loadSpec }) => `native ${name} from ${showLoadSpec(loadSpec)}`),
    ...classDef.topLevelExports.map(showExport),
  ];
  return `${head.filter(Boolean).join(' ')} ${braces(members)}`;
}
