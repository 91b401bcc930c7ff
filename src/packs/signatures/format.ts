/**
 * The layout of a signature pack. All numbers are varints.
 *
 *     pack       MAGIC version names shapes paths packages bodies
 *     shape      a name index; the name is words, such as "term Method Final"
 *     path       (owner + 1) (name * 3 + namespace)
 *     package    name (part + 1) offset        a package that lies in another pack has only that pack's name
 *     member     shape name [privateWithin] [sized annotations] sized-body
 *     body       of a term or type: its type; of a class: typeParams members parents [selfType] children
 *
 * Every body is preceded by its size, so that a class's members can be listed without decoding any of their types.
 * A target is `path * 2`, or `level * 2 + 1` for a bound symbol, where levels count the binders in scope from the
 * outermost class's first type parameter.
 */
export const MAGIC = 'RosinSig';
export const FORMAT_VERSION = 1;

/** The pack that every program needs. */
export const STANDARD_SIGNATURES = 'signatures';

/** Words of a shape that say which optional fields a member has. */
export const QUALIFIED = 'qualified';
export const ANNOTATED = 'annotated';

export const NAMESPACES = ['type', 'term', 'moduleClass'] as const;
export type Namespace = (typeof NAMESPACES)[number];

export const TypeTag = {
  None: 0,
  Named: 1,
  Applied: 2,
  Prefixed: 3,
  Raw: 4,
  This: 5,
  /** The `this` of the innermost class. */
  OwnThis: 6,
  Single: 7,
  Super: 8,
  Constant: 9,
  DeclaredConstant: 10,
  Intersection: 11,
  Refined: 12,
  Existential: 13,
  Method: 14,
  Poly: 15,
  Annotated: 16,
  Nullary: 17,
  Bounds: 18,
} as const;

export const CONSTANT_TAGS = [
  'unit',
  'null',
  'boolean',
  'byte',
  'short',
  'char',
  'int',
  'long',
  'float',
  'double',
  'string',
  'class',
  'enum',
] as const;

export const ARGUMENT_KINDS = ['constant', 'reference', 'annotation', 'other'] as const;
