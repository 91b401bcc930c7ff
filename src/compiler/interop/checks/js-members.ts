import { symbolOf } from '../../typed/builders.ts';
import type { DefDef, Expr, Statement, ValDef } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import type { ClassSymbol, Sym, TermSymbol } from '../../types/symbols.ts';
import { finalResultOf, paramListsOf } from '../../types/types.ts';
import { classOf } from '../../types/views.ts';
import {
  annotationsOf,
  callingConventionOf,
  extendsJS,
  findAnnotation,
  isAnnotation,
  isNative,
  isOperatorName,
  JSAnnotation,
} from '../js-types.ts';
import { checkNativeConstructor } from './js-classes.ts';
import { checkNativeBody } from './natives.ts';
import { checkSetter, isPrivate, type Rules } from './rules.ts';

const NAMING = [JSAnnotation.name, JSAnnotation.operator, JSAnnotation.bracketAccess, JSAnnotation.bracketCall];

/** The annotations that say how JavaScript calls a member. */
export function checkMemberAnnotations(rules: Rules, symbol: Sym, isInJSType: boolean): void {
  for (const { symbol: cls, span } of annotationsOf(symbol)) {
    rules
      .at(span)
      .forbid(
        cls.fullName.startsWith('scala.scalajs.js.annotation.internal.'),
        `@${cls.name} is for the compiler's own use.`,
      );
  }
  const found = annotationsOf(symbol).filter((annotation) => NAMING.some((name) => isAnnotation(annotation, name)));
  rules
    .at(found.at(1)?.span)
    .forbid(
      found.length > 1,
      'A member can have only one of @JSName, @JSOperator, @JSBracketAccess and @JSBracketCall.',
    );
  for (const annotation of found) {
    const here = rules.at(annotation.span);
    const name = `@${annotation.symbol.name}`;
    here.forbid(!isInJSType, `${name} can only be used on a member of a JS type.`);
    here.forbid(symbol.is(Flag.Trait), `${name} cannot be used on a trait.`);
    here.forbid(
      isInJSType && !isNative(symbol.owner) && isPrivate(symbol),
      `${name} cannot be used on a private member.`,
    );
    if (!isAnnotation(annotation, JSAnnotation.name)) {
      here.forbid(!symbol.is(Flag.Method), `${name} can only be used on a method.`);
      continue;
    }
    const argument = annotation.args.at(0);
    const target = argument?.kind === 'reference' ? argument.symbol : undefined;
    const isSymbol = target?.isStatic && classOf(rules.env, finalResultOf(target.info))?.name === 'Symbol';
    here.forbid(
      argument?.kind !== 'constant' && !isSymbol,
      'The argument of @JSName must be a literal string, or a static and stable js.Symbol.',
    );
    here.forbid(
      isSymbol && symbol.kind === 'class' && isNative(symbol) && symbol.isStatic,
      'A nested native class or object cannot be named by a js.Symbol.',
    );
    here.warn(
      isSymbol && target?.owner === symbol.owner && !isNative(symbol.owner),
      'This symbol belongs to the very object whose member it names, so creating the object will overflow the stack.',
    );
  }
}

export function checkJSMember(rules: Rules, tree: DefDef | ValDef): void {
  const { symbol } = tree;
  const owner = symbol.owner as ClassSymbol;
  const body = tree.kind === 'def' ? tree.body : tree.value;
  if (symbol.isConstructor) {
    if (isNative(owner)) checkAuxiliaryConstructor(rules, symbol, body as Expr);
    return;
  }
  rules.forbid(symbol.annotation('scala.native'), 'A method of a JS type cannot be @native.');
  if (!isPrivate(symbol) || isNative(owner)) checkConvention(rules, symbol, owner);
  const arity = rules.paramsOf(symbol).length;
  const isUniversal =
    symbol.is(Flag.Override) &&
    ((symbol.name === 'equals' && arity === 1) || (symbol.name === 'hashCode' && arity === 0));
  rules.warn(
    isUniversal,
    `Overriding ${symbol.name} in a JS class changes neither how it is compared nor its hash code.`,
  );

  if (isNative(owner)) {
    rules.forbid(
      isPrivate(symbol),
      'A native JS type cannot have private members. Use a public member of a private facade.',
    );
    if (body) checkNativeBody(rules, symbol, body);
  } else if (owner.is(Flag.Trait)) {
    checkTraitMember(rules, symbol, body);
  } else if (isPrivate(symbol)) {
    const isOverloaded = symbol.is(Flag.Method) && owner.decls.terms(symbol.name).length > 1;
    rules.forbid(isOverloaded, 'A private method of a JS class cannot be overloaded. Give it a name of its own.');
    rules.forbid(
      !symbol.is(Flag.Private | Flag.Final),
      'A member of a JS class that is private to a package or class must be final.',
    );
  }
}

function checkAuxiliaryConstructor(rules: Rules, constructor: TermSymbol, body: Expr): void {
  checkNativeConstructor(rules, constructor);
  const [call, ...rest] = body.kind === 'block' ? body.statements : [body];
  const callsPrimary = call.kind !== 'apply' || symbolOf(call) === constructor.enclosingClass.constructors[0];
  const doesMore = rest.length > 0 || (body.kind === 'block' && !isEmpty(body.result));
  rules.forbid(
    !callsPrimary || doesMore,
    'An auxiliary constructor of a native JS class may only call the primary constructor.',
  );
}

function isEmpty(code: Statement): boolean {
  return code.kind === 'literal' || (code.kind === 'block' && [...code.statements, code.result].every(isEmpty));
}

function checkConvention(rules: Rules, member: TermSymbol, owner: ClassSymbol): void {
  const native = isNative(owner);
  const params = rules.paramsOf(member);
  const arePlain = params.every((param) => !rules.isRepeated(param) && !param.is(Flag.HasDefault));
  switch (callingConventionOf(member)) {
    case 'getter':
      rules.forbid(
        member.name === 'apply' && !findAnnotation(member, JSAnnotation.name),
        'A member named apply stands for a function call, so it needs a parameter list. For a property, add @JSName("apply").',
      );
      return;
    case 'setter':
      return checkSetter(rules, member, 'A JS');
    case 'call': {
      if (native) return;
      const isFunctionType = owner.is(Flag.Trait) && extendsJS(owner, 'Function');
      rules.forbid(
        !member.is(Flag.Deferred),
        'A JS class that is not native cannot be called. Add @JSName("apply") for a method of that name.',
      );
      rules.forbid(
        !isFunctionType,
        'An abstract `apply` without @JSName must be the one method of a trait that extends js.Function.',
      );
      return;
    }
    case 'operator':
      rules.forbid(
        !native,
        `A JS type that is not native cannot define the operator ${member.name}. Give the method a @JSName.`,
      );
      rules.forbid(
        !isOperatorName(member.name, params.length),
        `${member.name} with ${params.length} parameters is no JavaScript operator.`,
      );
      rules.forbid(!arePlain, 'An operator cannot have repeated or default parameters.');
      rules.warn(
        native && !findAnnotation(member, JSAnnotation.operator),
        `${member.name} is named like a JavaScript operator, so it should have @JSOperator or @JSName.`,
      );
      return;
    case 'bracketAccess':
      rules.forbid(!native, '@JSBracketAccess can only be used in a native JS type.');
      rules.forbid(
        params.length !== 1 && params.length !== 2,
        'A @JSBracketAccess method must have one or two parameters.',
      );
      rules.forbid(
        params.length === 2 && !rules.returnsUnit(member),
        'A @JSBracketAccess method with two parameters must return Unit.',
      );
      rules.forbid(!arePlain, 'A @JSBracketAccess method cannot have repeated or default parameters.');
      return;
    case 'bracketCall':
      rules.forbid(!native, '@JSBracketCall can only be used in a native JS type.');
      rules.forbid(
        params.length === 0 || rules.isRepeated(params[0]),
        'A @JSBracketCall method needs a first parameter that is not repeated.',
      );
  }
}

/** Nothing of a JS trait exists at run time, so it cannot implement anything. */
function checkTraitMember(rules: Rules, member: TermSymbol, body: Expr | undefined): void {
  const isDefault = member.name.includes('$default$');
  rules.forbid(isPrivate(member), 'A JS trait that is not native cannot have private members.');
  rules.forbid(member.is(Flag.Lazy), 'A JS trait that is not native cannot have lazy values.');
  if (member.is(Flag.Deferred) || !body) return;
  rules.forbid(
    !isDefault && member.is(Flag.Method) && paramListsOf(member.info).length > 0,
    `${member.name} must be abstract: a JS trait that is not native cannot implement a method with parentheses.`,
  );
  rules.forbid(
    !isUndefined(body),
    isDefault
      ? 'A default argument in a JS trait that is not native must be js.undefined.'
      : `${member.name} must be abstract or js.undefined: a JS trait that is not native cannot hold other values.`,
  );
}

/** The typer may have wrapped it in a conversion between union types. */
function isUndefined(expr: Expr): boolean {
  if (expr.kind === 'ascription') return isUndefined(expr.value);
  if (symbolOf(expr)?.fullName === 'scala.scalajs.js.package.undefined') return true;
  if (expr.kind !== 'apply' || symbolOf(expr)?.owner.name !== '|') return false;
  return expr.args.some(isUndefined) || isUndefined(expr.fun);
}
