/**
 * Mends a file whose braces do not balance. By the grammar alone, a forgotten `}` shows only at the end of the file;
 * the indentation tells where it belongs:
 *
 *     def f = {
 *       g()
 *     def h = 1      back at the indentation of `def f`, so a `}` goes before this line
 */
import * as problems from '../problems.ts';
import type { Complain } from './lexer.ts';
import type { Token } from './tokens.ts';

interface OpenBlock {
  readonly opening: Token;
  /** That of the first line inside it. */
  indentation: number | undefined;
}

export function balanceBraces(text: string, tokens: readonly Token[], complain: Complain): readonly Token[] {
  let unclosed = tokens.reduce((count, { kind }) => count + (kind === '{' ? 1 : kind === '}' ? -1 : 0), 0);
  if (unclosed === 0) return tokens;

  const result: Token[] = [];
  const open: OpenBlock[] = [];
  for (const token of tokens) {
    const { kind, start, end } = token;
    const span = { start, point: start, end };
    if (token.gap !== 'sameLine') {
      const column = start - text.lastIndexOf('\n', start) - 1;
      const innermost = open.at(-1);
      if (innermost && kind !== '}') innermost.indentation ??= column;
      if (unclosed < 0 && kind === '}' && isIndented(open) && column >= (innermost?.indentation ?? Infinity)) {
        complain(span, problems.unmatchedBrace);
        unclosed++;
        continue;
      }
      while (unclosed > 0 && isIndented(open) && column < outerIndentation(open) + (kind === '}' ? 0 : 1)) {
        const { opening } = open.pop() as OpenBlock;
        complain(span, problems.missingBrace(lineOf(text, opening.start)));
        result.push({ kind: '}', start, end: start, text: '}', gap: 'sameLine' });
        unclosed--;
      }
    }
    if (kind === '{') open.push({ opening: token, indentation: undefined });
    else if (kind === '}') open.pop();
    result.push(token);
  }
  return result;
}

function outerIndentation(open: readonly OpenBlock[]): number {
  return open.findLast((block, index) => index < open.length - 1 && block.indentation !== undefined)?.indentation ?? 0;
}

/** Nothing can be told of a block whose lines are not set off from those around it. */
function isIndented(open: readonly OpenBlock[]): boolean {
  return (open.at(-1)?.indentation ?? 0) > outerIndentation(open);
}

function lineOf(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
