/** Converts a pickle's types, constants and annotations, and the symbols that have a type. */
import {
  type AnnotationSig,
  anyType,
  type ArgumentSig,
  type ConstantSig,
  type FlagName,
  memberPath,
  type Path,
  referencedName,
  type RefinementSig,
  type Target,
  type TypedSig,
  type TypeSig,
} from './model.ts';
import { decodeName } from './name-codes.ts';
import { Bit, type PickledSymbol, type PickleEntries, Tag, TreeTag } from './pickle-entries.ts';

const REFINEMENT = '<refinement>';
const COMMON_FLAGS = [
  'Implicit',
  'Final',
  'Private',
  'Protected',
  'Override',
  'Case',
  'Local',
  'Param',
  'Synthetic',
] as const;
const TERM_FLAGS = [...COMMON_FLAGS, 'Deferred', 'Macro', 'ParamAccessor', 'Lazy'] as const;
const TYPE_FLAGS = [...COMMON_FLAGS, 'Covariant', 'Contravariant', 'Existential'] as const;
const CLASS_FLAGS = [...COMMON_FLAGS, 'Sealed', 'Abstract', 'Trait'] as const;

/** These concern only the compiler that produced the library, or the JVM. */
const IGNORED_ANNOTATIONS: ReadonlySet<string | undefined> = new Set([
  'java.lang.FunctionalInterface',
  'java.lang.SuppressWarnings',
  'scala.SerialVersionUID',
  'scala.annotation.nowarn',
  'scala.annotation.tailrec',
  'scala.annotation.unspecialized',
  'scala.annotation.unused',
  'scala.inline',
  'scala.noinline',
  'scala.reflect.macros.internal.macroImpl',
  'scala.specialized',
  'scala.throws',
  'scala.transient',
  'scala.volatile',
]);

const INTEGER_TAGS: Readonly<Record<number, 'boolean' | 'byte' | 'short' | 'char' | 'int'>> = {
  [Tag.Boolean]: 'boolean',
  [Tag.Byte]: 'byte',
  [Tag.Short]: 'short',
  [Tag.Char]: 'char',
  [Tag.Int]: 'int',
};

function groupBy<T>(items: Iterable<T>, key: (item: T) => number): Map<number, T[]> {
  const groups = new Map<number, T[]>();
  for (const item of items) {
    const group = groups.get(key(item));
    if (group) group.push(item);
    else groups.set(key(item), [item]);
  }
  return groups;
}

function isStatic({ owner }: Path): boolean {
  return !owner || (owner.namespace === 'moduleClass' && isStatic(owner));
}

export function flagsOf(symbol: PickledSymbol): FlagName[] {
  const { tag, has } = symbol;
  const among = (names: readonly (FlagName & keyof typeof Bit)[]): FlagName[] => names.filter((name) => has(Bit[name]));
  if (tag === Tag.ClassSymbol) return among(CLASS_FLAGS);
  if (tag === Tag.AliasSymbol) return among(TYPE_FLAGS);
  if (tag === Tag.TypeSymbol) return ['Deferred', ...among(TYPE_FLAGS)];
  const flags = among(TERM_FLAGS);
  if (has(Bit.AbstractOverride)) flags.push('Abstract', 'Override');
  if (has(Bit.Param) && has(Bit.HasDefault)) flags.push('HasDefault');
  if (!has(Bit.Accessor)) flags.push(...among(['Method', 'Mutable']));
  else if (symbol.name.endsWith('_$eq')) flags.push('Method', 'Setter');
  else if (!has(Bit.Stable) && !has(Bit.Lazy)) flags.push('Mutable');
  return flags;
}

export class PickleTypes {
  readonly #owned: ReadonlyMap<number, readonly PickledSymbol[]>;
  readonly #annotations: ReadonlyMap<number, readonly number[][]>;
  readonly #typed = new Map<number, TypedSig>();
  readonly #refinements = new Map<number, RefinementSig>();

  constructor(private readonly entries: PickleEntries) {
    this.#owned = groupBy(entries.symbols.values(), ({ owner }) => owner);
    this.#annotations = groupBy(entries.all(Tag.SymbolAnnotation), ([symbol]) => symbol);
  }

  /** What a class or a refinement declares. Other symbols merely have it as their owner. */
  declarations(owner: number): PickledSymbol[] {
    return (this.#owned.get(owner) ?? []).filter(
      (symbol) => !this.#isBound(symbol) && !symbol.name.startsWith('<local '),
    );
  }

  /** The path of a member; the root package and what is bound or local have none. */
  path(index: number): Path | undefined {
    const { entries } = this;
    const symbol = entries.symbols.get(index);
    if (symbol) {
      const owner = this.#isBound(symbol) ? undefined : this.path(symbol.owner);
      if (!owner || owner.namespace === 'term') return undefined;
      const isTerm = symbol.tag >= Tag.ModuleSymbol;
      return memberPath(
        owner,
        decodeName(symbol.name.trimEnd()),
        isTerm ? 'term' : symbol.has(Bit.Module) ? 'moduleClass' : 'type',
      );
    }
    if (entries.tags[index] === Tag.NoSymbol) return undefined;
    const [name, owner] = entries.fields(index);
    const text = decodeName(entries.text(name));
    if (owner === undefined && (text === '<root>' || text === '_root_')) return undefined;
    const isModuleClass = entries.tags[index] === Tag.ExternalModuleClass;
    const namespace = isModuleClass ? 'moduleClass' : entries.tags[name] === Tag.TermName ? 'term' : 'type';
    return memberPath(
      owner === undefined ? undefined : this.path(owner),
      text === '<repeated...>' ? '<repeated>' : text,
      namespace,
    );
  }

  /** A term, or a type that is not a class. */
  typed(index: number): TypedSig {
    const known = this.#typed.get(index);
    if (known) return known;
    const symbol = this.entries.symbols.get(index);
    if (!symbol) throw new Error(`entry ${index} of the pickle is not a symbol`);
    const isTerm = symbol.tag >= Tag.ModuleSymbol;
    const sig: TypedSig = {
      kind: isTerm ? 'term' : 'type',
      name: decodeName(symbol.name),
      flags: flagsOf(symbol),
      privateWithin: this.privateWithin(symbol),
      info: anyType,
    };
    this.#typed.set(index, sig);
    let info = this.type(symbol.info);
    if (symbol.has(Bit.Accessor) && info.kind === 'nullary') info = info.result;
    // A pickle does not tell `final val x = 1` from `val x: 1`; the former is by far the commoner.
    sig.info = isTerm && !symbol.has(Bit.Param) && info.kind === 'constant' ? { ...info, declared: false } : info;
    sig.annotations = this.annotations(index);
    return sig;
  }

  privateWithin({ privateWithin }: PickledSymbol): Path | undefined {
    return privateWithin === undefined ? undefined : this.path(privateWithin);
  }

  annotations(symbol: number): AnnotationSig[] {
    return this.#keptAnnotations((this.#annotations.get(symbol) ?? []).map((fields) => fields.slice(1)));
  }

  type(index: number): TypeSig {
    const fields = this.entries.fields(index);
    const [first, ...rest] = fields;
    const types = (indexes: number[]): TypeSig[] => indexes.map((one) => this.type(one));
    const binder = (kind: 'method' | 'poly' | 'existential'): TypeSig => ({
      kind,
      bound: rest.map((symbol) => this.typed(symbol)),
      result: this.type(first),
    });
    switch (this.entries.tags[index]) {
      case Tag.ThisType:
        return { kind: 'this', target: this.#target(first) };
      case Tag.SingleType:
        return { kind: 'single', ...this.#selection(first, rest[0]) };
      case Tag.TypeRef:
        return { kind: 'ref', ...this.#selection(first, rest[0]), args: types(rest.slice(1)) };
      case Tag.SuperType:
        return { kind: 'super', thisType: this.type(first), parent: this.type(rest[0]) };
      case Tag.ConstantType:
        return { kind: 'constant', constant: this.#constant(first) ?? { tag: 'null' }, declared: true };
      case Tag.Bounds:
        return { kind: 'bounds', lower: this.type(first), upper: this.type(rest[0]) };
      case Tag.RefinedType: {
        const refinement = this.declarations(first).length > 0 ? this.#refinement(first) : undefined;
        return { kind: 'refined', parents: types(rest), refinement };
      }
      case Tag.MethodType:
        return binder('method');
      case Tag.PolyType:
        return rest.length === 0 ? { kind: 'nullary', result: this.type(first) } : binder('poly');
      case Tag.ExistentialType:
        return binder('existential');
      case Tag.AnnotatedType: {
        const annotations = this.#keptAnnotations(rest.map((one) => this.entries.fields(one)));
        return annotations.length > 0
          ? { kind: 'annotated', underlying: this.type(first), annotations }
          : this.type(first);
      }
      default:
        return anyType;
    }
  }

  #isBound({ name, has }: PickledSymbol): boolean {
    return has(Bit.Param) || has(Bit.Existential) || name === REFINEMENT;
  }

  #target(index: number): Target {
    if (this.entries.symbols.get(index)?.name === REFINEMENT) return this.#refinement(index);
    return this.path(index) ?? this.typed(index);
  }

  #selection(prefix: number, symbol: number): { readonly prefix?: TypeSig; readonly target: Target } {
    const target = this.#target(symbol);
    if (this.entries.tags[prefix] === Tag.NoPrefix || (target.kind === 'path' && isStatic(target))) return { target };
    return { prefix: this.type(prefix), target };
  }

  #refinement(index: number): RefinementSig {
    const known = this.#refinements.get(index);
    if (known) return known;
    const refinement: RefinementSig = { kind: 'refinement', members: [] };
    this.#refinements.set(index, refinement);
    refinement.members = this.declarations(index).map((member) => this.typed(member.index));
    return refinement;
  }

  #constant(index: number): ConstantSig | undefined {
    const { entries } = this;
    const tag = entries.tags[index];
    if (tag in INTEGER_TAGS) return { tag: INTEGER_TAGS[tag], value: Number(entries.integer(index)) };
    switch (tag) {
      case Tag.Unit:
        return { tag: 'unit' };
      case Tag.Null:
        return { tag: 'null' };
      case Tag.Long:
        return { tag: 'long', value: entries.integer(index) };
      case Tag.Float:
        return { tag: 'float', value: new Float32Array(Int32Array.of(Number(entries.integer(index))).buffer)[0] };
      case Tag.Double:
        return { tag: 'double', value: new Float64Array(BigInt64Array.of(entries.integer(index)).buffer)[0] };
      case Tag.String:
        return { tag: 'string', value: entries.text(entries.fields(index)[0]) };
      case Tag.Class:
        return { tag: 'class', value: this.type(entries.fields(index)[0]) };
      case Tag.Enum: {
        const value = this.path(entries.fields(index)[0]);
        return value && { tag: 'enum', value };
      }
      default:
        return undefined;
    }
  }

  #keptAnnotations(annotations: readonly number[][]): AnnotationSig[] {
    return annotations
      .filter(([type]) => !IGNORED_ANNOTATIONS.has(referencedName(this.type(type))))
      .map((fields) => this.#annotation(fields));
  }

  /** Named arguments lose their names. */
  #annotation([type, ...rest]: readonly number[]): AnnotationSig {
    const args = rest.filter((index) => this.entries.tags[index] !== Tag.TermName);
    return { type: this.type(type), args: args.map((index) => this.#argument(index)) };
  }

  #argument(index: number): ArgumentSig {
    const tag = this.entries.tags[index];
    if (tag === Tag.Annotation) return { kind: 'annotation', annotation: this.#annotation(this.entries.fields(index)) };
    if (tag !== Tag.Tree) {
      const constant = this.#constant(index);
      return constant ? { kind: 'constant', constant } : { kind: 'other' };
    }
    const [treeTag, , operand] = this.entries.fields(index);
    if (treeTag === TreeTag.Literal) return this.#argument(operand);
    const target = treeTag === TreeTag.Select || treeTag === TreeTag.Ident ? this.path(operand) : undefined;
    return target && !target.name.includes('$default$') ? { kind: 'reference', target } : { kind: 'other' };
  }
}
