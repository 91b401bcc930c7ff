import { symbolOf } from '../../typed/builders.ts';
import type { DefDef, Expr, ValDef } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import { overriddenSymbols } from '../../types/members.ts';
import type { Annotation, ClassSymbol, Sym, TermSymbol } from '../../types/symbols.ts';
import { isGlobalVariableName } from '../identifiers.ts';
import {
  annotationsOf,
  defaultJSName,
  isAnnotation,
  isJSType,
  isNative,
  isSetterName,
  JSAnnotation,
  stringArgument,
} from '../js-types.ts';
import type { Rules } from './rules.ts';

const LOADING = [JSAnnotation.global, JSAnnotation.import, JSAnnotation.globalScope];

/** The annotations that say where a native definition is found. */
export function checkLoadAnnotations(rules: Rules, symbol: Sym): void {
  const found = annotationsOf(symbol).filter((annotation) => LOADING.some((name) => isAnnotation(annotation, name)));
  const first = found.at(0);
  const here = rules.at(first?.span);
  const name = `@${first?.symbol.name}`;
  const { owner } = symbol;
  if (!isNative(symbol)) {
    here.forbid(first, `${name} can only be used on a native definition, one with @js.native.`);
  } else if (symbol.is(Flag.Trait)) {
    here.forbid(first, `A trait cannot have ${name}: nothing of it exists at run time.`);
  } else if (isNative(owner)) {
    here.forbid(first, `A nested native definition cannot have ${name}: it is found through the one around it.`);
  } else if (owner.kind === 'class' && !isJSType(owner)) {
    rules.forbid(!symbol.isStatic, 'A native definition must be at the top level, or in a static object.');
    const choices = symbol.is(Flag.Module) ? '@JSGlobal, @JSImport and @JSGlobalScope' : '@JSGlobal and @JSImport';
    rules
      .at(found.at(1)?.span)
      .forbid(found.length !== 1, `The native ${symbol.name} needs exactly one of ${choices}.`);
    if (first) checkLoadSpec(here, symbol, first);
  }
}

function checkLoadSpec(rules: Rules, symbol: Sym, annotation: Annotation): void {
  const { args } = annotation;
  const name = `@${annotation.symbol.name}`;
  if (isAnnotation(annotation, JSAnnotation.globalScope)) {
    rules.forbid(!symbol.is(Flag.Module), '@JSGlobalScope can only be used on an object.');
    return;
  }
  const isImport = isAnnotation(annotation, JSAnnotation.import);
  const isNamespace = (index: number): boolean => {
    const argument = args[index];
    return isImport && index === 1 && argument.kind === 'reference' && argument.symbol.name === 'Namespace';
  };
  const areLiteral = args.every((_, index) => stringArgument(annotation, index) !== undefined || isNamespace(index));
  if (
    rules.forbid(
      !areLiteral,
      `The arguments of ${name} must be literal strings${isImport ? ', or JSImport.Namespace for the second' : ''}.`,
    )
  )
    return;
  const isUnnamed = args.length === Number(isImport);
  rules.forbid(
    isUnnamed && (symbol.name === 'apply' || isSetterName(symbol.name)),
    `A native definition named ${symbol.name} needs an explicit name in ${name}.`,
  );
  const path = isImport ? stringArgument(annotation, 2) : (stringArgument(annotation, 0) ?? defaultJSName(symbol));
  const variable = path?.split('.')[0];
  rules.forbid(
    variable !== undefined && !isGlobalVariableName(variable),
    `"${variable}" is not a valid name of a JavaScript variable.`,
  );
}

/** A `val` or `def` that is itself `@js.native`. */
export function checkNativeMember(rules: Rules, tree: DefDef | ValDef): void {
  const { symbol } = tree;
  const body = tree.kind === 'def' ? tree.body : tree.value;
  if (rules.forbid(symbol.isLocal, 'A local definition cannot be @js.native.')) return;
  rules.forbid(
    !symbol.isStatic || isJSType(symbol.owner as ClassSymbol),
    'A @js.native val or def must be in a static Scala object.',
  );
  rules.forbid(
    symbol.is(Flag.Mutable | Flag.Lazy) || isSetterName(symbol.name),
    'A var, a lazy val or a setter cannot be @js.native.',
  );
  const overridden = overriddenSymbols(rules.env, symbol).at(0);
  rules.forbid(overridden, `A @js.native member cannot implement or override ${overridden?.fullName}.`);
  if (body) checkNativeBody(rules, symbol, body);
}

export function checkNativeBody(rules: Rules, member: TermSymbol, body: Expr): void {
  const value = body.kind === 'block' && body.statements.length <= 1 ? (body.statements.at(0) ?? body.result) : body;
  const isStub = 'type' in value && symbolOf(value)?.fullName === 'scala.scalajs.js.package.native';
  const isExempt = member.name.includes('$default$');
  rules
    .at(body.span)
    .forbid(!isStub && !isExempt, `${member.name} is implemented in JavaScript, so its body must be js.native.`);
}
