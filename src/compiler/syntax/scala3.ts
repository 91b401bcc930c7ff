/** Telling Scala 3 from a mistake, so that a valid program gets one true message instead of dozens of syntax errors. */
import { error, type Problem } from '../diagnostics.ts';
import type { Span } from '../source.ts';
import { matchEnd } from './scanner/characters.ts';
import type { Token } from './scanner/tokens.ts';

/** Each is tried at the first token of every line. None of them can begin a line of Scala 2. */
const signs: readonly (readonly [RegExp, string])[] = [
  [/enum +\p{Lu}/uy, '`enum`'],
  [/given +\w[^\n]*(?:=|\bwith\b|:[ \t]*$)/my, '`given`'],
  [/extension *[([][^\n]*:/y, '`extension`'],
  [/@main\s+def\b/y, '`@main`'],
  [/(?:opaque +type|(?:transparent +)?inline +def)\b/y, 'this modifier'],
  [/(?:[a-z]+ +){0,3}(?:class|trait|object) +\w+(?:[^\n({]*|[^\n{]*\)[^\n({]*):[ \t]*$/my, 'a body after a colon'],
  [/(?:else +)?if +[^\n"]*\bthen\b/y, '`if ... then`'],
  [/def [^\n"]*\(using +\w/y, '`using`'],
];

/** The first sign that a file which does not parse is written in Scala 3. */
export function findScala3(
  text: string,
  tokens: readonly Token[],
): { readonly span: Span; readonly problem: Problem } | undefined {
  for (const [index, { start, end }] of tokens.entries()) {
    const beginsLine = index === 0 || text.slice(tokens[index - 1].end, start).includes('\n');
    const sign = beginsLine && signs.find(([pattern]) => matchEnd(pattern, text, start) > start);
    if (!sign) continue;
    const explain = (): string =>
      `This is Scala 3, to judge by ${sign[1]}. Rosin cannot compile Scala 3 yet, only Scala 2.13.`;
    return { span: { start, point: start, end }, problem: error('unsupported', explain) };
  }
  return undefined;
}
