/** Encodes signatures in the layout that `format.ts` describes. */
import { ByteWriter, StringTableWriter } from '../bytes.ts';
import {
  ANNOTATED,
  ARGUMENT_KINDS,
  CONSTANT_TAGS,
  FORMAT_VERSION,
  MAGIC,
  NAMESPACES,
  QUALIFIED,
  TypeTag,
} from './format.ts';
import {
  type AnnotationSig,
  anyType,
  type ClassSig,
  type ConstantSig,
  memberPath,
  type MemberSig,
  type Path,
  staticPath,
  type Target,
  type TypedSig,
  type TypeSig,
} from './model.ts';

/** Numbers keys in the order of their first use. After `promoteFrequent`, the commonest have the one-byte numbers. */
class Numbering<T> {
  #entries = new Map<string, { readonly value: T; index: number; uses: number }>();

  indexOf(key: string, value: T): number {
    let entry = this.#entries.get(key);
    if (!entry) this.#entries.set(key, (entry = { value, index: this.#entries.size, uses: 0 }));
    entry.uses++;
    return entry.index;
  }

  promoteFrequent(): void {
    const all = [...this.#entries];
    const frequent = all.toSorted(([, a], [, b]) => b.uses - a.uses).slice(0, 128);
    this.#entries = new Map([...frequent, ...all]);
    [...this.#entries.values()].forEach((entry, index) => (entry.index = index));
  }

  get values(): T[] {
    return [...this.#entries.values()].map(({ value }) => value);
  }
}

function keyOf(path: Path | undefined): string {
  return path ? `${keyOf(path.owner)}/${path.namespace} ${path.name}` : '';
}

const BINDER_TAGS = { existential: TypeTag.Existential, method: TypeTag.Method, poly: TypeTag.Poly } as const;

/** `elsewhere` gives the pack of each package that this one only announces. */
export function encodePack(
  packages: ReadonlyMap<string, readonly MemberSig[]>,
  elsewhere: ReadonlyMap<string, string>,
): Uint8Array {
  const encoder = new Encoder();
  // The first round only counts uses.
  encoder.pack(packages, elsewhere);
  encoder.promoteFrequent();
  return encoder.pack(packages, elsewhere);
}

class Encoder {
  readonly #names = new Numbering<string>();
  readonly #shapes = new Numbering<string>();
  readonly #paths = new Numbering<Path>();
  /** The binders in scope, outermost first. */
  readonly #scope: Target[] = [];
  #out = new ByteWriter();

  promoteFrequent(): void {
    for (const table of [this.#names, this.#shapes, this.#paths]) table.promoteFrequent();
  }

  pack(packages: ReadonlyMap<string, readonly MemberSig[]>, elsewhere: ReadonlyMap<string, string>): Uint8Array {
    const bodies = (this.#out = new ByteWriter());
    const index = [...packages].map(([name, members]) => {
      const offset = bodies.length;
      const owner = staticPath(name, 'moduleClass');
      bodies.list(members, (member) => this.#member(member, owner));
      return [this.#nameIndex(name), 0, offset];
    });
    for (const [name, part] of elsewhere) index.push([this.#nameIndex(name), this.#nameIndex(part) + 1, 0]);

    const tables = new ByteWriter();
    tables.list(this.#shapes.values, (shape) => tables.varint(this.#nameIndex(shape)));
    tables.list(this.#paths.values, ({ owner, name, namespace }) => {
      tables.varint(owner ? this.#pathIndex(owner) + 1 : 0);
      tables.varint(this.#nameIndex(name) * NAMESPACES.length + NAMESPACES.indexOf(namespace));
    });
    tables.list(index, (fields) => fields.forEach((field) => tables.varint(field)));

    const names = new StringTableWriter();
    for (const name of this.#names.values) names.indexOf(name);
    const out = new ByteWriter();
    out.string(MAGIC);
    out.varint(FORMAT_VERSION);
    names.writeTo(out);
    out.bytes(tables.finish());
    out.section(bodies.finish());
    return out.finish();
  }

  #nameIndex(name: string): number {
    return this.#names.indexOf(name, name);
  }

  #pathIndex(path: Path): number {
    if (path.owner) this.#pathIndex(path.owner);
    return this.#paths.indexOf(keyOf(path), path);
  }

  #sized(write: () => void): void {
    const outer = this.#out;
    this.#out = new ByteWriter();
    write();
    outer.section(this.#out.finish());
    this.#out = outer;
  }

  #inScope(binders: readonly Target[], write: () => void): void {
    this.#scope.push(...binders);
    write();
    this.#scope.length -= binders.length;
  }

  #header({ kind, name, flags, privateWithin, annotations }: MemberSig, owner: Path): void {
    const annotated = annotations?.length ? annotations : undefined;
    const shape = [kind, ...flags, privateWithin && QUALIFIED, annotated && ANNOTATED].filter(Boolean).join(' ');
    this.#out.varint(this.#shapes.indexOf(shape, shape));
    this.#out.varint(this.#nameIndex(name));
    if (privateWithin) this.#out.varint(this.#pathIndex(privateWithin));
    if (annotated) this.#sized(() => this.#annotations(annotated, owner));
  }

  #member(member: MemberSig, owner: Path): void {
    this.#header(member, owner);
    this.#sized(() => ('info' in member ? this.#type(member.info, owner) : this.#classBody(member, owner)));
  }

  #classBody({ kind, name, typeParams, members, parents, selfType, children = [] }: ClassSig, owner: Path): void {
    const self = memberPath(owner, name, kind === 'object' ? 'moduleClass' : 'type');
    this.#inScope(typeParams, () => {
      this.#out.list(typeParams, (param) => this.#member(param, self));
      this.#out.list(members, (member) => this.#member(member, self));
      this.#types(parents, self);
      this.#type(selfType, self);
      this.#out.list(children, (child) => this.#out.varint(this.#pathIndex(child)));
    });
  }

  /** All the headers come before any type, since each type may mention any of the symbols. */
  #binders(binders: readonly TypedSig[], self: Path, writeRest: () => void): void {
    this.#inScope(binders, () => {
      this.#out.list(binders, (binder) => this.#header(binder, self));
      for (const { info } of binders) this.#type(info, self);
      writeRest();
    });
  }

  #target(target: Target): void {
    this.#out.varint(target.kind === 'path' ? this.#pathIndex(target) * 2 : this.#scope.lastIndexOf(target) * 2 + 1);
  }

  #types(types: readonly TypeSig[], self: Path): void {
    this.#out.list(types, (type) => this.#type(type, self));
  }

  #type(type: TypeSig | undefined, self: Path): void {
    const out = this.#out;
    if (!type) return out.u8(TypeTag.None);
    // Inferred signatures now and then mention a symbol that is local to some method.
    if ('target' in type && type.target.kind !== 'path' && !this.#scope.includes(type.target)) {
      return this.#type(anyType, self);
    }
    switch (type.kind) {
      case 'ref':
        out.u8(type.prefix ? TypeTag.Prefixed : type.args.length > 0 ? TypeTag.Applied : TypeTag.Named);
        if (type.prefix) this.#type(type.prefix, self);
        this.#target(type.target);
        if (type.prefix || type.args.length > 0) this.#types(type.args, self);
        return;
      case 'raw':
        out.u8(TypeTag.Raw);
        return this.#target(type.target);
      case 'this':
        if (type.target.kind === 'path' && keyOf(type.target) === keyOf(self)) return out.u8(TypeTag.OwnThis);
        out.u8(TypeTag.This);
        return this.#target(type.target);
      case 'single':
        out.u8(TypeTag.Single);
        this.#type(type.prefix, self);
        return this.#target(type.target);
      case 'super':
        out.u8(TypeTag.Super);
        this.#type(type.thisType, self);
        return this.#type(type.parent, self);
      case 'constant':
        out.u8(type.declared ? TypeTag.DeclaredConstant : TypeTag.Constant);
        return this.#constant(type.constant, self);
      case 'refined': {
        const { refinement } = type;
        out.u8(refinement ? TypeTag.Refined : TypeTag.Intersection);
        this.#types(type.parents, self);
        if (refinement) this.#inScope([refinement], () => this.#binders(refinement.members, self, () => {}));
        return;
      }
      case 'existential':
      case 'method':
      case 'poly':
        out.u8(BINDER_TAGS[type.kind]);
        return this.#binders(type.bound, self, () => this.#type(type.result, self));
      case 'annotated':
        out.u8(TypeTag.Annotated);
        this.#type(type.underlying, self);
        return this.#annotations(type.annotations, self);
      case 'nullary':
        out.u8(TypeTag.Nullary);
        return this.#type(type.result, self);
      case 'bounds':
        out.u8(TypeTag.Bounds);
        this.#type(type.lower, self);
        return this.#type(type.upper, self);
    }
  }

  #constant(constant: ConstantSig, self: Path): void {
    const out = this.#out;
    out.u8(CONSTANT_TAGS.indexOf(constant.tag));
    switch (constant.tag) {
      case 'unit':
      case 'null':
        return;
      case 'long':
        return out.i64(constant.value);
      case 'float':
      case 'double':
        return out.f64(constant.value);
      case 'string':
        return out.string(constant.value);
      case 'class':
        return this.#type(constant.value, self);
      case 'enum':
        return this.#target(constant.value);
      default:
        return out.signedVarint(constant.value);
    }
  }

  #annotations(annotations: readonly AnnotationSig[], self: Path): void {
    this.#out.list(annotations, (annotation) => this.#annotation(annotation, self));
  }

  #annotation({ type, args }: AnnotationSig, self: Path): void {
    this.#type(type, self);
    this.#out.list(args, (argument) => {
      this.#out.u8(ARGUMENT_KINDS.indexOf(argument.kind));
      if (argument.kind === 'constant') this.#constant(argument.constant, self);
      else if (argument.kind === 'reference') this.#target(argument.target);
      else if (argument.kind === 'annotation') this.#annotation(argument.annotation, self);
    });
  }
}
