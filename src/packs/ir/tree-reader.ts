import * as b from '../../ir/builders.ts';
import type { ClassName, MethodName } from '../../ir/names.ts';
import { SHAPES, type PartKind } from '../../ir/shapes.ts';
import type * as ir from '../../ir/trees.ts';
import type { Type } from '../../ir/types.ts';
import { ByteReader } from '../bytes.ts';
import {
  BINARY_OPS,
  FIRST_BINARY_TAG,
  FIRST_UNARY_TAG,
  FIRST_VARIABLE_TAG,
  SPREAD_TAG,
  TREE_KINDS,
  UNARY_OPS,
} from './format.ts';
import type { TableReader } from './table-reader.ts';

const SHAPES_BY_TAG = TREE_KINDS.map((kind) => SHAPES[kind]);

/** Reads what `TreeWriter` wrote. */
export class TreeReader extends ByteReader {
  /** All the uses of a variable share one node. */
  private readonly variables: ir.VarRef[] = [];

  constructor(
    private readonly tables: TableReader,
    bytes: Uint8Array,
    offset: number,
  ) {
    super(bytes, offset);
  }

  boolean(): boolean {
    return this.u8() !== 0;
  }

  optional<T>(read: () => T): T | null {
    return this.boolean() ? read() : null;
  }

  text(): string {
    return this.tables.strings[this.varint()];
  }

  className(): ClassName {
    return this.tables.classNames[this.varint()];
  }

  methodName(): MethodName {
    return this.tables.methodNames.get(this.varint());
  }

  type(implied?: Type): Type {
    const code = this.varint();
    return code === 0 ? implied! : this.tables.types.get(code - 1);
  }

  declare(variable: ir.VarRef): void {
    this.variables.push(variable);
  }

  param(implied?: Type): ir.ParamDef {
    const code = this.varint();
    const param = b.paramDef(this.tables.strings[code >> 1], this.type(implied), (code & 1) !== 0);
    this.declare(b.varRef(param.name, param.type));
    return param;
  }

  params(): ir.ParamDef[] {
    return this.list(() => this.param());
  }

  optionalParam(): ir.ParamDef | null {
    return this.optional(() => this.param());
  }

  trees(): ir.Tree[] {
    const trees: ir.Tree[] = [];
    for (let count = this.varint(); count > 0; count--) trees.push(this.tree());
    return trees;
  }

  tree(): ir.Tree {
    const tag = this.u8();
    if (tag >= FIRST_VARIABLE_TAG) return this.variables[this.variables.length - 1 - (tag - FIRST_VARIABLE_TAG)];
    if (tag >= FIRST_BINARY_TAG) return b.binaryOp(BINARY_OPS[tag - FIRST_BINARY_TAG], this.tree(), this.tree());
    if (tag >= FIRST_UNARY_TAG) return b.unaryOp(UNARY_OPS[tag - FIRST_UNARY_TAG], this.tree());

    const { kinds, build } = SHAPES_BY_TAG[tag];
    const parts: unknown[] = [];
    let method: MethodName | null = null;
    for (let i = 0; i < kinds.length; i++) {
      const kind = kinds[i];
      if (kind === 'tree') parts.push(this.tree());
      else if (kind === 'method') parts.push((method = this.methodName()));
      else if (kind === 'type' && method !== null) parts.push(this.type(this.tables.typesImpliedBy(method).result));
      else parts.push(this.part(kind));
    }
    const tree = build(...parts);
    if (tree.kind === 'VarDef') this.declare(b.varRef(tree.name, tree.varType));
    else if (tree.kind === 'VarRef') this.declare(tree);
    return tree;
  }

  private jsArgument(): ir.JSArgument {
    if (this.buffer[this.offset] !== SPREAD_TAG) return this.tree();
    this.offset++;
    return b.jsSpread(this.tree());
  }

  private part(kind: Exclude<PartKind, 'tree' | 'method'>): unknown {
    switch (kind) {
      case 'trees':
        return this.trees();
      case 'type':
        return this.type();
      case 'className':
        return this.className();
      case 'local':
      case 'label':
      case 'string':
        return this.text();
      case 'boolean':
        return this.boolean();
      case 'int':
        return this.signedVarint();
      case 'jsArguments':
        return this.list(() => this.jsArgument());
      case 'cases':
        return this.list(() => ({ values: this.trees(), body: this.tree() }));
      case 'objectFields':
        return this.list(() => ({ key: this.tree(), value: this.tree() }));
      case 'typeRef':
        return this.tables.readTypeRef(this);
      case 'descriptor':
        return this.descriptor();
      case 'params':
        return this.params();
      case 'optionalParam':
        return this.optionalParam();
      case 'long':
        return this.i64();
      case 'double':
        return this.f64();
    }
  }

  private descriptor(): ir.LambdaDescriptor {
    return {
      superClass: this.className(),
      interfaces: this.list(() => this.className()),
      method: this.methodName(),
      paramTypes: this.list(() => this.type()),
      resultType: this.type(),
    };
  }
}
