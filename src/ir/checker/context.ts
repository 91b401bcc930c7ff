import { isJSType, type ClassDef } from '../definitions.ts';
import { classOfRef, paramRefsOf, resultRefOf, type ClassName, type MethodName, type TypeRef } from '../names.ts';
import { showTree } from '../printer.ts';
import type { Position, Tree } from '../trees.ts';
import { isSubtype, showType, typeOfRef, type Type } from '../types.ts';

export type ClassHeader = Omit<ClassDef, 'methods'>;

/** The classes that checked code may name. One that is missing is the analyzer's to report, and passes here. */
export interface ClassLookup {
  header(name: ClassName): ClassHeader | undefined;
  isSubclass(sub: ClassName, ancestor: ClassName): boolean;
}

export interface IrError {
  readonly message: string;
  readonly pos?: Position;
}

const EXCERPT_LENGTH = 300;

/** Collects the errors of one member. */
export class CheckContext {
  constructor(
    readonly classes: ClassLookup,
    readonly owner: ClassHeader,
    private readonly member: string,
    private readonly errors: IrError[],
    public pos: Position | undefined,
  ) {}

  error(message: string, tree?: Tree): void {
    const text = tree ? showTree(tree).replace(/\s+/g, ' ') : '';
    const excerpt = text && `\n  at ${text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text}`;
    this.errors.push({ message: `Invalid IR in ${this.member}: ${message}${excerpt}`, pos: tree?.pos ?? this.pos });
  }

  isJSType(name: ClassName): boolean {
    const header = this.classes.header(name);
    return header !== undefined && isJSType(header.kind);
  }

  conforms(sub: Type, sup: Type): boolean {
    const { classes } = this;
    return isSubtype(sub, sup, (a, b) => !classes.header(a) || !classes.header(b) || classes.isSubclass(a, b));
  }

  typeOfRef(ref: TypeRef): Type {
    return typeOfRef(ref, (name) => this.isJSType(name));
  }

  signature(method: MethodName): { params: Type[]; result: Type } {
    return {
      params: paramRefsOf(method).map((ref) => this.typeOfRef(ref)),
      result: this.typeOfRef(resultRefOf(method)),
    };
  }

  /** The type of a variable, a parameter or a field. */
  checkValueType(type: Type, what: string, tree?: Tree): void {
    if (type.kind === 'void') this.error(`${what} cannot have the type void`, tree);
    else this.checkType(type, tree);
  }

  checkType(type: Type, tree?: Tree): void {
    if (type.kind === 'class' && this.isJSType(type.className)) {
      this.error(`${type.className} is a JS type, so its values have the type any`, tree);
    } else if (type.kind === 'array' && !/^\[+[^[V]/.test(type.typeRef) && classOfRef(type.typeRef) === null) {
      this.error(`${showType(type)} is not an array type`, tree);
    } else if (type.kind === 'closure') {
      for (const param of type.paramTypes) this.checkValueType(param, 'a parameter', tree);
      this.checkType(type.resultType, tree);
    }
  }
}
