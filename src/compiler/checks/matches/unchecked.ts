/** Warns of the parts of a type pattern that erasure leaves nothing to test, and that the scrutinee's type does not settle. */
import type { Pattern } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import { baseType } from '../../types/hierarchy.ts';
import { isSubType } from '../../types/subtyping.ts';
import type { ClassSymbol } from '../../types/symbols.ts';
import { existsPart, mentions } from '../../types/type-map.ts';
import { ownType, type Type } from '../../types/types.ts';
import { classOf, dealias, isAbstractRef, refersTo } from '../../types/views.ts';
import type { Checker } from '../checker.ts';
import { uncheckedPattern } from '../problems/matches.ts';
import { fieldTypes } from './shapes.ts';

export function checkTypeTests(checker: Checker, pattern: Pattern, scrutinee: Type): void {
  switch (pattern.kind) {
    case 'bindPattern':
      return checkTypeTests(checker, pattern.pattern, scrutinee);
    case 'alternativePattern':
      return pattern.alternatives.forEach((alternative) => checkTypeTests(checker, alternative, scrutinee));
    case 'constructorPattern': {
      const types = fieldTypes(checker, { kind: 'product', symbol: pattern.symbol, type: pattern.type, fields: [] });
      return pattern.fields.forEach((field, index) => checkTypeTests(checker, field, types[index]));
    }
    case 'typePattern': {
      const isWaived = existsPart(
        pattern.tested,
        (part) => part.kind === 'annotated' && part.annotations.some(({ symbol }) => symbol.name === 'unchecked'),
      );
      const part = isWaived ? undefined : uncheckedPart(checker, pattern.tested, scrutinee);
      if (part) checker.report(pattern.span, uncheckedPattern(checker, pattern.tested, part));
    }
  }
}

function uncheckedPart(checker: Checker, tested: Type, scrutinee: Type): Type | undefined {
  const { defs } = checker;
  if (isSubType(checker, scrutinee, tested)) return undefined;
  const type = dealias(checker, tested);
  if (type.kind === 'existential') return uncheckedPart(checker, type.underlying, scrutinee);
  if (type.kind === 'refined')
    return type.refinement
      ? type
      : type.parents.map((parent) => uncheckedPart(checker, parent, scrutinee)).find(Boolean);
  if (type.kind !== 'ref' || isPatternVariable(type)) return undefined;
  if (isAbstractRef(type)) return type;
  const cls = type.symbol as ClassSymbol;
  if (cls === defs.arrayClass) return uncheckedPart(checker, type.args[0], defs.any);

  const known = classOf(checker, scrutinee);
  const shared = known && baseType(checker, ownType(cls), known);
  return type.args.find((arg, index) => {
    const param = cls.typeParams[index];
    const isLoosest = param.variance !== 0 && refersTo(checker, arg, param.variance > 0 ? defs.any : defs.nothing);
    return !isLoosest && !isPatternVariable(dealias(checker, arg)) && !(shared && mentions(shared, [param]));
  });
}

/** A wildcard, or the `t` of `List[t]`: it stands for whatever is there. */
function isPatternVariable(type: Type): boolean {
  if (type.kind !== 'ref' || type.symbol.kind !== 'type') return false;
  return (
    type.symbol.is(Flag.Existential | Flag.Skolem | Flag.Inferred) ||
    (type.symbol.isLocal && !type.symbol.is(Flag.Param))
  );
}
