/**
 * An IR pack holds many classes, laid out so that one class, and then one method, can be decoded without the rest.
 *
 *     pack     magic, version, strings, class names, method names, types, index, classes
 *     index    for each class: its name, whether it has entry points, its size
 *     class    kind, parents, fields, JS members, and each method with its name and size
 *     tree     a tag, then the parts that src/ir/shapes.ts lists
 *
 * Names and types are indexes into the tables, which put the most used first so that their varints are short. What
 * the reader can work out is left out: a variable is the distance to its declaration, and a type that a method's name
 * implies is a zero.
 */
import type { InlineHint, TopLevelExportDef } from '../../ir/definitions.ts';
import { BINARY_OPERATORS, UNARY_OPERATORS } from '../../ir/operators.ts';
import { SHAPES } from '../../ir/shapes.ts';
import type { Tree } from '../../ir/trees.ts';

export const MAGIC = 'rosin-ir';
/** Raise it with any change to the layout, to the shapes of trees or to their order. */
export const VERSION = 1;

/** A tree's tag is its kind's index here. The higher tags below abbreviate the commonest trees. */
export const TREE_KINDS = Object.keys(SHAPES) as Tree['kind'][];
export const UNARY_OPS = Object.keys(UNARY_OPERATORS) as (keyof typeof UNARY_OPERATORS)[];
export const BINARY_OPS = Object.keys(BINARY_OPERATORS) as (keyof typeof BINARY_OPERATORS)[];

export const SPREAD_TAG = TREE_KINDS.length;
export const FIRST_UNARY_TAG = SPREAD_TAG + 1;
export const FIRST_BINARY_TAG = FIRST_UNARY_TAG + UNARY_OPS.length;
/** This tag plus `n` is the variable that was declared `n` declarations ago. */
export const FIRST_VARIABLE_TAG = FIRST_BINARY_TAG + BINARY_OPS.length;
export const MAX_VARIABLE_DISTANCE = 255 - FIRST_VARIABLE_TAG;

export const HINTS: readonly (InlineHint | undefined)[] = [undefined, 'inline', 'noinline'];
export const EXPORT_KINDS: readonly TopLevelExportDef['kind'][] = ['jsClass', 'module', 'method', 'field'];
