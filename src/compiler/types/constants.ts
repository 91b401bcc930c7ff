import type { TermSymbol } from './symbols.ts';
import type { Type } from './types.ts';

export type NumericTag = 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

/** A value known at compile time. A `char` is its code unit, and a `float` is already rounded. */
export type Constant =
  | { readonly tag: 'unit'; readonly value: undefined }
  | { readonly tag: 'null'; readonly value: null }
  | { readonly tag: 'boolean'; readonly value: boolean }
  | { readonly tag: Exclude<NumericTag, 'long'>; readonly value: number }
  | { readonly tag: 'long'; readonly value: bigint }
  | { readonly tag: 'string'; readonly value: string }
  | { readonly tag: 'class'; readonly value: Type }
  | { readonly tag: 'enum'; readonly value: TermSymbol };

export const unitConstant: Constant = { tag: 'unit', value: undefined };
export const nullConstant: Constant = { tag: 'null', value: null };

export function sameConstant(left: Constant, right: Constant): boolean {
  return left.tag === right.tag && Object.is(left.value, right.value);
}
