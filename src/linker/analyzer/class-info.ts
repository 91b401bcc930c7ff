/**
 * What is known of a class or a method whatever the program: its place in the hierarchy, where calls on it end up,
 * what it refers to. Each answer is worked out once. For a library these objects outlive a link, so they never hold
 * what a link has reached, and only ever point at their own table or at the library's.
 */
import type { ClassKind, MethodDef, Namespace } from '../../ir/definitions.ts';
import { isReflectiveProxyName, type ClassName, type MethodName } from '../../ir/names.ts';
import type { LambdaDescriptor } from '../../ir/trees.ts';
import type { PackedClass, PackedMethod } from '../../packs/ir/reader.ts';
import type { ClassTable } from './class-table.ts';
import type { Problem } from './problems.ts';
import { jsMemberReferences, methodReferences, type Reference } from './references.ts';
import { reflectiveProxy } from './synthesis.ts';

export class MethodInfo {
  readonly namespace: Namespace;
  readonly name: MethodName;
  readonly isAbstract: boolean;
  private decoded: MethodDef | undefined;
  private found: readonly Reference[] | undefined;

  constructor(
    readonly owner: ClassInfo,
    private readonly packed: PackedMethod,
  ) {
    this.namespace = packed.namespace;
    this.name = packed.name;
    this.isAbstract = packed.isAbstract;
  }

  get definition(): MethodDef {
    return (this.decoded ??= this.packed.decode());
  }

  get references(): readonly Reference[] {
    return (this.found ??= methodReferences(this.definition, this.owner.table));
  }
}

/** A virtual call: a method's name on a receiver's static class. There is one object for each such pair. */
export interface Selector {
  readonly receiver: ClassInfo;
  readonly name: MethodName;
}

export interface Parents {
  readonly superClass: ClassInfo | null;
  readonly interfaces: readonly ClassInfo[];
  /** Why some of the declared parents are not among these. */
  readonly problems: readonly Problem[];
}

export class ClassInfo {
  readonly name: ClassName;
  readonly kind: ClassKind;
  readonly superClass: ClassInfo | null;
  readonly interfaces: readonly ClassInfo[];
  readonly problems: readonly Problem[];
  /** The class itself comes first. */
  readonly ancestors: readonly ClassInfo[];
  private readonly methods = new Map<Namespace, Map<MethodName, MethodInfo>>();
  private readonly selectors = new Map<MethodName, Selector>();
  private readonly targets = new Map<MethodName, readonly MethodInfo[]>();
  private jsFound: readonly Reference[] | undefined;

  constructor(
    readonly table: ClassTable,
    readonly definition: PackedClass,
    parents: Parents,
    /** For a class that the linker made, the lambdas that it stands for. */
    readonly lambda?: LambdaDescriptor,
  ) {
    this.name = definition.name;
    this.kind = definition.kind;
    this.superClass = parents.superClass;
    this.interfaces = parents.interfaces;
    this.problems = parents.problems;

    const ancestors = new Set<ClassInfo>([this, ...(this.superClass?.ancestors ?? [])]);
    for (const parent of this.interfaces) for (const ancestor of parent.ancestors) ancestors.add(ancestor);
    if (definition.superClass === null && this.kind !== 'Class') ancestors.add(table.objectClass);
    this.ancestors = [...ancestors];

    for (const method of definition.methods) {
      let members = this.methods.get(method.namespace);
      if (!members) this.methods.set(method.namespace, (members = new Map()));
      members.set(method.name, new MethodInfo(this, method));
    }
  }

  isSubclassOf(ancestor: ClassInfo): boolean {
    return this.ancestors.includes(ancestor);
  }

  ownMethod(namespace: Namespace, name: MethodName): MethodInfo | undefined {
    return this.methods.get(namespace)?.get(name);
  }

  ownMethods(namespace: Namespace): MethodInfo[] {
    return [...(this.methods.get(namespace)?.values() ?? [])];
  }

  /** The references of the members that JavaScript can see: a JS class's, or the exported ones of a Scala class. */
  get jsReferences(): readonly Reference[] {
    return (this.jsFound ??= jsMemberReferences(this.definition, this.table));
  }

  /** Undefined if no ancestor declares the method. A reflective call needs no declaration. */
  selector(name: MethodName): Selector | undefined {
    let selector = this.selectors.get(name);
    if (!selector && (isReflectiveProxyName(name) || this.ancestors.some((a) => a.ownMethod('public', name)))) {
      this.selectors.set(name, (selector = { receiver: this, name }));
    }
    return selector;
  }

  /** The method that runs when this one is called on an instance of exactly this class. */
  resolve(name: MethodName): MethodInfo | undefined {
    return this.candidates(name)[0];
  }

  /** The method that a call without dispatch reaches. Only public methods are inherited. */
  staticTarget(namespace: Namespace, name: MethodName): MethodInfo | undefined {
    return namespace === 'public' ? this.resolve(name) : this.ownMethod(namespace, name);
  }

  /** As `resolve`, but with every one of several conflicting default methods. */
  candidates(name: MethodName): readonly MethodInfo[] {
    let found = this.targets.get(name);
    if (!found) this.targets.set(name, (found = this.findCandidates(name)));
    return found;
  }

  /** The JVM's rule: a superclass's method wins; otherwise a default method that no other overrides. */
  private findCandidates(name: MethodName): readonly MethodInfo[] {
    const inherited = this.classMethod(name);
    if (inherited) return [inherited];
    if (isReflectiveProxyName(name)) {
      const proxy = reflectiveProxy(this, name);
      return proxy ? [new MethodInfo(this, proxy)] : [];
    }
    const defaults: MethodInfo[] = [];
    for (const ancestor of this.ancestors) {
      const method = ancestor.ownMethod('public', name);
      if (method && !method.isAbstract && ancestor.kind === 'Interface') defaults.push(method);
    }
    return defaults.filter((a) => !defaults.some((b) => a !== b && b.owner.isSubclassOf(a.owner)));
  }

  private classMethod(name: MethodName): MethodInfo | undefined {
    const own = this.ownMethod('public', name);
    return own && !own.isAbstract ? own : this.superClass?.classMethod(name);
  }
}
