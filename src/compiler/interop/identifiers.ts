const RESERVED: ReadonlySet<string> = new Set(
  `arguments break case catch class const continue debugger default delete do else enum export extends false finally for
  function if implements import in instanceof interface let new null package private protected public return static
  super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** Reserved words too, as in the name of an export. */
export function isIdentifierName(name: string): boolean {
  return /^[$_\p{ID_Start}][$\u200c\u200d\p{ID_Continue}]*$/u.test(name);
}

/** `this` stands for the one at the top of the file. */
export function isGlobalVariableName(name: string): boolean {
  return isIdentifierName(name) && (name === 'this' || !RESERVED.has(name));
}
