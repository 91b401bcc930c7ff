/** What kind of JavaScript type a class is, and how JavaScript sees the members of one. */
import { Flag } from '../types/flags.ts';
import { baseClasses } from '../types/hierarchy.ts';
import type { Annotation, ClassSymbol, Sym, TermSymbol } from '../types/symbols.ts';
import { paramListsOf } from '../types/types.ts';

const ANNOTATIONS = 'scala.scalajs.js.annotation';

export const JSAnnotation = {
  native: 'scala.scalajs.js.package.native',
  name: `${ANNOTATIONS}.JSName`,
  global: `${ANNOTATIONS}.JSGlobal`,
  globalScope: `${ANNOTATIONS}.JSGlobalScope`,
  import: `${ANNOTATIONS}.JSImport`,
  bracketAccess: `${ANNOTATIONS}.JSBracketAccess`,
  bracketCall: `${ANNOTATIONS}.JSBracketCall`,
  operator: `${ANNOTATIONS}.JSOperator`,
  export: `${ANNOTATIONS}.JSExport`,
  exportAll: `${ANNOTATIONS}.JSExportAll`,
  exportStatic: `${ANNOTATIONS}.JSExportStatic`,
  exportTopLevel: `${ANNOTATIONS}.JSExportTopLevel`,
} as const;

/** Whether a class has an ancestor in the package `scala.scalajs.js` with this name. */
export function extendsJS(cls: ClassSymbol, name: string): boolean {
  return baseClasses(cls).some(
    (base) => base.name === name && !base.is(Flag.Module) && base.fullName === `scala.scalajs.js.${name}`,
  );
}

/** Its values are plain JavaScript values, of which the IR knows nothing. */
export function isJSType(cls: ClassSymbol): boolean {
  return !cls.is(Flag.Java | Flag.Package) && (extendsJS(cls, 'Any') || (cls.name === '|' && extendsJS(cls, '|')));
}

/** An object's annotations may sit on the object or on its class. */
export function annotationsOf(symbol: Sym): readonly Annotation[] {
  const twin = symbol.kind === 'class' ? symbol.module : symbol.kind === 'term' ? symbol.moduleClass : undefined;
  if (symbol.annotations.length > 0) return symbol.annotations;
  return twin?.annotations ?? (symbol.kind === 'term' && symbol.is(Flag.Setter) ? variableOf(symbol).annotations : []);
}

export function findAnnotation(symbol: Sym, fullName: string): Annotation | undefined {
  return annotationsOf(symbol).find((annotation) => isAnnotation(annotation, fullName));
}

export function isAnnotation({ symbol }: Annotation, fullName: string): boolean {
  return fullName.endsWith(symbol.name) && symbol.fullName === fullName;
}

export function stringArgument(annotation: Annotation, index: number): string | undefined {
  const argument = annotation.args.at(index);
  return argument?.kind === 'constant' && argument.constant.tag === 'string' ? argument.constant.value : undefined;
}

/** The `var` that a setter belongs to. */
export function variableOf(setter: TermSymbol): TermSymbol {
  return setter.enclosingClass.decls.terms(setter.name.slice(0, -2)).find((term) => !term.is(Flag.Method)) ?? setter;
}

export function isNative(symbol: Sym): boolean {
  return findAnnotation(symbol, JSAnnotation.native) !== undefined;
}

/** A class, trait or object that extends `js.Any` and is implemented in Scala. */
export function isScalaDefinedJS(cls: ClassSymbol): boolean {
  return isJSType(cls) && !isNative(cls);
}

/** Whether a member of a JS type is a JavaScript member. The private ones of a class written in Scala are not. */
export function isExposed(member: Sym): boolean {
  if (isNative(member.owner)) return true;
  const isPrivate = member.is(Flag.Private) || (member.privateWithin !== undefined && !member.is(Flag.Protected));
  return !isPrivate && !member.name.includes('$default$');
}

/** A string, or the static value that holds a `js.Symbol`. */
export type JSName = string | TermSymbol;

export function isSetterName(name: string): boolean {
  return name.endsWith('_=');
}

export function defaultJSName(symbol: Sym): string {
  return symbol.kind === 'term' && isSetterName(symbol.name) ? symbol.name.slice(0, -2) : symbol.name;
}

export function jsNameOf(symbol: Sym): JSName {
  const annotation = findAnnotation(symbol, JSAnnotation.name);
  if (!annotation) return defaultJSName(symbol);
  const [argument] = annotation.args;
  return argument?.kind === 'reference' ? argument.symbol : (stringArgument(annotation, 0) ?? defaultJSName(symbol));
}

const UNARY_OPERATORS = new Set(['unary_+', 'unary_-', 'unary_~', 'unary_!']);
const IMPLIED_OPERATORS = new Set('+ - * / % << >> >>> & | ^ < > <= >= && ||'.split(' '));

export function isOperatorName(name: string, arity: number): boolean {
  return arity === 0 ? UNARY_OPERATORS.has(name) : arity === 1 && (IMPLIED_OPERATORS.has(name) || name === '**');
}

export type CallingConvention = 'getter' | 'setter' | 'method' | 'call' | 'operator' | 'bracketAccess' | 'bracketCall';

/** What a use of a member of a JS type turns into. */
export function callingConventionOf(member: TermSymbol): CallingConvention {
  if (findAnnotation(member, JSAnnotation.bracketAccess)) return 'bracketAccess';
  if (findAnnotation(member, JSAnnotation.bracketCall)) return 'bracketCall';
  if (findAnnotation(member, JSAnnotation.operator)) return 'operator';
  const paramLists = member.is(Flag.Method) ? paramListsOf(member.info) : [];
  if (!findAnnotation(member, JSAnnotation.name)) {
    if (member.name === 'apply' && paramLists.length > 0) return 'call';
    if (member.name !== '**' && isOperatorName(member.name, paramLists.flat().length)) return 'operator';
  }
  return paramLists.length === 0 ? 'getter' : isSetterName(member.name) ? 'setter' : 'method';
}

/** The method or constructor one of whose defaults a method computes. */
export function ownerOfDefault(getter: TermSymbol): TermSymbol | undefined {
  const end = getter.name.lastIndexOf('$default$');
  if (end < 0 || getter.owner.kind !== 'class') return undefined;
  const name = getter.name.slice(0, end);
  const candidates = name === '<init>' ? getter.owner.companion?.constructors : getter.owner.decls.terms(name);
  const hasDefaults = (method: TermSymbol): boolean =>
    paramListsOf(method.info).some((params) => params.some((param) => param.is(Flag.HasDefault)));
  return candidates?.find(hasDefaults) ?? candidates?.[0];
}
