import { Flag } from '../../types/flags.ts';
import type { ClassSymbol, TermSymbol } from '../../types/symbols.ts';
import { paramListsOf } from '../../types/types.ts';

/** The members through which a case class's elements are read. In a library, one that is not public has a second. */
export function caseAccessors(cls: ClassSymbol): TermSymbol[] {
  const [params] = paramListsOf(cls.constructors[0].info);
  return params.map(({ name }, index) => {
    const declared = cls.decls.terms(name);
    return (
      cls.decls.terms(`${name}$access$${index}`)[0] ??
      declared.find((member) => member.is(Flag.ParamAccessor)) ??
      declared[0]
    );
  });
}
