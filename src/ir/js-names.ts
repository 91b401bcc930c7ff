/** The rules of JavaScript's identifiers, which global references and top-level exports must follow. */

// prettier-ignore
export const RESERVED_WORDS: ReadonlySet<string> = new Set([
  'arguments', 'break', 'case', 'catch', 'class', 'const', 'continue', 'debugger', 'default', 'delete', 'do', 'else',
  'enum', 'export', 'extends', 'false', 'finally', 'for', 'function', 'if', 'implements', 'import', 'in', 'instanceof',
  'interface', 'let', 'new', 'null', 'package', 'private', 'protected', 'public', 'return', 'static', 'super', 'switch',
  'this', 'throw', 'true', 'try', 'typeof', 'var', 'void', 'while', 'with', 'yield',
]);

export const isIdentifierName = (name: string): boolean => /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(name);

/** Whether a variable can have this name. */
export const isGlobalName = (name: string): boolean => isIdentifierName(name) && !RESERVED_WORDS.has(name);
