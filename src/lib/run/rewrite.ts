/** Small rewrites of JavaScript text. They work on tokens, so strings and comments are left alone, and keep all lines. */
import jsTokens, { type Token } from 'js-tokens';
import { GUARD_FUNCTION, MODULE_PREFIX } from '../../runner/protocol.ts';

const INSIGNIFICANT = /WhiteSpace|LineTerminator|Comment/;

/** Calls `edit` with the tokens that matter, whose values it may change, and joins all tokens again. */
function rewrite(code: string, edit: (tokens: Token[]) => void): string {
  const tokens = [...jsTokens(code)];
  edit(tokens.filter(({ type }) => !INSIGNIFICANT.test(type)));
  return tokens.map(({ value }) => value).join('');
}

/** Makes each loop's condition call the guard: `while (a)` becomes `while ($rosinTick(), a)`. */
export function guardLoops(code: string): string {
  return rewrite(code, (tokens) => {
    for (const [index, { value }] of tokens.entries()) {
      if (value !== 'while' && value !== 'for') continue;
      if (tokens[index + 1]?.value !== '(' || tokens[index - 1]?.value.endsWith('.')) continue;
      const beforeCondition = value === 'while' ? index + 1 : firstSemicolon(tokens, index + 1);
      if (beforeCondition === undefined) continue;
      const hasCondition = tokens[beforeCondition + 1]?.value !== ';';
      tokens[beforeCondition].value += `${GUARD_FUNCTION}()${hasCondition ? ', ' : ''}`;
    }
  });
}

/** The first semicolon directly inside the parenthesis at `open`. A `for ... of` has none. */
function firstSemicolon(tokens: Token[], open: number): number | undefined {
  let depth = 1;
  for (let index = open + 1; index < tokens.length && depth > 0; index++) {
    const { value } = tokens[index];
    if (value === '(' || value === '{') depth++;
    else if (value === ')' || value === '}') depth--;
    else if (value === ';' && depth === 1) return index;
  }
  return undefined;
}

export function guardInlineScripts(html: string): string {
  return html.replace(
    /(<script\b[^>]*>)(.*?)(?=<\/script)/gis,
    (_script, tag: string, code: string) => tag + guardLoops(code),
  );
}

/** Turns the relative imports of the named file into the bare names that the frame's import map knows. */
export function mapRelativeImports(file: string, code: string): string {
  if (!/(from|import)[\s(]*["']\.\.?\//.test(code)) return code;
  return rewrite(code, (tokens) => {
    for (const [index, token] of tokens.entries()) {
      if (token.type !== 'StringLiteral' || !/^.\.\.?\//.test(token.value)) continue;
      const keyword = tokens[index - 1]?.value === '(' ? index - 2 : index - 1;
      const isImport = tokens[keyword]?.value === 'import' || tokens[index - 1]?.value === 'from';
      if (!isImport) continue;
      const target = decodeURI(new URL(token.value.slice(1, -1), `file:///${file}`).pathname.slice(1));
      token.value = JSON.stringify(MODULE_PREFIX + target);
    }
  });
}
