/** The rules that Scala.js adds to Scala's: for JavaScript types, native definitions and exports. */
import type { Reporter } from '../../diagnostics.ts';
import { walk } from '../../typed/traverse.ts';
import type { ClassDef, CompilationUnit, DefDef, ValDef } from '../../typed/trees.ts';
import type { Env } from '../../types/env.ts';
import { Flag } from '../../types/flags.ts';
import { annotationsOf, isJSType, isNative } from '../js-types.ts';
import { checkExports, checkStaticFieldOrder } from './exports.ts';
import { checkConstructorDefaults, checkJSClass, checkNesting, checkOverriddenNames } from './js-classes.ts';
import { checkJSMember, checkMemberAnnotations } from './js-members.ts';
import { checkLoadAnnotations, checkNativeMember } from './natives.ts';
import { Rules } from './rules.ts';

export function checkInterop(env: Env, units: readonly CompilationUnit[], reporter: Reporter): void {
  for (const { source, classes } of units) {
    for (const root of classes) {
      walk(root, (tree) => {
        if (tree.kind !== 'class' && tree.kind !== 'def' && tree.kind !== 'val') return;
        checkDefinition(new Rules(env, reporter, source, tree.span), tree);
      });
    }
  }
}

function checkDefinition(rules: Rules, tree: ClassDef | DefDef | ValDef): void {
  const { symbol } = tree;
  const { owner } = symbol;
  const isInJSType = owner.kind === 'class' && isJSType(owner);
  const isAnnotated = annotationsOf(symbol).length > 0;
  checkExports(rules.about('js-export'), symbol);
  if (isAnnotated) {
    checkMemberAnnotations(rules.about('js-member'), symbol, isInJSType);
    checkLoadAnnotations(rules.about('js-native'), symbol);
  }
  if (tree.kind === 'class') return checkClass(rules.about('js-class'), tree, isInJSType);
  if (isAnnotated && isNative(symbol)) checkNativeMember(rules.about('js-native'), tree);
  else if (isInJSType && !symbol.is(Flag.Synthetic)) checkJSMember(rules.about('js-member'), tree);
}

function checkClass(rules: Rules, definition: ClassDef, isInJSType: boolean): void {
  const { symbol, paramAccessors } = definition;
  if (isInJSType) checkNesting(rules, symbol);
  checkConstructorDefaults(rules, symbol);
  if (isJSType(symbol)) {
    checkJSClass(rules, definition);
    checkOverriddenNames(rules, symbol);
  } else {
    rules.forbid(isNative(symbol), `${symbol.name} cannot be @js.native, because it does not extend js.Any.`);
    if (symbol.is(Flag.Module)) checkStaticFieldOrder(rules.about('js-export'), definition);
  }
  for (const accessor of paramAccessors) checkExports(rules.about('js-export').at(accessor.origin?.span), accessor);
}
