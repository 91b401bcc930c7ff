/** Reads the classes of a Scala pickle, leaving out the members that no other compilation can need. */
import {
  type ClassSig,
  fullNameOf,
  type MemberSig,
  objectType,
  type Path,
  referencedName,
  type TopLevelSig,
  type TypeSig,
} from './model.ts';
import { decodeName } from './name-codes.ts';
import { Bit, type PickledSymbol, PickleEntries, Tag } from './pickle-entries.ts';
import { flagsOf, PickleTypes } from './pickle-types.ts';

export function readPickle(bytes: Uint8Array): TopLevelSig[] {
  return new PickleClasses(new PickleEntries(bytes)).topLevel();
}

function isClassOrObject({ tag, has }: PickledSymbol): boolean {
  return tag === Tag.ModuleSymbol || (tag === Tag.ClassSymbol && !has(Bit.Module));
}

class PickleClasses {
  readonly #types: PickleTypes;
  readonly #children: ReadonlyMap<number, readonly number[]>;
  /** The values whose singleton types appear in some signature. */
  readonly #singletons: ReadonlySet<number>;

  constructor(private readonly entries: PickleEntries) {
    this.#types = new PickleTypes(entries);
    this.#children = new Map(entries.all(Tag.Children).map(([parent, ...children]) => [parent, children]));
    this.#singletons = new Set(entries.all(Tag.SingleType).map(([, symbol]) => symbol));
  }

  topLevel(): TopLevelSig[] {
    const { symbols } = this.entries;
    return [...symbols.values()].flatMap((symbol) => {
      const owner = isClassOrObject(symbol) && !symbols.has(symbol.owner) && this.#types.path(symbol.index)?.owner;
      return owner ? [{ packageName: fullNameOf(owner), definition: this.#definition(symbol) }] : [];
    });
  }

  #definition(symbol: PickledSymbol): ClassSig {
    const { entries } = this;
    const types = this.#types;
    const isObject = symbol.tag === Tag.ModuleSymbol;
    const theClass = (isObject && entries.symbols.get(entries.fields(symbol.info)[1])) || symbol;
    const isGeneric = entries.tags[theClass.info] === Tag.PolyType;
    const [classInfo, ...typeParams] = isGeneric ? entries.fields(theClass.info) : [theClass.info];
    const parents = entries
      .fields(classInfo)
      .slice(1)
      .map((index) => types.type(index))
      .map((parent) => (referencedName(parent) === 'scala.AnyRef' ? objectType : parent));
    const annotations = types.annotations(symbol.index);
    return {
      kind: isObject ? 'object' : 'class',
      name: decodeName(symbol.name),
      flags: flagsOf(symbol),
      privateWithin: types.privateWithin(symbol),
      annotations: isObject ? union(annotations, types.annotations(theClass.index)) : annotations,
      typeParams: typeParams.map((index) => types.typed(index)),
      parents,
      selfType: isObject ? undefined : this.#selfType(symbol),
      children: this.#childrenOf(symbol),
      members: this.#members(theClass, parents),
    };
  }

  /** A bare `self =>` is pickled too, as the class's own type. */
  #selfType({ index, selfType }: PickledSymbol): TypeSig | undefined {
    if (selfType === undefined) return undefined;
    const isOwnType = this.entries.tags[selfType] === Tag.TypeRef && this.entries.fields(selfType)[1] === index;
    return isOwnType ? undefined : this.#types.type(selfType);
  }

  #childrenOf({ index }: PickledSymbol): Path[] {
    return (this.#children.get(index) ?? []).flatMap((child) => {
      const path = this.#types.path(child);
      return (path && path.name !== '<local child>' ? path : this.#types.path(index)) ?? [];
    });
  }

  #members(owner: PickledSymbol, parents: readonly TypeSig[]): MemberSig[] {
    const types = this.#types;
    const declarations = types.declarations(owner.index);
    const needsAccessors = owner.has(Bit.Case) || parents.some((parent) => referencedName(parent) === 'scala.AnyVal');
    const isNeeded = ({ index, tag, name, has }: PickledSymbol): boolean => {
      if (tag !== Tag.ValueSymbol) return true;
      if (name.endsWith(' ') || (name.endsWith('$extension') && owner.has(Bit.Module))) return false;
      if (!has(Bit.Private) || name === '<init>' || this.#singletons.has(index)) return true;
      // A class that mixes in a trait must implement its private state and its super accessors.
      if (owner.has(Bit.Trait)) return !has(Bit.Method) || has(Bit.Accessor) || has(Bit.SuperAccessor);
      return needsAccessors && (has(Bit.ParamAccessor) || has(Bit.CaseAccessor));
    };
    return declarations.filter(isNeeded).flatMap((symbol): MemberSig[] => {
      if (isClassOrObject(symbol)) return [this.#definition(symbol)];
      if (symbol.tag === Tag.ClassSymbol) return [];
      const member = types.typed(symbol.index);
      const field = symbol.has(Bit.Accessor) && declarations.find(({ name }) => name === `${symbol.name} `);
      if (field) member.annotations = union(member.annotations ?? [], types.annotations(field.index));
      return [member];
    });
  }
}

function union<T extends { readonly type: TypeSig }>(first: readonly T[], second: readonly T[]): T[] {
  const present = new Set(first.map(({ type }) => referencedName(type)));
  return [...first, ...second.filter(({ type }) => !present.has(referencedName(type)))];
}
