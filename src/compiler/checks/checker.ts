import type { Problem } from '../diagnostics.ts';
import { noSpan, type SourceFile, type Span } from '../source.ts';
import { matchEnd, plainName } from '../syntax/scanner/characters.ts';
import type { Env } from '../types/env.ts';
import type { ClassSymbol, Sym } from '../types/symbols.ts';

export interface Checker extends Env {
  readonly source: SourceFile;
  report(span: Span, problem: Problem): void;
}

/** The name in a definition; marking all of it would bury its body. */
export function spanOf({ origin }: Sym): Span {
  if (!origin) return noSpan;
  const { point } = origin.span;
  return { start: point, point, end: Math.max(matchEnd(plainName, origin.source.text, point), point + 1) };
}

/** A problem with a member is reported at the member, or at the class if that only inherits it. */
export function placeIn(cls: ClassSymbol, member: Sym): Span {
  return spanOf(member.owner === cls ? member : cls);
}
