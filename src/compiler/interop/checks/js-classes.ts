import type { ClassDef } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import { baseClasses, isSubClass, parentClasses } from '../../types/hierarchy.ts';
import { matchingDeclaration } from '../../types/members.ts';
import { Name } from '../../types/names.ts';
import type { ClassSymbol, TermSymbol } from '../../types/symbols.ts';
import { callingConventionOf, isJSType, isNative, jsNameOf } from '../js-types.ts';
import { isPrivate, type Rules } from './rules.ts';

export function checkJSClass(rules: Rules, { symbol: cls }: ClassDef): void {
  const { defs } = rules.env;
  const native = isNative(cls);
  const isTrait = cls.is(Flag.Trait);
  rules.forbid(cls.name === Name.packageObject && cls.is(Flag.Module), 'A package object cannot extend js.Any.');
  rules.forbid(cls.is(Flag.Case), 'A class or object that extends js.Any cannot have the modifier `case`.');
  rules.forbid(
    cls.annotation('scala.scalajs.reflect.annotation.EnableReflectiveInstantiation'),
    '@EnableReflectiveInstantiation cannot be used on a type that extends js.Any.',
  );
  rules.forbid(native && cls.isLocal, 'A local definition cannot be @js.native.');
  rules.forbid(!native && !isTrait && cls.isLocal && cls.is(Flag.Abstract), 'A local JS class cannot be abstract.');

  const parents = parentClasses(cls);
  for (const parent of parents) {
    if (parent === defs.object.symbol || parent.fullName === 'scala.Dynamic') continue;
    rules.forbid(
      !isJSType(parent),
      `The JS type ${cls.name} cannot extend ${parent.name}, which does not extend js.Any.`,
    );
    rules.forbid(
      !native && parent.is(Flag.Trait) && isNative(parent) && parent.fullName !== 'scala.scalajs.js.Any',
      `${cls.name} is not native, so it cannot directly extend the native JS trait ${parent.name}.\n` +
        `Remove @js.native from ${parent.name}, and leave its members abstract.`,
    );
  }
  rules.forbid(
    !native && !isTrait && parents[0] === defs.object.symbol,
    `The JS class ${cls.name} must extend a JS class, such as js.Object.`,
  );
  const [primary] = cls.constructors;
  if (native && primary && !cls.is(Flag.Module)) checkNativeConstructor(rules, primary);
}

export function checkConstructorDefaults(rules: Rules, cls: ClassSymbol): void {
  if (!cls.companion || !isNative(cls.companion) || isNative(cls)) return;
  rules.forbid(
    cls.constructors.some((constructor) => rules.paramsOf(constructor).some((param) => param.is(Flag.HasDefault))),
    'A constructor cannot have default parameters where the companion of its class is a native JS object.',
  );
}

export function checkNativeConstructor(rules: Rules, constructor: TermSymbol): void {
  rules.forbid(
    isPrivate(constructor) && !constructor.is(Flag.Local),
    'A native JS class cannot have a private constructor. Use `private[this]` for one that only the facade needs.',
  );
}

/** For a class, trait or object that is a member of a JS type. */
export function checkNesting(rules: Rules, cls: ClassSymbol): void {
  const { owner } = cls;
  if (cls.is(Flag.Synthetic)) return;
  if (!isNative(owner)) {
    rules.forbid(isNative(cls), 'A JS type that is not native cannot have native members.');
    rules.forbid(
      owner.is(Flag.Trait) && !cls.is(Flag.Trait),
      'A JS trait that is not native cannot contain classes or objects.',
    );
  } else if (
    !rules.forbid(!isJSType(cls), 'A native JS type can only contain types that extend js.Any.') &&
    !isNative(cls)
  ) {
    rules.forbid(!owner.is(Flag.Module), 'A native JS class or trait can only contain native types.');
    rules.forbid(!cls.is(Flag.Trait), 'A native JS object cannot contain classes or objects that are not native.');
  }
}

function describeUse(member: TermSymbol): string {
  const convention = callingConventionOf(member);
  const name = jsNameOf(member);
  const shown = typeof name === 'string' ? `'${name}'` : name.fullName;
  if (convention === 'getter' || convention === 'setter') return `the property ${shown}`;
  if (convention === 'method') return `the method ${shown}`;
  return {
    call: 'a function call',
    operator: 'an operator',
    bracketAccess: 'a bracket access',
    bracketCall: 'a bracket call',
  }[convention];
}

/** A member must be the same thing in JavaScript as those it overrides. */
export function checkOverriddenNames(rules: Rules, cls: ClassSymbol): void {
  const { env } = rules;
  const ancestors = baseClasses(cls).filter((base) => base !== cls && isJSType(base));
  // Parents that know nothing of each other can clash too.
  const inherited = parentClasses(cls).filter(isJSType).length > 1 ? ancestors.filter((base) => base.origin) : [];
  for (const member of [cls, ...inherited].flatMap(({ decls }) => decls.all)) {
    if (member.kind !== 'term' || member.isConstructor || member.is(Flag.Private | Flag.Synthetic | Flag.Setter))
      continue;
    const isOwn = member.owner === cls;
    const here = isOwn ? rules.at(member.origin?.span) : rules;
    for (const base of ancestors) {
      const other = matchingDeclaration(env, cls.thisType, member, base);
      if (other?.kind !== 'term' || other.is(Flag.Private) || (!isOwn && isSubClass(member.enclosingClass, base)))
        continue;
      here.forbid(
        describeUse(member) !== describeUse(other),
        `${member.name} is ${describeUse(member)} in JavaScript, but it overrides a member of ${base.name} that is ${describeUse(other)}.`,
      );
      if (!isOwn) continue;
      const isOptional = (term: TermSymbol): boolean =>
        term.owner.is(Flag.Trait) && !isNative(term.owner) && !term.is(Flag.Deferred);
      here.forbid(
        isOptional(member) && !other.is(Flag.Deferred) && !isOptional(other),
        `A JS trait that is not native cannot override the concrete member ${member.name} of ${base.name}.`,
      );
      const hasDefault = (term: TermSymbol): boolean => rules.paramsOf(term).some((param) => param.is(Flag.HasDefault));
      const ownsDefaults = cls.decls.all.some(({ name }) => name.startsWith(`${member.name}$default$`));
      here.forbid(
        isNative(base) &&
          !isNative(cls) &&
          !cls.is(Flag.Trait) &&
          !member.is(Flag.Deferred) &&
          hasDefault(other) &&
          !ownsDefaults,
        `${member.name} overrides a native method with default arguments, so it must repeat those defaults.`,
      );
    }
  }
}
