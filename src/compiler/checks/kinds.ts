import type { TypeSymbol } from '../types/symbols.ts';

/** Why a type constructor with the parameters `actual` cannot stand for one with `expected`, if it cannot. */
export function kindMismatch(actual: readonly TypeSymbol[], expected: readonly TypeSymbol[]): string | undefined {
  if (actual.length !== expected.length)
    return `It must take ${expected.length} type parameters, and takes ${actual.length}.`;
  for (const [index, param] of actual.entries()) {
    const { variance, typeParams } = expected[index];
    if (variance !== 0 && variance !== param.variance) {
      return `Its type parameter \`${param.name}\` must be ${variance > 0 ? 'covariant' : 'contravariant'}.`;
    }
    const inner = kindMismatch(typeParams, param.typeParams);
    if (inner) return `Its type parameter \`${param.name}\` is of another kind.`;
  }
  return undefined;
}
