/**
 * The expressions of the Scala.js 1.20 IR, as immutable data. Every tree carries its type; builders.ts works it out.
 * Records and transient nodes are left out: they exist only inside the official optimizer, never in a `.sjsir` file.
 */
import type { ClassName, MethodName, TypeRef } from './names.ts';
import type { BinaryOperator, JSBinaryOperator, JSUnaryOperator, UnaryOperator } from './operators.ts';
import type { Type } from './types.ts';

export interface Position {
  readonly file: string;
  readonly offset: number;
}

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly type: Type;
  /** Only user code has positions. A node without one is reported at its nearest ancestor that has one. */
  readonly pos?: Position;
}

export type InstanceNamespace = 'public' | 'private' | 'constructor';
export type StaticNamespace = 'static' | 'privateStatic';

export interface ParamDef {
  readonly name: string;
  readonly type: Type;
  readonly mutable: boolean;
}

export interface MatchCase {
  readonly values: readonly (IntLiteral | StringLiteral | Null)[];
  readonly body: Tree;
}

export interface LambdaDescriptor {
  readonly superClass: ClassName;
  readonly interfaces: readonly ClassName[];
  readonly method: MethodName;
  readonly paramTypes: readonly Type[];
  readonly resultType: Type;
}

export interface JSSpread {
  readonly kind: 'JSSpread';
  readonly items: Tree;
}

export type JSArgument = Tree | JSSpread;

export interface JSObjectField {
  readonly key: Tree;
  readonly value: Tree;
}

/** The first two are JavaScript functions, whose parameters and result have the type `any`. */
export type ClosureFlavor = 'function' | 'arrow' | 'typed';

// Definitions and control flow

/** In scope for the rest of the enclosing block. Names may not shadow one another within a method or closure. */
export interface VarDef extends Node<'VarDef'> {
  readonly name: string;
  readonly varType: Type;
  readonly mutable: boolean;
  readonly rhs: Tree;
}

export type Skip = Node<'Skip'>;

/** At least two trees, none of them a block. */
export interface Block extends Node<'Block'> {
  readonly stats: readonly Tree[];
}

export interface Labeled extends Node<'Labeled'> {
  readonly label: string;
  readonly body: Tree;
}

/** Leaves the enclosing `Labeled` of that name. There is no other way to return from a method early. */
export interface Return extends Node<'Return'> {
  readonly label: string;
  readonly expr: Tree;
}

export interface Assign extends Node<'Assign'> {
  readonly lhs: AssignTarget;
  readonly rhs: Tree;
}

export interface If extends Node<'If'> {
  readonly cond: Tree;
  readonly thenp: Tree;
  readonly elsep: Tree;
}

/** The linker evaluates the condition, and the other branch need not link. */
export interface LinkTimeIf extends Node<'LinkTimeIf'> {
  readonly cond: Tree;
  readonly thenp: Tree;
  readonly elsep: Tree;
}

export interface While extends Node<'While'> {
  readonly cond: Tree;
  readonly body: Tree;
}

export interface ForIn extends Node<'ForIn'> {
  readonly obj: Tree;
  readonly keyName: string;
  readonly body: Tree;
}

/** Catches any JavaScript value; `WrapAsThrowable` makes a Throwable of it. */
export interface TryCatch extends Node<'TryCatch'> {
  readonly block: Tree;
  readonly errorName: string;
  readonly handler: Tree;
}

export interface TryFinally extends Node<'TryFinally'> {
  readonly block: Tree;
  readonly finalizer: Tree;
}

/** A switch on an int or on a nullable string. */
export interface Match extends Node<'Match'> {
  readonly selector: Tree;
  readonly cases: readonly MatchCase[];
  readonly defaultCase: Tree;
}

export interface JSAwait extends Node<'JSAwait'> {
  readonly arg: Tree;
}

export type Debugger = Node<'Debugger'>;

// Scala expressions

export interface New extends Node<'New'> {
  readonly className: ClassName;
  readonly ctor: MethodName;
  readonly args: readonly Tree[];
}

export interface LoadModule extends Node<'LoadModule'> {
  readonly className: ClassName;
}

/** Publishes `this` as the module's instance, right after the super constructor call. */
export type StoreModule = Node<'StoreModule'>;

/** `className` is the class that declares the field. */
export interface Select extends Node<'Select'> {
  readonly qualifier: Tree;
  readonly className: ClassName;
  readonly field: string;
}

export interface SelectStatic extends Node<'SelectStatic'> {
  readonly className: ClassName;
  readonly field: string;
}

export interface SelectJSNativeMember extends Node<'SelectJSNativeMember'> {
  readonly className: ClassName;
  readonly member: MethodName;
}

/** A virtual call of a public method. */
export interface Apply extends Node<'Apply'> {
  readonly receiver: Tree;
  readonly method: MethodName;
  readonly args: readonly Tree[];
}

/** A call of an instance method without dispatch: super calls, private methods and constructors. */
export interface ApplyStatically extends Node<'ApplyStatically'> {
  readonly namespace: InstanceNamespace;
  readonly receiver: Tree;
  readonly className: ClassName;
  readonly method: MethodName;
  readonly args: readonly Tree[];
}

export interface ApplyStatic extends Node<'ApplyStatic'> {
  readonly namespace: StaticNamespace;
  readonly className: ClassName;
  readonly method: MethodName;
  readonly args: readonly Tree[];
}

/** Calls a public static method once its module has loaded, and gives a promise of the result. */
export interface ApplyDynamicImport extends Node<'ApplyDynamicImport'> {
  readonly className: ClassName;
  readonly method: MethodName;
  readonly args: readonly Tree[];
}

export interface ApplyTypedClosure extends Node<'ApplyTypedClosure'> {
  readonly fun: Tree;
  readonly args: readonly Tree[];
}

/** An instance of a class that the linker makes, whose one method calls the typed closure `fun`. */
export interface NewLambda extends Node<'NewLambda'> {
  readonly descriptor: LambdaDescriptor;
  readonly fun: Tree;
}

export interface UnaryOp extends Node<'UnaryOp'> {
  readonly op: UnaryOperator;
  readonly arg: Tree;
}

export interface BinaryOp extends Node<'BinaryOp'> {
  readonly op: BinaryOperator;
  readonly lhs: Tree;
  readonly rhs: Tree;
}

/** `typeRef` is the array's own, here and in `ArrayValue`. */
export interface NewArray extends Node<'NewArray'> {
  readonly typeRef: TypeRef;
  readonly length: Tree;
}

export interface ArrayValue extends Node<'ArrayValue'> {
  readonly typeRef: TypeRef;
  readonly elems: readonly Tree[];
}

export interface ArraySelect extends Node<'ArraySelect'> {
  readonly array: Tree;
  readonly index: Tree;
}

/** `testType` excludes null. */
export interface IsInstanceOf extends Node<'IsInstanceOf'> {
  readonly expr: Tree;
  readonly testType: Type;
}

/** A cast to a nullable type, or an unboxing to a primitive one. Boxing needs no node. */
export interface AsInstanceOf extends Node<'AsInstanceOf'> {
  readonly expr: Tree;
}

// JavaScript expressions

export interface JSNew extends Node<'JSNew'> {
  readonly ctor: Tree;
  readonly args: readonly JSArgument[];
}

export interface JSPrivateSelect extends Node<'JSPrivateSelect'> {
  readonly qualifier: Tree;
  readonly className: ClassName;
  readonly field: string;
}

export interface JSSelect extends Node<'JSSelect'> {
  readonly qualifier: Tree;
  readonly item: Tree;
}

export interface JSFunctionApply extends Node<'JSFunctionApply'> {
  readonly fun: Tree;
  readonly args: readonly JSArgument[];
}

export interface JSMethodApply extends Node<'JSMethodApply'> {
  readonly receiver: Tree;
  readonly method: Tree;
  readonly args: readonly JSArgument[];
}

export interface JSSuperSelect extends Node<'JSSuperSelect'> {
  readonly superClass: Tree;
  readonly receiver: Tree;
  readonly item: Tree;
}

export interface JSSuperMethodCall extends Node<'JSSuperMethodCall'> {
  readonly superClass: Tree;
  readonly receiver: Tree;
  readonly method: Tree;
  readonly args: readonly JSArgument[];
}

export interface JSSuperConstructorCall extends Node<'JSSuperConstructorCall'> {
  readonly args: readonly JSArgument[];
}

export interface JSImportCall extends Node<'JSImportCall'> {
  readonly arg: Tree;
}

export type JSNewTarget = Node<'JSNewTarget'>;

export type JSImportMeta = Node<'JSImportMeta'>;

export interface LoadJSConstructor extends Node<'LoadJSConstructor'> {
  readonly className: ClassName;
}

export interface LoadJSModule extends Node<'LoadJSModule'> {
  readonly className: ClassName;
}

export interface JSDelete extends Node<'JSDelete'> {
  readonly qualifier: Tree;
  readonly item: Tree;
}

export interface JSUnaryOp extends Node<'JSUnaryOp'> {
  readonly op: JSUnaryOperator;
  readonly arg: Tree;
}

export interface JSBinaryOp extends Node<'JSBinaryOp'> {
  readonly op: JSBinaryOperator;
  readonly lhs: Tree;
  readonly rhs: Tree;
}

export interface JSArrayConstr extends Node<'JSArrayConstr'> {
  readonly items: readonly JSArgument[];
}

export interface JSObjectConstr extends Node<'JSObjectConstr'> {
  readonly fields: readonly JSObjectField[];
}

/** The name `this` stands for the file-level `this`. */
export interface JSGlobalRef extends Node<'JSGlobalRef'> {
  readonly name: string;
}

export interface JSTypeOfGlobalRef extends Node<'JSTypeOfGlobalRef'> {
  readonly name: string;
}

export interface CreateJSClass extends Node<'CreateJSClass'> {
  readonly className: ClassName;
  readonly captureValues: readonly Tree[];
}

// Literals and atoms

export type Undefined = Node<'Undefined'>;

export type Null = Node<'Null'>;

export interface BooleanLiteral extends Node<'BooleanLiteral'> {
  readonly value: boolean;
}

export interface CharLiteral extends Node<'CharLiteral'> {
  readonly value: number;
}

export interface ByteLiteral extends Node<'ByteLiteral'> {
  readonly value: number;
}

export interface ShortLiteral extends Node<'ShortLiteral'> {
  readonly value: number;
}

export interface IntLiteral extends Node<'IntLiteral'> {
  readonly value: number;
}

export interface LongLiteral extends Node<'LongLiteral'> {
  readonly value: bigint;
}

export interface FloatLiteral extends Node<'FloatLiteral'> {
  readonly value: number;
}

export interface DoubleLiteral extends Node<'DoubleLiteral'> {
  readonly value: number;
}

export interface StringLiteral extends Node<'StringLiteral'> {
  readonly value: string;
}

export interface ClassOf extends Node<'ClassOf'> {
  readonly typeRef: TypeRef;
}

/** Such as `core/productionMode`. */
export interface LinkTimeProperty extends Node<'LinkTimeProperty'> {
  readonly name: string;
}

/** The receiver is the variable named `THIS`. */
export interface VarRef extends Node<'VarRef'> {
  readonly name: string;
}

/**
 * The body sees only its own parameters and captures, which are immutable and evaluated when the closure is made.
 * A capture may be named `THIS`, except in the `function` flavour, which has a `this` of its own, of type `any`.
 */
export interface Closure extends Node<'Closure'> {
  readonly flavor: ClosureFlavor;
  readonly async: boolean;
  readonly captureParams: readonly ParamDef[];
  readonly params: readonly ParamDef[];
  readonly restParam: ParamDef | null;
  readonly resultType: Type;
  readonly body: Tree;
  readonly captureValues: readonly Tree[];
}

export type AssignTarget =
  VarRef | Select | SelectStatic | ArraySelect | JSPrivateSelect | JSSelect | JSSuperSelect | JSGlobalRef;

export type Tree =
  | VarDef
  | Skip
  | Block
  | Labeled
  | Return
  | Assign
  | If
  | LinkTimeIf
  | While
  | ForIn
  | TryCatch
  | TryFinally
  | Match
  | JSAwait
  | Debugger
  | New
  | LoadModule
  | StoreModule
  | Select
  | SelectStatic
  | SelectJSNativeMember
  | Apply
  | ApplyStatically
  | ApplyStatic
  | ApplyDynamicImport
  | ApplyTypedClosure
  | NewLambda
  | UnaryOp
  | BinaryOp
  | NewArray
  | ArrayValue
  | ArraySelect
  | IsInstanceOf
  | AsInstanceOf
  | JSNew
  | JSPrivateSelect
  | JSSelect
  | JSFunctionApply
  | JSMethodApply
  | JSSuperSelect
  | JSSuperMethodCall
  | JSSuperConstructorCall
  | JSImportCall
  | JSNewTarget
  | JSImportMeta
  | LoadJSConstructor
  | LoadJSModule
  | JSDelete
  | JSUnaryOp
  | JSBinaryOp
  | JSArrayConstr
  | JSObjectConstr
  | JSGlobalRef
  | JSTypeOfGlobalRef
  | CreateJSClass
  | Undefined
  | Null
  | BooleanLiteral
  | CharLiteral
  | ByteLiteral
  | ShortLiteral
  | IntLiteral
  | LongLiteral
  | FloatLiteral
  | DoubleLiteral
  | StringLiteral
  | ClassOf
  | LinkTimeProperty
  | VarRef
  | Closure;
