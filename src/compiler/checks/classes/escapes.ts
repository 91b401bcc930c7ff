/** A private class or value cannot be part of a signature that is visible from further away than it is. */
import type { Span } from '../../source.ts';
import type { ClassDef } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import type { Sym } from '../../types/symbols.ts';
import { existsPart, mapOver } from '../../types/type-map.ts';
import type { Type } from '../../types/types.ts';
import { dealiasOnce } from '../../types/views.ts';
import { type Checker, spanOf } from '../checker.ts';
import { privateEscapes } from '../problems/definitions.ts';

export function checkEscapes(checker: Checker, { symbol: cls, span: classSpan, parentSpans }: ClassDef): void {
  const check = (definition: Sym, type: Type, span: Span): void => {
    const hidden = firstHidden(checker, definition, type);
    if (hidden) checker.report(span, privateEscapes(hidden, definition));
  };
  cls.parents.forEach((parent, index) => {
    if (parentSpans[index] !== classSpan) check(cls, parent, parentSpans[index]);
  });
  for (const member of cls.decls.all) {
    if (member.kind === 'class' || member.is(Flag.Synthetic | Flag.Module | Flag.Private | Flag.Setter)) continue;
    if (member.kind === 'term' && member.isConstructor) continue;
    const { info } = member;
    check(member, member.kind === 'term' && info.kind === 'poly' ? info.result : info, spanOf(member));
  }
  for (const param of cls.typeParams) check(cls, param.info, spanOf(param));
}

/** A private alias does no harm, as it can be expanded. */
function firstHidden(checker: Checker, definition: Sym, type: Type): Sym | undefined {
  let hidden: Sym | undefined;
  const mentionsHidden = (outer: Type): boolean =>
    existsPart(outer, (part) => {
      if (part.kind !== 'ref' && part.kind !== 'single') return false;
      if (part.symbol.is(Flag.Private) && escapes(part.symbol, definition)) hidden = part.symbol;
      return hidden !== undefined;
    });
  if (!mentionsHidden(type)) return undefined;
  hidden = undefined;
  mentionsHidden(expandAliases(checker, type));
  return hidden;
}

function expandAliases(checker: Checker, type: Type): Type {
  const expansion = dealiasOnce(checker, type);
  return expansion === type
    ? mapOver(checker, type, (part) => expandAliases(checker, part))
    : expandAliases(checker, expansion);
}

function escapes({ owner: home }: Sym, definition: Sym): boolean {
  if (home.kind !== 'class') return false;
  for (let outer = definition; !outer.isRoot; outer = outer.owner) {
    if (outer === home || outer === home.companion) return true;
    if (outer.isLocal || outer.is(Flag.Private) || outer.privateWithin?.isWithin(home)) return false;
  }
  return false;
}
