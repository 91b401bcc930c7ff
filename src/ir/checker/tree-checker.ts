/** Scoping and typing of control flow, variables and closures. Calls and classes are in member-rules.ts. */
import { paramDef } from '../builders.ts';
import { isGlobalName } from '../js-names.ts';
import { StringClass, THIS } from '../names.ts';
import { BINARY_OPERATORS, UNARY_OPERATORS } from '../operators.ts';
import { showTree } from '../printer.ts';
import { forEachChild } from '../shapes.ts';
import type * as ir from '../trees.ts';
import type { ParamDef, Tree } from '../trees.ts';
import { AnyType, BooleanType, classType, IntType, sameType, showType, VoidType, type Type } from '../types.ts';
import type { CheckContext } from './context.ts';
import { checkAssignable, checkMemberUse } from './member-rules.ts';
import { Scope } from './scope.ts';

export class TreeChecker {
  constructor(
    readonly context: CheckContext,
    readonly scope: Scope,
  ) {}

  declare(variable: ParamDef, tree?: Tree): void {
    if (this.scope.variables.has(variable.name)) this.context.error(`${variable.name} is already in scope`, tree);
    this.context.checkValueType(variable.type, `the variable ${variable.name}`, tree);
    this.scope.variables.set(variable.name, variable);
  }

  /** JavaScript may pass anything. */
  declareJSParams(params: readonly ParamDef[], restParam: ParamDef | null): void {
    for (const param of restParam ? [...params, restParam] : params) {
      if (param.type.kind !== 'any') this.context.error(`the JS parameter ${param.name} must have the type any`);
      this.declare(param);
    }
  }

  expect(tree: Tree, expected: Type, role = ''): void {
    this.check(tree);
    this.expectType(tree, expected, role);
  }

  expectType(tree: Tree, expected: Type, role = ''): void {
    if (this.context.conforms(tree.type, expected)) return;
    this.context.error(
      `expected ${showType(expected)}${role && ` for ${role}`}, but found ${showType(tree.type)}`,
      tree,
    );
  }

  expectAll(trees: readonly Tree[], types: readonly Type[], callee: string, parent: Tree): void {
    if (trees.length !== types.length) {
      this.context.error(`${callee} takes ${types.length} arguments, but is given ${trees.length}`, parent);
    }
    trees.forEach((tree, i) => this.expect(tree, types[i] ?? VoidType, `argument ${i + 1} of ${callee}`));
  }

  /** The type that a tree claims, where only one is right. */
  expectOwnType(tree: Tree, right: Type): void {
    if (sameType(tree.type, right)) return;
    this.context.error(`the tree must have the type ${showType(right)}, but has ${showType(tree.type)}`, tree);
  }

  /** Statements whose variables stay in scope afterwards. */
  statements(trees: readonly Tree[]): void {
    for (const tree of trees) {
      this.check(tree);
      if (tree.kind === 'VarDef') this.declare(paramDef(tree.name, tree.varType, tree.mutable), tree);
    }
  }

  check(tree: Tree): void {
    const outer = this.context.pos;
    this.context.pos = tree.pos ?? outer;
    this.checkNode(tree);
    this.context.pos = outer;
  }

  private checkNode(tree: Tree): void {
    const { context, scope } = this;
    switch (tree.kind) {
      case 'VarRef': {
        const variable = scope.variables.get(tree.name);
        if (variable) this.expectOwnType(tree, variable.type);
        else context.error(`${tree.name === THIS ? 'this' : tree.name} is not in scope`, tree);
        return;
      }
      case 'VarDef':
        return this.expect(tree.rhs, tree.varType, `the variable ${tree.name}`);
      case 'Block':
        return scope.nested(() => this.statements(tree.stats));
      case 'Labeled':
        if (scope.labels.has(tree.label)) context.error(`the label ${tree.label} is already in scope`, tree);
        scope.labels.set(tree.label, tree.type);
        this.expect(tree.body, tree.type, `the block ${tree.label}`);
        scope.labels.delete(tree.label);
        return;
      case 'Return': {
        const type = scope.labels.get(tree.label);
        if (!type) context.error(`the label ${tree.label} is not in scope`, tree);
        return this.expect(tree.expr, type ?? VoidType, `the return to ${tree.label}`);
      }
      case 'Assign':
        this.check(tree.lhs);
        checkAssignable(tree, this);
        return this.expect(tree.rhs, tree.lhs.type, 'the assigned value');
      case 'If':
      case 'LinkTimeIf':
        context.checkType(tree.type, tree);
        this.expect(tree.cond, BooleanType, 'the condition');
        this.expect(tree.thenp, tree.type, 'a branch');
        return this.expect(tree.elsep, tree.type, 'a branch');
      case 'While':
        this.expect(tree.cond, BooleanType, 'the condition');
        return this.check(tree.body);
      case 'ForIn':
        this.expect(tree.obj, AnyType);
        return this.withVariable(tree.keyName, tree.body, VoidType);
      case 'TryCatch':
        this.expect(tree.block, tree.type, 'the body of a try');
        return this.withVariable(tree.errorName, tree.handler, tree.type);
      case 'TryFinally':
        this.check(tree.block);
        return this.check(tree.finalizer);
      case 'Match':
        return this.match(tree);
      case 'UnaryOp':
        this.expect(
          tree.arg,
          tree.op === 'CheckNotNull' ? VoidType : UNARY_OPERATORS[tree.op][0],
          `the operand of ${tree.op}`,
        );
        if (tree.op === 'ArrayLength' && !['array', 'nothing'].includes(tree.arg.type.kind)) {
          context.error(`expected an array, but found ${showType(tree.arg.type)}`, tree);
        }
        return;
      case 'BinaryOp':
        return this.binaryOps(tree);
      case 'Closure':
        return this.closure(tree);
      case 'ApplyTypedClosure': {
        this.check(tree.fun);
        const { type } = tree.fun;
        if (type.kind === 'closure') this.expectAll(tree.args, type.paramTypes, 'the closure', tree);
        else if (type.kind !== 'nothing' && type.kind !== 'null')
          context.error(`${showType(type)} is not a typed closure`, tree);
        return;
      }
      case 'JSGlobalRef':
      case 'JSTypeOfGlobalRef':
        if (tree.name !== 'this' && !isGlobalName(tree.name))
          context.error(`${tree.name} is not a valid global name`, tree);
        return;
      case 'JSNewTarget':
        if (scope.kind !== 'jsConstructor' && scope.kind !== 'function')
          context.error('new.target is not available here', tree);
        return;
      case 'JSSuperConstructorCall':
        return context.error('a JS super constructor call can only be the one of a JS constructor', tree);
      case 'ByteLiteral':
      case 'ShortLiteral':
      case 'CharLiteral':
      case 'IntLiteral':
      case 'FloatLiteral':
        if (!Object.is(NORMALIZE[tree.kind](tree.value), tree.value))
          context.error(`${showTree(tree)} is not a valid ${tree.type.kind}`, tree);
        return;
      case 'LongLiteral':
        if (BigInt.asIntN(64, tree.value) !== tree.value) context.error(`${tree.value} is not a valid long`, tree);
        return;
      default:
        // What no rule names is a JavaScript operation, which takes any values.
        if (!checkMemberUse(tree, this)) forEachChild(tree, (child) => this.expect(child, AnyType));
    }
  }

  private withVariable(name: string, body: Tree, expected: Type): void {
    this.scope.nested(() => {
      this.declare(paramDef(name, AnyType));
      this.expect(body, expected);
    });
  }

  /** In a loop, since a chain may be thousands long. */
  private binaryOps(tree: ir.BinaryOp): void {
    let node: Tree = tree;
    for (; node.kind === 'BinaryOp'; node = node.lhs) {
      const [left, right] = BINARY_OPERATORS[node.op];
      this.expectType(node.lhs, left, `the left operand of ${node.op}`);
      this.expect(node.rhs, right, `the right operand of ${node.op}`);
    }
    this.check(node);
  }

  private match(tree: ir.Match): void {
    const onInts = this.context.conforms(tree.selector.type, IntType);
    const isAny = tree.selector.type.kind === 'any';
    this.expect(tree.selector, onInts ? IntType : isAny ? AnyType : classType(StringClass), 'the selector');
    for (const { values, body } of tree.cases) {
      for (const value of values)
        if (tree.selector.type.kind !== 'nothing') this.expect(value, onInts ? IntType : AnyType, 'a case');
      this.expect(body, tree.type, 'a case');
    }
    this.expect(tree.defaultCase, tree.type, 'the default case');
  }

  private closure(tree: ir.Closure): void {
    const { context } = this;
    const { flavor, captureParams, params, restParam, resultType } = tree;
    this.expectAll(
      tree.captureValues,
      captureParams.map(({ type }) => type),
      "the closure's captures",
      tree,
    );
    const inner = new TreeChecker(context, new Scope(flavor === 'function' ? 'function' : 'arrow'));
    if (flavor === 'function') inner.declare(paramDef(THIS, AnyType));
    for (const capture of captureParams) {
      if (capture.mutable) context.error(`the capture ${capture.name} cannot be mutable`, tree);
      inner.declare(capture, tree);
    }
    if (flavor === 'typed') {
      if (restParam || tree.async) context.error('a typed closure cannot be async or have a rest parameter', tree);
      for (const param of params) inner.declare(param, tree);
    } else {
      if (resultType.kind !== 'any') context.error('a JS closure must have the result type any', tree);
      inner.declareJSParams(params, restParam);
    }
    inner.expect(tree.body, resultType, "the closure's result");
  }
}

const NORMALIZE = {
  ByteLiteral: (value: number) => (value << 24) >> 24,
  ShortLiteral: (value: number) => (value << 16) >> 16,
  CharLiteral: (value: number) => value & 0xffff,
  IntLiteral: (value: number) => value | 0,
  FloatLiteral: Math.fround,
};
