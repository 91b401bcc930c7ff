/**
 * Names are plain strings, spelled as in source: `+` and `x_=`, not `$plus` and `x_$eq`. The readers of signatures
 * decode them and the lowering encodes them again.
 */
export const Name = {
  constructor: '<init>',
  anonymousClass: '$anon',
  refinementClass: '<refinement>',
  packageObject: 'package',
  rootPackage: '_root_',
  emptyPackage: '<empty>',
  /** Owns what is defined inside the statements of a class body. */
  templateStatements: '<local>',
  wildcard: '_',
  /** Stands where the parser found no name, and has already said so. */
  missing: '<error>',
} as const;

export function setterName(name: string): string {
  return `${name}_=`;
}

/** The method that computes the default of a parameter; `index` counts from 0 across all parameter lists. */
export function defaultGetterName(method: string, index: number): string {
  return `${method}$default$${index + 1}`;
}

const operatorCodes: Readonly<Record<string, string>> = {
  '~': 'tilde',
  '=': 'eq',
  '<': 'less',
  '>': 'greater',
  '!': 'bang',
  '#': 'hash',
  '%': 'percent',
  '^': 'up',
  '&': 'amp',
  '|': 'bar',
  '*': 'times',
  '/': 'div',
  '+': 'plus',
  '-': 'minus',
  ':': 'colon',
  '\\': 'bslash',
  '?': 'qmark',
  '@': 'at',
};
const operatorsByCode: ReadonlyMap<string, string> = new Map(
  Object.entries(operatorCodes).map(([operator, code]) => [code, operator]),
);
const encodedCharacter = new RegExp(`\\$(${[...operatorsByCode.keys()].join('|')}|u[0-9A-F]{4})`, 'g');
const notInJavaIdentifier = /[^\p{L}\p{Nl}\p{Nd}\p{Sc}\p{Pc}\p{Mn}\p{Mc}\p{Cf}]/u;

/** The name as class files and the IR spell it. */
export function encodeName(name: string): string {
  return name.replace(/[^\w$]/g, (character) => {
    if (character in operatorCodes) return `$${operatorCodes[character]}`;
    if (!notInJavaIdentifier.test(character)) return character;
    return `$u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  });
}

export function decodeName(name: string): string {
  if (!name.includes('$')) return name;
  return name.replace(
    encodedCharacter,
    (_, code: string) => operatorsByCode.get(code) ?? String.fromCharCode(parseInt(code.slice(1), 16)),
  );
}
