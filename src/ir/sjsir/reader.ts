/** Reads `.sjsir` files of versions 1.0 to 1.20 into today's IR, without their positions. */
import {
  CLASS_KINDS,
  classDef,
  isJSType,
  isStaticNamespace,
  NAMESPACES,
  type ClassDef,
  type FieldDef,
  type GlobalLoadSpec,
  type InlineHint,
  type JSConstructorDef,
  type JSFieldDef,
  type JSMemberDef,
  type JSMethodDef,
  type JSNativeLoadSpec,
  type JSNativeMemberDef,
  type JSPropertyDef,
  type MethodDef,
  type Namespace,
  type TopLevelExportDef,
} from '../definitions.ts';
import { DEFAULT_MODULE_ID } from '../names.ts';
import type { JSSuperConstructorCall, StringLiteral } from '../trees.ts';
import { classType } from '../types.ts';
import { SjsirInput, unknownTag } from './input.ts';
import { TreeReader } from './tree-reader.ts';
import { upgradeClass } from './upgrade.ts';

const MemberTag = { Field: 1, JSField: 2, Method: 3, JSMethod: 4, JSProperty: 5, JSNativeMember: 6, JSConstructor: 7 };
const ExportTag = { JSClass: 1, Module: 2, Method: 3, Field: 4 };
const LoadSpecTag = { None: 0, Global: 1, Import: 2, ImportWithFallback: 3 };
const HASH_SIZE = 20;

export function readSjsir(bytes: Uint8Array): ClassDef {
  try {
    const input = new SjsirInput(bytes);
    return upgradeClass(new ClassReader(input).classDef(), input.version);
  } catch (error) {
    if (error instanceof RangeError) throw new Error('A Scala.js IR file is cut short', { cause: error });
    throw error;
  }
}

class ClassReader {
  private readonly trees: TreeReader;
  private readonly fields: (FieldDef | JSFieldDef)[] = [];
  private readonly methods: MethodDef[] = [];
  private readonly jsMembers: JSMemberDef[] = [];
  private readonly jsNativeMembers: JSNativeMemberDef[] = [];
  private jsConstructor: JSConstructorDef | null = null;

  constructor(private readonly input: SjsirInput) {
    this.trees = new TreeReader(input);
  }

  classDef(): ClassDef {
    const { input, fields, methods, jsMembers, jsNativeMembers } = this;
    input.skipPosition();
    const name = input.declaredName();
    const kind = CLASS_KINDS[input.byte() - 1];
    if (input.version < 17 && !isJSType(kind)) this.trees.thisType = classType(name, false);
    const header = {
      jsClassCaptures: input.optional(() => input.params()),
      superClass: input.optional(() => input.ident()),
      interfaces: input.list(() => input.ident()),
      jsSuperClass: this.trees.optionalTree(),
      jsNativeLoadSpec: this.loadSpec(),
    };
    input.list(() => this.member());
    const members = { fields, methods, jsMembers, jsNativeMembers, jsConstructor: this.jsConstructor };
    const topLevelExports = input.list(() => this.topLevelExport());
    return classDef({ name, kind, ...header, ...members, topLevelExports, hint: this.hint() });
  }

  private member(): void {
    const { input } = this;
    input.skipPosition();
    const tag = input.byte();
    switch (tag) {
      case MemberTag.Field:
        this.fields.push({ kind: 'FieldDef', ...this.fieldFlags(), name: input.declaredName(), type: input.type() });
        break;
      case MemberTag.JSField:
        this.fields.push({ kind: 'JSFieldDef', ...this.fieldFlags(), name: this.trees.tree(), type: input.type() });
        break;
      case MemberTag.Method:
        this.methods.push(this.method());
        break;
      case MemberTag.JSMethod:
        this.jsMembers.push(this.jsMethod());
        break;
      case MemberTag.JSProperty:
        this.jsMembers.push(this.jsProperty());
        break;
      case MemberTag.JSNativeMember:
        this.namespace();
        this.jsNativeMembers.push({ name: input.methodIdent(), loadSpec: this.loadSpec()! });
        break;
      case MemberTag.JSConstructor:
        this.jsConstructor = this.jsConstructorDef();
        break;
      default:
        unknownTag('member', tag);
    }
  }

  private namespace(): Namespace {
    return NAMESPACES[this.input.int() & 7];
  }

  private fieldFlags(): { static: boolean; mutable: boolean } {
    const flags = this.input.int();
    return { static: (flags & 1) !== 0, mutable: (flags & 8) !== 0 };
  }

  private hint(): InlineHint | undefined {
    const bits = this.input.int();
    return bits & 2 ? 'noinline' : bits & 1 ? 'inline' : undefined;
  }

  private skipHashAndLength(): void {
    if (this.input.boolean()) this.input.skip(HASH_SIZE);
    this.input.int();
  }

  private method(): MethodDef {
    const { input } = this;
    this.skipHashAndLength();
    const namespace = this.namespace();
    const name = input.methodIdent();
    input.skipOriginalName();
    const signature = { params: input.params(), resultType: input.type() };
    return { namespace, name, ...signature, body: this.trees.optionalTree(), hint: this.hint() };
  }

  private jsMethod(): JSMethodDef {
    this.skipHashAndLength();
    const isStatic = isStaticNamespace(this.namespace());
    const parts = { name: this.trees.tree(), ...this.input.jsParams(), body: this.trees.tree() };
    this.hint();
    return { kind: 'JSMethodDef', static: isStatic, ...parts };
  }

  private jsProperty(): JSPropertyDef {
    const { input, trees } = this;
    if (input.version >= 13) this.skipHashAndLength();
    return {
      kind: 'JSPropertyDef',
      static: isStaticNamespace(this.namespace()),
      name: trees.tree(),
      getter: trees.optionalTree(),
      setter: input.optional(() => ({ param: input.param(), body: trees.tree() })),
    };
  }

  private jsConstructorDef(): JSConstructorDef {
    const { input, trees } = this;
    this.skipHashAndLength();
    this.namespace();
    const params = input.jsParams();
    input.skipPosition();
    const beforeSuper = trees.trees();
    const superCall = trees.tree() as JSSuperConstructorCall;
    const afterSuper = trees.trees();
    this.hint();
    return { ...params, beforeSuper, superCall, afterSuper };
  }

  private topLevelExport(): TopLevelExportDef {
    const { input } = this;
    input.skipPosition();
    const tag = input.byte();
    const moduleID = input.version < 3 ? DEFAULT_MODULE_ID : input.string();
    switch (tag) {
      case ExportTag.JSClass:
        return { kind: 'jsClass', moduleID, name: input.string() };
      case ExportTag.Module:
        return { kind: 'module', moduleID, name: input.string() };
      case ExportTag.Field:
        return { kind: 'field', moduleID, name: input.string(), field: input.ident() };
      case ExportTag.Method: {
        input.skipPosition();
        input.byte();
        const { name, params, restParam, body } = this.jsMethod();
        return { kind: 'method', moduleID, name: (name as StringLiteral).value, params, restParam, body };
      }
      default:
        return unknownTag('export', tag);
    }
  }

  private loadSpec(): JSNativeLoadSpec | null {
    const { input } = this;
    const path = (): string[] => input.list(() => input.string());
    const global = (): GlobalLoadSpec => ({ kind: 'global', name: input.string(), path: path() });
    const tag = input.byte();
    if (tag === LoadSpecTag.None) return null;
    if (tag === LoadSpecTag.Global) return global();
    const imported = { module: input.string(), path: path() };
    return { kind: 'import', ...imported, globalFallback: tag === LoadSpecTag.ImportWithFallback ? global() : null };
  }
}
