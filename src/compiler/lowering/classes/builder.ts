import { thisRef } from '../../../ir/builders.ts';
import { type ClassDef, classDef, type ClassKind } from '../../../ir/definitions.ts';
import type * as defs from '../../../ir/definitions.ts';
import type * as ir from '../../../ir/trees.ts';
import { toNonNullable, type Type } from '../../../ir/types.ts';
import type { Span } from '../../source.ts';
import { parentClasses } from '../../types/hierarchy.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { staticSignatureOf } from '../code/calls.ts';
import { Frame, paramOf, type Value } from '../code/frame.ts';
import type { MethodCode } from '../code/method-bodies.ts';
import type { Lowering } from '../context.ts';
import type { ErasedClass, Signature } from '../erasure.ts';
import { isPrivateInIR } from '../naming.ts';
import type { ClassPlan } from '../survey/survey.ts';
import { isTrait, superClassOf } from '../symbols.ts';

/** The body of a small method that the compiler adds. */
export type Glue = (frame: Frame, self: Value, params: readonly Value[]) => ir.Tree;

/** Gathers the members of one IR class. */
export class ClassBuilder {
  readonly erased: ErasedClass;
  readonly fields: (defs.FieldDef | defs.JSFieldDef)[] = [];
  readonly jsMembers: defs.JSMemberDef[] = [];
  readonly jsNativeMembers: defs.JSNativeMemberDef[] = [];
  readonly topLevelExports: defs.TopLevelExportDef[] = [];
  readonly #methods = new Map<string, defs.MethodDef>();

  constructor(
    readonly lowering: Lowering,
    readonly plan: ClassPlan,
  ) {
    this.erased = lowering.erasure.ofClass(plan.symbol);
  }

  get methods(): defs.MethodDef[] {
    return [...this.#methods.values()];
  }

  get self(): Value & { readonly tree: ir.VarRef } {
    return {
      tree: thisRef(this.erased.isJS ? this.erased.type : toNonNullable(this.erased.type)),
      erased: this.erased,
    };
  }

  staticFrame(): Frame {
    return new Frame(this.lowering, this.plan, undefined);
  }

  instanceFrame(): Frame {
    const frame = new Frame(this.lowering, this.plan, this.plan.symbol);
    frame.bind(this.plan.symbol, this.self.tree);
    return frame;
  }

  addField(name: string, type: Type, mutable: boolean): void {
    this.fields.push({ kind: 'FieldDef', name, type, static: false, mutable });
  }

  /** The first method of a name that has a body wins, so that a bridge never replaces what the source defines. */
  add(method: defs.MethodDef): void {
    const key = `${method.namespace} ${method.name}`;
    if (!this.#methods.get(key)?.body) this.#methods.set(key, method);
  }

  addAbstract({ name, params, result }: Signature): void {
    const defs = params.map(({ type }, i) => ({ name: `x${i}`, type, mutable: false }));
    this.add({ namespace: 'public', name, params: defs, resultType: result.type, body: null });
  }

  addGlue(signature: Signature, glue: Glue, namespace: defs.Namespace = 'public'): void {
    const frame = this.instanceFrame();
    const { params, body } = glueCode(frame, this.self, signature, glue);
    const pos = frame.pos(this.plan.definition.span);
    this.add({ namespace, name: signature.name, params, resultType: signature.result.type, body, pos });
  }

  /** The method for a member. In a JS class it is static, and the JavaScript member calls it. */
  addMember(member: TermSymbol, span: Span, code: (frame: Frame, self: Value) => MethodCode): void {
    const { lowering, plan, erased } = this;
    const frame = this.instanceFrame();
    const self = erased.isJS ? frame.declare(plan.symbol, erased.type) : this.self.tree;
    const { params, body } = code(frame, { tree: self, erased });
    const { name, result } = erased.isJS ? staticSignatureOf(lowering, member) : lowering.erasure.signatureOf(member);
    this.add({
      namespace: erased.isJS ? 'static' : isPrivateInIR(member) ? 'private' : 'public',
      name,
      params: erased.isJS ? [paramOf(self), ...params] : params,
      resultType: result.type,
      body,
      hint: member.annotation('scala.noinline') ? 'noinline' : member.annotation('scala.inline') && 'inline',
      pos: frame.pos(span),
    });
  }

  addAccessor(member: TermSymbol, glue: Glue): void {
    const signature = this.lowering.erasure.signatureOf(member);
    this.addMember(member, this.plan.definition.span, (frame, self) => glueCode(frame, self, signature, glue));
  }

  build(kind: ClassKind, parts: Partial<ClassDef> = {}): ClassDef {
    const { env, erasure } = this.lowering;
    const { symbol, source, definition } = this.plan;
    const hasSuperClass = kind !== 'Interface' && !(kind === 'AbstractJSType' && isTrait(symbol));
    const interfaces = parentClasses(symbol)
      .filter(isTrait)
      .map((trait) => erasure.ofClass(trait))
      .filter(({ isJS, type }) => isJS || (!this.erased.isJS && type.kind === 'class'));
    return classDef({
      name: this.erased.className,
      kind,
      superClass: hasSuperClass ? erasure.ofClass(superClassOf(env, symbol)).className : null,
      interfaces: [...new Set(interfaces.map(({ className }) => className))],
      fields: this.fields,
      methods: this.methods,
      jsMembers: this.jsMembers,
      jsNativeMembers: this.jsNativeMembers,
      topLevelExports: this.topLevelExports,
      hint: symbol.annotation('scala.inline') && 'inline',
      pos: { file: source.name, offset: definition.span.point },
      ...parts,
    });
  }
}

function glueCode(frame: Frame, self: Value, signature: Signature, glue: Glue): MethodCode {
  const params = signature.params.map((erased) => ({ tree: frame.fresh('x', erased.type), erased }));
  return { params: params.map(({ tree }) => paramOf(tree)), body: glue(frame, self, params) };
}
