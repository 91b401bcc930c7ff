import type { ClassName, MethodName } from '../../ir/names.ts';
import { partOf, SHAPES, type PartKind } from '../../ir/shapes.ts';
import type * as ir from '../../ir/trees.ts';
import { sameType, type Type } from '../../ir/types.ts';
import { ByteWriter } from '../bytes.ts';
import * as format from './format.ts';
import { typesImpliedBy } from './table-reader.ts';
import type { TableWriter } from './table-writer.ts';

type Variable = Pick<ir.ParamDef, 'name' | 'type'>;

/** Writes trees and their parts. Each method here has its mirror image in `TreeReader`. */
export class TreeWriter extends ByteWriter {
  private readonly variables: Variable[] = [];

  constructor(private readonly tables: TableWriter) {
    super();
  }

  boolean(value: boolean): void {
    this.u8(Number(value));
  }

  optional<T>(value: T | null, write: (value: T) => void): void {
    this.boolean(value !== null);
    if (value !== null) write(value);
  }

  text(value: string): void {
    this.varint(this.tables.string(value));
  }

  className(name: ClassName): void {
    this.varint(this.tables.className(name));
  }

  methodName(name: MethodName): void {
    this.varint(this.tables.methodName(name));
  }

  type(type: Type, implied?: Type): void {
    this.varint(implied && sameType(type, implied) ? 0 : this.tables.type(type) + 1);
  }

  declare(variable: Variable): void {
    this.variables.push(variable);
  }

  param(param: ir.ParamDef, implied?: Type): void {
    this.varint((this.tables.string(param.name) << 1) | Number(param.mutable));
    this.type(param.type, implied);
    this.declare(param);
  }

  params(params: readonly ir.ParamDef[]): void {
    this.list(params, (param) => this.param(param));
  }

  optionalParam(param: ir.ParamDef | null): void {
    this.optional(param, (present) => this.param(present));
  }

  trees(trees: readonly ir.JSArgument[]): void {
    this.list(trees, (tree) => this.tree(tree));
  }

  tree(tree: ir.JSArgument): void {
    switch (tree.kind) {
      case 'JSSpread':
        this.u8(format.SPREAD_TAG);
        return this.tree(tree.items);
      case 'UnaryOp':
        this.u8(format.FIRST_UNARY_TAG + format.UNARY_OPS.indexOf(tree.op));
        return this.tree(tree.arg);
      case 'BinaryOp':
        this.u8(format.FIRST_BINARY_TAG + format.BINARY_OPS.indexOf(tree.op));
        this.tree(tree.lhs);
        return this.tree(tree.rhs);
      case 'VarRef': {
        const index = this.variables.findLastIndex(({ name, type }) => name === tree.name && sameType(type, tree.type));
        const distance = this.variables.length - 1 - index;
        if (index >= 0 && distance <= format.MAX_VARIABLE_DISTANCE)
          return this.u8(format.FIRST_VARIABLE_TAG + distance);
      }
    }
    this.u8(format.TREE_KINDS.indexOf(tree.kind));
    const { names, kinds } = SHAPES[tree.kind];
    const method = kinds.includes('method') ? (partOf(tree, names[kinds.indexOf('method')]) as MethodName) : null;
    kinds.forEach((kind, i) => this.part(kind, partOf(tree, names[i]), method));
    if (tree.kind === 'VarDef') this.declare({ name: tree.name, type: tree.varType });
    else if (tree.kind === 'VarRef') this.declare(tree);
  }

  private part(kind: PartKind, value: unknown, method: MethodName | null): void {
    switch (kind) {
      case 'tree':
        return this.tree(value as ir.Tree);
      case 'trees':
      case 'jsArguments':
        return this.trees(value as ir.JSArgument[]);
      case 'cases':
        return this.list(value as ir.MatchCase[], ({ values, body }) => {
          this.trees(values);
          this.tree(body);
        });
      case 'objectFields':
        return this.list(value as ir.JSObjectField[], (field) => {
          this.tree(field.key);
          this.tree(field.value);
        });
      case 'type':
        return this.type(value as Type, method === null ? undefined : typesImpliedBy(method).result);
      case 'typeRef':
        return this.tables.writeTypeRef(this, value as string);
      case 'className':
        return this.className(value as ClassName);
      case 'method':
        return this.methodName(value as MethodName);
      case 'descriptor':
        return this.descriptor(value as ir.LambdaDescriptor);
      case 'local':
      case 'label':
      case 'string':
        return this.text(value as string);
      case 'params':
        return this.params(value as ir.ParamDef[]);
      case 'optionalParam':
        return this.optionalParam(value as ir.ParamDef | null);
      case 'boolean':
        return this.boolean(value as boolean);
      case 'int':
        return this.signedVarint(value as number);
      case 'long':
        return this.i64(value as bigint);
      case 'double':
        return this.f64(value as number);
    }
  }

  private descriptor(descriptor: ir.LambdaDescriptor): void {
    this.className(descriptor.superClass);
    this.list(descriptor.interfaces, (name) => this.className(name));
    this.methodName(descriptor.method);
    this.list(descriptor.paramTypes, (type) => this.type(type));
    this.type(descriptor.resultType);
  }
}
