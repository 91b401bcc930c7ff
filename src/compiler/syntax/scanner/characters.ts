/** The classes of characters that names are made of. The patterns are sticky, and are used through `matchEnd`. */
const LETTER = String.raw`\p{L}\p{Nl}_$`;
const LETTER_OR_DIGIT = String.raw`${LETTER}\p{Nd}\p{Mn}\p{Mc}\p{Pc}`;
const SYMBOLIC = String.raw`!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}`;
/** A comment may begin in the middle of what would be an operator. */
const OPERATOR = String.raw`(?:(?!/[/*])[${SYMBOLIC}])+`;

export const plainName = new RegExp(`[${LETTER}](?:[${LETTER_OR_DIGIT}]+(?:(?<=_)${OPERATOR})?)?|${OPERATOR}`, 'uy');
export const nameCharacter = new RegExp(`[${LETTER_OR_DIGIT}]`, 'uy');
/** After the `$` of an interpolated string. */
export const splicedName = /[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Pc}]*/uy;

const startsWithLetter = new RegExp(`^[${LETTER}]`, 'u');
const startsWithSymbol = new RegExp(`^[${SYMBOLIC}]`, 'u');
const endsWithSymbol = new RegExp(`[${SYMBOLIC}]$`, 'u');

/** Where a match that starts at `offset` ends; `offset` itself if there is none. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

export function isAlphanumeric(name: string): boolean {
  return startsWithLetter.test(name);
}

export function isSymbolic(name: string): boolean {
  return startsWithSymbol.test(name);
}

export function endsInOperator(name: string): boolean {
  return endsWithSymbol.test(name);
}

/** In a pattern, such a name binds a variable, and any other refers to a value. */
export function isVariableName(name: string): boolean {
  return /^(?:_|(?=\p{L})\p{Lowercase})/u.test(name);
}
