import * as b from '../builders.ts';
import type { ClassName } from '../names.ts';
import {
  BINARY_OPERATORS,
  JS_BINARY_OPERATORS,
  JS_UNARY_OPERATORS,
  UNARY_OPERATORS,
  type BinaryOperator,
  type UnaryOperator,
} from '../operators.ts';
import { SHAPES, type PartKind } from '../shapes.ts';
import type { JSArgument, JSGlobalRef, Tree } from '../trees.ts';
import { AnyType, type Type } from '../types.ts';
import { unknownTag, type SjsirInput } from './input.ts';
import * as upgrade from './upgrade.ts';

/** By tag, from 1. Some of these nodes have left the IR since. */
// prettier-ignore
const TAGS = [
  'Empty', 'JSSpread', 'VarDef', 'Skip', 'Block', 'Labeled', 'Assign', 'Return', 'If', 'While', 'DoWhile', 'ForIn',
  'TryCatch', 'TryFinally', 'Throw', 'Match', 'Debugger', 'New', 'LoadModule', 'StoreModule', 'Select', 'SelectStatic',
  'Apply', 'ApplyStatically', 'ApplyStatic', 'UnaryOp', 'BinaryOp', 'NewArray', 'ArrayValue', 'ArrayLength',
  'ArraySelect', 'RecordValue', 'RecordSelect', 'IsInstanceOf', 'AsInstanceOf', 'GetClass', 'JSNew', 'JSPrivateSelect',
  'JSSelect', 'JSFunctionApply', 'JSMethodApply', 'JSSuperSelect', 'JSSuperMethodCall', 'JSSuperConstructorCall',
  'JSImportCall', 'LoadJSConstructor', 'LoadJSModule', 'JSDelete', 'JSUnaryOp', 'JSBinaryOp', 'JSArrayConstr',
  'JSObjectConstr', 'JSGlobalRef', 'JSTypeOfGlobalRef', 'JSLinkingInfo', 'Undefined', 'Null', 'BooleanLiteral',
  'CharLiteral', 'ByteLiteral', 'ShortLiteral', 'IntLiteral', 'LongLiteral', 'FloatLiteral', 'DoubleLiteral',
  'StringLiteral', 'ClassOf', 'VarRef', 'This', 'Closure', 'CreateJSClass', 'IdentityHashCode', 'SelectJSNativeMember',
  'ApplyDynamicImport', 'Clone', 'JSImportMeta', 'JSNewTarget', 'WrapAsThrowable', 'UnwrapFromThrowable',
  'LinkTimeProperty', 'ApplyTypedClosure', 'NewLambda', 'JSAwait', 'LinkTimeIf',
] as const;

const UNARY_CODES = Object.keys(UNARY_OPERATORS) as UnaryOperator[];
const BINARY_CODES = Object.keys(BINARY_OPERATORS) as BinaryOperator[];

const ApplyFlag = { Private: 1, Constructor: 2 };
const ClosureFlag = { Arrow: 1, Typed: 2, Async: 4 };

export class TreeReader {
  /** Overrides the recorded type of `this`, which was nullable until 1.17. */
  thisType: Type | null = null;

  constructor(private readonly input: SjsirInput) {}

  optionalTree(): Tree | null {
    if (this.nextTag() !== 'Empty') return this.tree();
    this.input.skip(1);
    return null;
  }

  trees(): Tree[] {
    return this.input.list(() => this.tree());
  }

  tree(): Tree {
    const { input } = this;
    const code = input.byte();
    const tag = TAGS[code - 1];
    input.skipPosition();
    switch (tag) {
      case undefined:
      case 'Empty':
      case 'JSSpread':
      case 'RecordValue':
      case 'RecordSelect':
        return unknownTag('tree', code);

      case 'Labeled': {
        const label = input.label();
        const type = input.type();
        return b.labeled(label, this.tree(), type);
      }
      case 'Return': {
        const expr = this.tree();
        return b.returnTo(input.label(), expr);
      }
      case 'Assign':
        return b.assign(upgrade.assignTarget(this.tree()), this.tree());
      case 'DoWhile':
        return b.whileLoop(b.block([this.tree(), this.tree()]), b.skip);
      case 'New':
        return upgrade.anonymousFunction(b.newInstance(input.name(), input.methodIdent(), this.trees()), input.version);
      case 'StoreModule':
        if (input.version < 16) {
          input.name();
          this.tree();
        }
        return b.storeModule;
      case 'Select':
        return upgrade.select(b.select(this.tree(), ...this.field(), input.type()), input.version);
      case 'SelectStatic':
        return b.selectStatic(...this.field(), input.type());
      case 'JSPrivateSelect':
        return b.jsPrivateSelect(this.tree(), ...this.field());

      case 'Apply':
      case 'ApplyDynamicImport':
      case 'ApplyTypedClosure':
        input.int(); // Flags that hold only inlining hints here.
        return this.regular(tag);
      case 'ApplyStatically': {
        const flags = input.int();
        const other = flags & ApplyFlag.Private ? 'private' : 'public';
        const namespace = flags & ApplyFlag.Constructor ? 'constructor' : other;
        return b.applyStatically(namespace, this.tree(), input.name(), input.methodIdent(), this.trees(), input.type());
      }
      case 'ApplyStatic': {
        const namespace = input.int() & ApplyFlag.Private ? 'privateStatic' : 'static';
        return b.applyStatic(namespace, input.name(), input.methodIdent(), this.trees(), input.type());
      }

      case 'UnaryOp':
        return b.unaryOp(UNARY_CODES[input.byte() - 1], this.tree());
      case 'BinaryOp':
        return b.binaryOp(BINARY_CODES[input.byte() - 1], this.tree(), this.tree());
      case 'JSUnaryOp':
        return b.jsUnaryOp(JS_UNARY_OPERATORS[input.int() - 1], this.tree());
      case 'JSBinaryOp':
        return b.jsBinaryOp(JS_BINARY_OPERATORS[input.int() - 1], this.tree(), this.tree());
      case 'ArrayLength':
      case 'GetClass':
      case 'Clone':
      case 'IdentityHashCode':
      case 'WrapAsThrowable':
      case 'UnwrapFromThrowable':
      case 'Throw':
        return upgrade.formerNode(tag, this.tree(), input.version);

      case 'NewArray':
        return upgrade.newArray(input.arrayTypeRef(), this.trees());
      case 'ArrayValue':
        return b.arrayValue(input.arrayTypeRef(), this.trees());
      case 'IsInstanceOf':
        return b.isInstanceOf(this.tree(), upgrade.testType(input.type(), input.version));
      case 'JSSelect':
        return this.nextTag() === 'JSLinkingInfo'
          ? upgrade.linkingInfoSelect(this.tree(), this.tree())
          : this.regular(tag);
      case 'JSLinkingInfo':
        return upgrade.linkingInfo;
      case 'JSTypeOfGlobalRef':
        return b.jsTypeOfGlobalRef((this.tree() as JSGlobalRef).name);

      case 'CharLiteral':
        return b.charLiteral(input.short() & 0xffff);
      case 'ByteLiteral':
        return b.byteLiteral(input.byte());
      case 'ShortLiteral':
        return b.shortLiteral(input.short());
      case 'FloatLiteral':
        return b.floatLiteral(input.float());
      case 'VarRef':
        return b.varRef(input.version < 18 ? input.ident() : input.name(), input.type());
      case 'This': {
        const recorded = input.type();
        return b.thisRef(this.thisType ?? recorded);
      }
      case 'Closure':
        return this.closure();
      default:
        return this.regular(tag);
    }
  }

  private nextTag(): (typeof TAGS)[number] {
    return TAGS[this.input.peekByte() - 1];
  }

  /** Most trees are stored as their parts, in order. */
  private regular(kind: Tree['kind']): Tree {
    const { kinds, build } = SHAPES[kind];
    return build(...kinds.map((part) => this.part(part)));
  }

  private part(kind: PartKind): unknown {
    const { input } = this;
    switch (kind) {
      case 'tree':
        return this.tree();
      case 'trees':
        return this.trees();
      case 'jsArguments':
        return input.list(() => this.jsArgument());
      case 'cases':
        return input.list(() => ({ values: this.trees(), body: this.tree() }));
      case 'objectFields':
        return input.list(() => ({ key: this.tree(), value: this.tree() }));
      case 'className':
        return input.name();
      case 'method':
        return input.methodIdent();
      case 'local':
        return input.declaredName();
      case 'optionalParam':
        return input.optional(() => input.param());
      case 'descriptor':
        return {
          superClass: input.name(),
          interfaces: input.classNames(),
          method: input.methodName(),
          paramTypes: input.types(),
          resultType: input.type(),
        };
      default:
        return input[kind]();
    }
  }

  private field(): [ClassName, string] {
    return [this.input.name(), this.input.ident()];
  }

  private jsArgument(): JSArgument {
    if (this.nextTag() !== 'JSSpread') return this.tree();
    this.input.skip(1);
    this.input.skipPosition();
    return b.jsSpread(this.tree());
  }

  private closure(): Tree {
    const { input, thisType } = this;
    const flags = input.byte();
    const typed = (flags & ClosureFlag.Typed) !== 0;
    const captureParams = input.params();
    const { params, restParam } = typed ? { params: input.params(), restParam: null } : input.jsParams();
    const resultType = typed ? input.type() : AnyType;
    this.thisType = null;
    const body = this.tree();
    this.thisType = thisType;
    const flavor = typed ? 'typed' : flags & ClosureFlag.Arrow ? 'arrow' : 'function';
    const async = (flags & ClosureFlag.Async) !== 0;
    const captureValues = this.trees();
    return b.closure({ flavor, async, captureValues, captureParams, params, restParam, resultType, body });
  }
}
