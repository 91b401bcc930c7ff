import { error, type Problem, type RelatedPlace } from '../../diagnostics.ts';
import { Name } from '../../types/names.ts';
import { describeSymbol, kindOfSymbol } from '../../types/show.ts';
import type { Sym } from '../../types/symbols.ts';
import { spanOf } from '../checker.ts';

export type Lines = () => readonly (string | false | undefined)[];

export function join(lines: Lines): () => string {
  return () => {
    const text = lines().filter(Boolean).join('\n');
    return text[0].toUpperCase() + text.slice(1);
  };
}

/** An error that also points to the definition of `other`, if that is in a source file. */
export function errorAbout(code: string, other: Sym | undefined, lines: Lines): Problem {
  const related: RelatedPlace[] = other?.origin
    ? [{ source: other.origin.source, span: spanOf(other), note: `${named(other)} is defined here` }]
    : [];
  return { ...error(code, join(lines)), related };
}

/** method `legs` */
export function named(symbol: Sym): string {
  if (symbol.name === Name.anonymousClass) return 'this anonymous class';
  return symbol.name === Name.constructor
    ? `the ${describeSymbol(symbol)}`
    : `${kindOfSymbol(symbol)} \`${symbol.name}\``;
}

/** method `legs` of trait `Animal` */
export function located(member: Sym): string {
  return member.name === Name.constructor ? named(member) : `${named(member)} of ${named(member.owner)}`;
}
