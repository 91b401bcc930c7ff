/**
 * Turns the layout of a text into tokens, so that the parser need not know of lines.
 *
 * A line break separates statements if the token before it can end one, the token after it can begin one, and it lies
 * directly inside braces: not inside parentheses or brackets, nor between a `case` and its `=>`.
 */
import type { Dialect } from '../dialect.ts';
import { endsInOperator } from './characters.ts';
import { closerOf, literals, names, simpleExpressionStarts, type Token, type TokenKind, tokenSet } from './tokens.ts';

const endsStatement = tokenSet(
  ...literals,
  ...names,
  'lastStringPart',
  'this',
  'return',
  'type',
  '_',
  'xmlEnd',
  ')',
  ']',
  '}',
);
const continuesStatement = tokenSet(
  ...(['catch', 'else', 'extends', 'finally', 'forSome', 'match', 'with', 'yield', 'end'] as const),
  ...([',', ';', '.', ':', '=', '=>', '<-', '<:', '<%', '>:', '#', '[', ')', ']', '}'] as const),
);

export function applyLayout(text: string, tokens: readonly Token[], dialect: Dialect): Token[] {
  const result: Token[] = [];
  /** The token that ends each of the regions that are open. */
  const regions: TokenKind[] = [];
  let previous: TokenKind = ';';
  for (let index = 0; index < tokens.length; index++) {
    let token = tokens[index];
    const next = tokens[index + 1];
    const region = regions[regions.length - 1] ?? '}';
    if (token.kind === 'case' && (next.kind === 'class' || next.kind === 'object')) {
      token = { ...token, kind: `case ${next.kind}`, text: `case ${next.kind}`, end: next.end };
      index++;
    }
    const { kind, gap } = token;
    if (kind === ';' && next.kind === 'else') continue;
    if (kind === ',' && next.kind === region && region !== '}' && next.gap !== 'sameLine') continue;

    const separates =
      gap !== 'sameLine' && region === '}' && endsStatement.has(previous) && !continuesStatement.has(kind);
    if (separates && !(dialect.source3 && isLeadingOperator(token, next))) {
      const lineStart = text.lastIndexOf('\n', token.start) + 1;
      result.push({ kind: gap, start: lineStart, end: lineStart, text: '', gap });
    }
    result.push(token);
    previous = kind;

    const closer = kind === 'case' ? '=>' : closerOf[kind];
    if (closer) regions.push(closer);
    else if (kind === '}') regions.length = Math.max(regions.lastIndexOf('}'), 0);
    // The `case` of a generator ends at its arrow.
    else if (kind === region || (kind === '<-' && region === '=>')) regions.pop();
  }
  return result;
}

function isLeadingOperator(token: Token, next: Token): boolean {
  const isOperator = token.kind === 'quotedName' || (token.kind === 'name' && endsInOperator(token.text));
  return isOperator && token.gap === 'newline' && next.start > token.end && simpleExpressionStarts.has(next.kind);
}
