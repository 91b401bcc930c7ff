import type { ClassDef } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import type { ClassSymbol, Sym, TermSymbol } from '../../types/symbols.ts';
import { paramListsOf } from '../../types/types.ts';
import { type Export, exportsOf } from '../exports.ts';
import { isIdentifierName } from '../identifiers.ts';
import { isJSType, isNative, isScalaDefinedJS, isSetterName, stringArgument } from '../js-types.ts';
import { checkSetter, isPrivate, type Rules } from './rules.ts';

export function checkExports(rules: Rules, symbol: Sym): void {
  const exports = exportsOf(symbol);
  if (exports.length === 0) return;
  checkTarget(rules.at(exports[0].annotation?.span), symbol);
  for (const found of exports) checkExport(rules.at(found.annotation?.span), symbol, found);
  const [first, second] = exports.filter(({ kind }) => kind !== 'member');
  rules
    .at(second?.annotation?.span)
    .forbid(
      isField(symbol) && second && (first.kind === 'static' || exports.some(({ kind }) => kind === 'static')),
      'A field that is exported as static cannot also be exported as static or at the top level.',
    );
}

const isField = (symbol: Sym): boolean => symbol.kind === 'term' && !symbol.is(Flag.Method | Flag.Module);
const isHidden = (symbol: Sym): boolean => isPrivate(symbol) || symbol.is(Flag.Local);
const isConstructor = (symbol: Sym): boolean => symbol.kind === 'term' && symbol.isConstructor;

function checkTarget(rules: Rules, symbol: Sym): void {
  const cls = isConstructor(symbol) ? symbol.enclosingClass : symbol.kind === 'class' ? symbol : undefined;
  const { owner } = symbol;
  const isScalaClass = cls !== undefined && !cls.is(Flag.Module) && !isJSType(cls);
  rules.forbid(symbol.is(Flag.Trait), 'A trait cannot be exported.');
  rules.forbid(isNative(symbol), 'A native JS definition cannot be exported.');
  rules.forbid(isHidden(symbol) || (cls && isHidden(cls)), 'Only a public or protected definition can be exported.');
  rules.forbid(
    owner.kind === 'class' && isJSType(owner),
    'A member of a JS type cannot be exported: JavaScript sees it already. Use @JSName to rename it.',
  );
  rules.forbid((cls ?? symbol).isLocal, 'A local definition cannot be exported.');
  rules.forbid(isScalaClass && cls.is(Flag.Abstract), 'An abstract class cannot be exported.');
  rules.forbid(
    symbol.kind === 'class' &&
      !symbol.is(Flag.Module | Flag.Trait) &&
      (isScalaClass ? isPrivate(symbol.constructors[0]) : symbol.constructors.every(isPrivate)),
    'A class whose constructor is private cannot be exported.',
  );
  const method = symbol.kind === 'term' ? symbol : isScalaClass ? cls.constructors.at(0) : undefined;
  if (method) checkParameters(rules, method);
}

function checkParameters(rules: Rules, method: TermSymbol): void {
  const params = rules.paramsOf(method);
  const firstDefault = params.findIndex((param) => param.is(Flag.HasDefault));
  rules.forbid(
    params.slice(0, -1).some((param) => rules.isRepeated(param)),
    'The repeated parameter of an export must be the very last.',
  );
  rules.forbid(
    firstDefault >= 0 &&
      params.slice(firstDefault).some((param) => !param.is(Flag.HasDefault) && !rules.isRepeated(param)),
    'The parameters of an export that have defaults must all be at the end.',
  );
  if (isSetterName(method.name) && params.length > 0) checkSetter(rules, method, 'An exported');
}

function checkExport(rules: Rules, symbol: Sym, { kind, name, annotation }: Export): void {
  const target = isConstructor(symbol) ? symbol.owner : symbol;
  const owner = target.owner as ClassSymbol;
  const isNamed = annotation !== undefined && annotation.args.length > 0;
  const hasParamList = symbol.kind === 'term' && symbol.is(Flag.Method) && paramListsOf(symbol.info).length > 0;
  const isInStaticObject = owner.is(Flag.Module) && (owner.is(Flag.Package) || owner.isStatic);

  rules.forbid(
    annotation?.args.some((_, index) => stringArgument(annotation, index) === undefined),
    'The name and the module of an export must be literal strings.',
  );
  rules.forbid(
    !isNamed && isSetterName(symbol.name) && !hasParamList,
    'An export whose name ends in _= and that is no setter needs an explicit name.',
  );
  rules.forbid(kind !== 'topLevel' && name.includes('__'), 'The name of an export cannot contain a double underscore.');
  rules.forbid(
    kind !== 'topLevel' && !isNamed && symbol.name === 'apply',
    'A member cannot be exported as a function call. For a method named apply, give that name explicitly.',
  );
  if (kind === 'member') {
    rules.forbid(
      owner.is(Flag.Package),
      '@JSExport cannot be used on a top-level class or object. Use @JSExportTopLevel.',
    );

    const takesNothing = hasParamList && rules.paramsOf(symbol).length === 0;
    rules.forbid(
      name === 'toString' && symbol.name !== name && takesNothing,
      'Only toString itself can be exported as toString without parameters.',
    );
    return;
  }
  const where = kind === 'static' ? 'as static' : 'at the top level';
  rules.forbid(symbol.is(Flag.Lazy), `A lazy val cannot be exported ${where}.`);
  if (kind === 'static') {
    const isCompanion =
      isInStaticObject && owner.companion && !owner.companion.is(Flag.Trait) && isScalaDefinedJS(owner.companion);
    rules.forbid(
      !isCompanion,
      'Only the static companion object of a JS class that is not native can export members as static.',
    );
    rules.forbid(target.kind === 'class', 'A class or an object cannot be exported as static.');
    return;
  }
  rules.forbid(
    symbol.is(Flag.Method) && (!hasParamList || isSetterName(symbol.name)),
    'A getter or a setter cannot be exported at the top level.',
  );
  rules.forbid(!isInStaticObject, 'Only a static object can export its members at the top level.');
  rules.forbid(
    !isIdentifierName(name),
    `"${name}" is not a valid JavaScript identifier, as the name of a top-level export must be.`,
  );
}

/** Static fields are set when the class is created, before anything else of the object. */
export function checkStaticFieldOrder(rules: Rules, { body }: ClassDef): void {
  let hasRunCode = false;
  for (const statement of body) {
    if (statement.kind === 'def' || statement.kind === 'class' || statement.kind === 'type') continue;
    if (statement.kind === 'val' && statement.symbol.is(Flag.Lazy)) continue;
    const isStatic = statement.kind === 'val' && exportsOf(statement.symbol).some(({ kind }) => kind === 'static');
    rules
      .at(statement.span)
      .forbid(isStatic && hasRunCode, 'A field with @JSExportStatic must come before all other fields and statements.');
    hasRunCode ||= !isStatic;
  }
}
