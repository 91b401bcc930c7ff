import { Flag } from '../../types/flags.ts';
import { baseClassesOf } from '../../types/hierarchy.ts';
import { referenceType } from '../../typed/builders.ts';
import { classOf } from '../../types/views.ts';
import type { Plugin } from '../plugin.ts';
import { blackbox } from '../tools/calls.ts';
import { id, scala } from '../tools/quote.ts';

/** Lists a style sheet's classes: inherited ones first, and each in the order of the source. */
const sourceClasses = blackbox((ctx, { type, typeArgs: [sheet] }) => {
  const members = baseClassesOf(ctx, sheet)
    .toReversed()
    .flatMap(({ decls }) => decls.all);
  const names = members.flatMap((member) => {
    if (member.kind !== 'term' || !member.origin || member.is(Flag.Private | Flag.Protected) || member.isCompleting)
      return [];
    const valueType = referenceType(ctx, member.info);
    return valueType.kind === 'ref' && classOf(ctx, valueType)?.fullName === 'scalatags.stylesheet.Cls'
      ? member.name
      : [];
  });
  return scala`new ${type}(sheet => _root_.scala.Seq(${[...new Set(names)].map((name) => `sheet.${id(name)}`)}))`;
});

export const plugin: Plugin = { macros: { 'scalatags.stylesheet.SourceClasses.apply': sourceClasses } };
