import type { Problem } from '../diagnostics.ts';
import { noSpan, type SourceFile, type Span } from '../source.ts';
import type { Env } from '../types/env.ts';
import type { ClassSymbol, Sym } from '../types/symbols.ts';

export interface Checker extends Env {
  readonly source: SourceFile;
  report(span: Span, problem: Problem): void;
}

export function spanOf(symbol: Sym): Span {
  return symbol.origin?.span ?? noSpan;
}

/** A problem with a member is reported at the member, or at the class if that only inherits it. */
export function placeIn(cls: ClassSymbol, member: Sym): Span {
  return spanOf(member.owner === cls ? member : cls);
}
