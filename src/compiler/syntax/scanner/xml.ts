/**
 * Scans an XML literal into tokens of its own, with the Scala code in its braces as ordinary tokens in between:
 *
 *     <a k="v">t{x}</a>     xml  xmlOpen(a)  xmlAttribute(k)  xmlValue(v)  xmlTagEnd(>)  xmlText(t)  { x }  xmlClose  xmlEnd
 */
import type { Problem } from '../../diagnostics.ts';
import * as problems from '../problems.ts';
import { matchEnd } from './characters.ts';
import type { Lexer } from './lexer.ts';
import type { TokenKind } from './tokens.ts';

const NAME = String.raw`[\p{L}\p{Nl}_](?:[\p{L}\p{Nl}\p{N}\p{M}_.:-]*[\p{L}\p{Nl}\p{N}\p{M}_.-])?`;

export const xmlStart = /(?<![^ \t\r\n{(>])<[\p{L}\p{Nl}_!?]/uy;
const nextNode = /\s*<(?=[\p{L}\p{Nl}_!?])/uy;
const openingTag = new RegExp(`<(${NAME})`, 'uy');
const closingTag = new RegExp(String.raw`</(${NAME})\s*>`, 'uy');
const attributeName = new RegExp(String.raw`\s+(${NAME})\s*=\s*`, 'uy');
const attributeValue = /"([^"<]*)"|'([^'<]*)'/y;
const tagEnd = /\s*(\/?>)/y;

/** What holds no Scala code and no further nodes. */
const LEAVES: readonly (readonly [TokenKind, RegExp])[] = [
  ['xmlText', /((?:[^<&{}]+|\{\{|\}\}|&#\d+;|&#x[\da-fA-F]+;)+)/y],
  ['xmlEntity', new RegExp(`&(${NAME});`, 'uy')],
  ['xmlComment', /<!--(.*?)-->/sy],
  ['xmlData', /<!\[CDATA\[(.*?)\]\]>/sy],
  ['xmlInstruction', /<\?(.*?)\?>/sy],
  ['xmlUnparsed', /<xml:unparsed\b[^>]*>(.*?)<\/xml:unparsed>/sy],
];

/** After an error there is no telling where the literal ends, so the rest of the text is dropped. */
export function scanXml(lexer: Lexer): void {
  const { text } = lexer;
  lexer.emit('xml', lexer.offset, lexer.offset);
  const open: string[] = [];
  for (;;) {
    const problem = scanPiece(lexer, open);
    if (problem) {
      const at = Math.min(lexer.offset, text.length - 1);
      lexer.fail(at, at + 1, problem);
      return lexer.emit('xmlEnd', text.length, text.length);
    }
    if (open.length > 0) continue;
    const end = matchEnd(nextNode, text, lexer.offset);
    if (end === lexer.offset) return lexer.emit('xmlEnd', end, end);
    lexer.offset = end - 1;
  }
}

/** Emits a token for what the pattern captures, if it matches here. */
function take(lexer: Lexer, kind: TokenKind, pattern: RegExp): string | undefined {
  pattern.lastIndex = lexer.offset;
  const match = pattern.exec(lexer.text);
  if (!match) return undefined;
  const captured = match[1] ?? match[2];
  lexer.emit(kind, lexer.offset, pattern.lastIndex, captured);
  return captured;
}

function scanPiece(lexer: Lexer, open: string[]): Problem | undefined {
  const { text, offset } = lexer;
  if (LEAVES.some(([kind, pattern]) => take(lexer, kind, pattern) !== undefined)) return undefined;
  if (text[offset] === '{') return scanCode(lexer);
  if (text[offset] === '}') return problems.malformedXml('Write `}}` for a closing brace.');
  const name = take(lexer, 'xmlOpen', openingTag);
  if (name) return scanTagRest(lexer, name, open);
  const expected = open.pop();
  if (expected && take(lexer, 'xmlClose', closingTag) === expected) return undefined;
  lexer.offset = offset;
  const lacksEnd = expected && (offset === text.length || text.startsWith('</', offset));
  return problems.malformedXml(
    lacksEnd ? `I expected \`</${expected}>\` here.` : 'This is no complete tag, comment or reference.',
  );
}

function scanCode(lexer: Lexer): Problem | undefined {
  return lexer.scanEmbeddedBlock() ? undefined : problems.malformedXml('A `{` in it is never closed.');
}

function scanTagRest(lexer: Lexer, name: string, open: string[]): Problem | undefined {
  while (take(lexer, 'xmlAttribute', attributeName)) {
    if (take(lexer, 'xmlValue', attributeValue) !== undefined) continue;
    const problem =
      lexer.text[lexer.offset] === '{' ? scanCode(lexer) : problems.malformedXml('A value needs quotes or braces.');
    if (problem) return problem;
  }
  const end = take(lexer, 'xmlTagEnd', tagEnd);
  if (end === '>') open.push(name);
  return end ? undefined : problems.malformedXml(`I expected an attribute or the end of the tag \`<${name}\` here.`);
}
