/** Finds Scala CLI's `//> using KEY VALUE...` lines. What they mean is the business of settings.ts. */
import type { Place } from './api.ts';
import { placeOnLine } from './problems.ts';

export interface Word {
  readonly text: string;
  readonly place: Place;
}

export interface Directive {
  readonly key: Word;
  readonly values: readonly Word[];
}

const DIRECTIVE_START = /^\s*\/\/>\s*using\s+/;
/** ScalaFiddle's way to name a library. */
const FIDDLE_DEPENDENCY = /^(\s*\/\/\s*\$FiddleDependency\s+)(\S+)\s+%%%?\s+(\S+)\s+%\s+(\S+)/;
/** A quoted word, a comment, or a bare word. A comma separates words only where a space follows it. */
const WORD = /"((?:[^"\\]|\\.)*)"|(\/\/.*)|((?:[^\s,]|,(?=[^\s"]))+)/g;

export function findDirectives(file: string, text: string): Directive[] {
  const directives: Directive[] = [];
  let inMultilineString = false;
  for (const [index, line] of text.split('\n').entries()) {
    const directive = inMultilineString ? undefined : parseLine(file, index + 1, line);
    if (directive) directives.push(directive);
    const isComment: boolean = !inMultilineString && line.trimStart().startsWith('//');
    if (!isComment && (line.match(/"{3,}/g)?.length ?? 0) % 2 === 1) inMultilineString = !inMultilineString;
  }
  return directives;
}

function parseLine(file: string, line: number, text: string): Directive | undefined {
  const placeOf = (from: number, to: number): Place => placeOnLine(file, line, from + 1, to + 1);

  const legacy = FIDDLE_DEPENDENCY.exec(text);
  if (legacy) {
    const place = placeOf(legacy[1].length, legacy[0].length);
    return { key: { text: 'dep', place }, values: [{ text: legacy.slice(2).join('::').replaceAll('"', ''), place }] };
  }

  const start = DIRECTIVE_START.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  const [key, ...values] = [...text.slice(start).matchAll(WORD)]
    .filter(([, , comment]) => comment === undefined)
    .map(({ 0: whole, 1: quoted, index }) => ({
      text: quoted?.replace(/\\(.)/g, '$1') ?? whole,
      place: placeOf(start + index, start + index + whole.length),
    }));
  return key && { key, values };
}
