/** `js.use(x).as[T]` is a cast that first checks that the class of `x` exports what the facade `T` declares. */
import { error, type Reporter } from '../../diagnostics.ts';
import { walk } from '../../typed/traverse.ts';
import type { CompilationUnit } from '../../typed/trees.ts';
import type { Env } from '../../types/env.ts';
import { Flag } from '../../types/flags.ts';
import { baseTypeArgs } from '../../types/hierarchy.ts';
import { allDeclarations, allTerms } from '../../types/members.ts';
import { showType } from '../../types/show.ts';
import { memberType } from '../../types/substitution.ts';
import { isSubType } from '../../types/subtyping.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { finalResultOf, paramListsOf, type Type } from '../../types/types.ts';
import { classOf } from '../../types/views.ts';
import { exportsOf } from '../exports.ts';
import { isJSType, jsNameOf } from '../js-types.ts';

export function checkUses(env: Env, { source, classes }: CompilationUnit, reporter: Reporter): void {
  for (const root of classes) {
    walk(root, (tree) => {
      if (
        tree.kind !== 'typeApply' ||
        tree.fun.kind !== 'select' ||
        tree.fun.symbol.fullName !== 'scala.scalajs.js.Using.as'
      )
        return;
      const [facade] = tree.args;
      const actual = baseTypeArgs(env, tree.fun.qualifier.type, tree.fun.symbol.enclosingClass)?.[0];
      const missing = actual ? unmatchedMembers(env, actual, facade) : [];
      if (!actual || missing.length === 0) return;
      const list = missing.map((member) => `  ${member.name}: ${showType(env, memberType(env, facade, member))}`);
      const heading = `${showType(env, actual)} does not export all that ${showType(env, facade)} declares. It lacks:`;
      reporter.report(
        source,
        tree.span,
        error('js-use-as', () => [heading, ...list].join('\n')),
      );
    });
  }
}

function unmatchedMembers(env: Env, actual: Type, facade: Type): TermSymbol[] {
  const cls = classOf(env, actual);
  const offered = allDeclarations(env, actual).filter((member) => member.kind === 'term');
  const hasName = (member: TermSymbol, name: unknown): boolean =>
    cls && isJSType(cls) ? jsNameOf(member) === name : exportsOf(member).some((found) => found.name === name);
  return allTerms(env, facade).filter((wanted) => {
    const owner = wanted.enclosingClass;
    if (!isJSType(owner) || owner.fullName === 'scala.scalajs.js.Object' || wanted.name.includes('$')) return false;
    const expected = memberType(env, facade, wanted);
    return !offered.some(
      (member) =>
        !member.is(Flag.Private) &&
        hasName(member, jsNameOf(wanted)) &&
        canStandFor(env, memberType(env, actual, member), expected),
    );
  });
}

function canStandFor(env: Env, offered: Type, expected: Type): boolean {
  const [given, wanted] = [offered, expected].map(paramListsOf);
  if ((given.length === 0) !== (wanted.length === 0) || given.flat().length !== wanted.flat().length) return false;
  // The type parameters of two generic methods are not related, so only their shapes are compared.
  if (offered.kind === 'poly' || expected.kind === 'poly') return true;
  const takesAll = wanted.flat().every((param, index) => isSubType(env, param.info, given.flat()[index].info));
  return takesAll && isSubType(env, finalResultOf(offered), finalResultOf(expected));
}
