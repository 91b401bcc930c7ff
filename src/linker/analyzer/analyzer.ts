/**
 * Reachability, by rapid type analysis. A virtual call reaches a method only in the classes that are instantiated, so
 * the two facts meet from either side: a new call tries the known instances, and a new instance tries the known calls.
 *
 * The references of each method are cached in its `MethodInfo`, already resolved, so a link that finds its library
 * warm only follows pointers. Methods wait in a queue, which makes every "called from" chain a short one.
 */
import { isJSClass, isJSType, isNativeJSClass, type JSNativeLoadSpec } from '../../ir/definitions.ts';
import { isGlobalName } from '../../ir/js-names.ts';
import { ClassInitializer, isReflectiveProxyName, StaticInitializer } from '../../ir/names.ts';
import type { Position, Tree } from '../../ir/trees.ts';
import { HIJACKED_CLASSES } from '../../ir/types.ts';
import type { LinkedClass, LinkedProgram, TopLevelExport } from '../program.ts';
import { checksOf, type LinkSettings, type ModuleKind } from '../settings.ts';
import type { ClassInfo, MethodInfo, Selector } from './class-info.ts';
import type { ClassTable } from './class-table.ts';
import { IDSet } from './id-set.ts';
import type { Cause, Finding, Problem } from './problems.ts';
import { treeReferences, type Reference } from './references.ts';
import { exportsOf, initializersOf, RUNTIME_NEEDS } from './roots.ts';

export interface Analysis {
  /** Only fit for a back end if there are no findings. */
  readonly program: LinkedProgram;
  readonly findings: readonly Finding[];
}

export const analyze = (table: ClassTable, settings: LinkSettings): Analysis =>
  new Analyzer(table, checksOf(settings) !== 'unchecked').run(settings);

class ReachedClass implements LinkedClass {
  readonly methods: MethodInfo[] = [];
  readonly bridges = new Set<MethodInfo>();
  readonly selectors: Selector[] = [];
  readonly selectorCauses: Cause[] = [];
  readonly instances: ClassInfo[] = [];
  isInstantiated = false;
  hasInstances = false;
  isModuleLoaded = false;
  isTested = false;
  isReflected = false;
  isImportedDynamically = false;

  constructor(readonly info: ClassInfo) {}
}

const rootCause = (root: 'runtime' | 'initializer' | 'export', pos?: Position): Cause => ({
  kind: 'root',
  root,
  parent: null,
  pos,
});

class Analyzer {
  private readonly classes = new Map<ClassInfo, ReachedClass>();
  /** Methods and selectors. */
  private readonly reached = new IDSet();
  private readonly queue: { readonly method: MethodInfo; readonly cause: Cause }[] = [];
  private readonly importedModules = new Set<string>();
  private readonly findings: Finding[] = [];

  constructor(
    private readonly table: ClassTable,
    private readonly checksCasts: boolean,
  ) {}

  run(settings: LinkSettings): Analysis {
    const runtime = rootCause('runtime');
    this.instantiate(this.table.objectClass, runtime);
    for (const name of HIJACKED_CLASSES.keys()) this.instantiate(this.table.get(name), runtime);
    this.followTree(RUNTIME_NEEDS, runtime);

    const initializers = initializersOf(settings, this.table);
    for (const { call } of initializers) this.followTree(call, rootCause('initializer'));
    const entryPoints = this.table.entryPoints.map((name) => this.table.get(name));
    const staticInitializers = entryPoints.flatMap(
      (info) => info.ownMethod('staticConstructor', StaticInitializer) ?? [],
    );
    for (const method of staticInitializers) this.call(method, runtime);
    const exports = entryPoints.flatMap(exportsOf);
    for (const { value } of exports) this.followTree(value, rootCause('export'));
    this.checkExportNames(exports);

    const publicModules = [...new Set([...initializers, ...exports].map(({ moduleID }) => moduleID))];
    if (publicModules.length > 1) {
      this.report({ kind: 'needs-modules', feature: { kind: 'several-modules', moduleIDs: publicModules } }, runtime);
    }

    // The queue grows while it is walked.
    for (const { method, cause: parent } of this.queue) {
      for (const reference of method.references) {
        const isCall = reference.kind === 'call' || reference.kind === 'dispatch';
        if (isCall && this.reached.has(reference.target)) continue;
        this.follow(reference, { kind: 'method', method, parent, pos: reference.pos });
      }
    }

    const needsModules = this.findings.some(({ problem }) => problem.kind === 'needs-modules');
    const moduleKind = settings.moduleKind ?? (needsModules ? 'es' : 'script');
    const roots = { staticInitializers, exports, initializers, publicModules };
    const reached = {
      classes: new Map([...this.classes.values()].map((linked) => [linked.info.name, linked])),
      isReachable: (method: MethodInfo) => this.reached.has(method),
      importedModules: [...this.importedModules],
    };
    return {
      program: { moduleKind, ...roots, ...reached },
      findings: this.findings.filter(({ problem }) => !isSolvedBy(moduleKind, problem)),
    };
  }

  private report(problem: Problem, cause: Cause): void {
    this.findings.push({ problem, cause });
  }

  private checkExportNames(exports: readonly TopLevelExport[]): void {
    const owners = new Map<string, ClassInfo>();
    for (const { moduleID, name, owner } of exports) {
      const cause = rootCause('export', owner.definition.pos);
      const other = owners.get(`${moduleID} ${name}`);
      if (other) this.report({ kind: 'conflicting-exports', moduleID, name, classes: [other.name, owner.name] }, cause);
      if (!isGlobalName(name)) this.report({ kind: 'needs-modules', feature: { kind: 'export-name', name } }, cause);
      owners.set(`${moduleID} ${name}`, owner);
    }
  }

  private followTree(tree: Tree, cause: Cause): void {
    for (const reference of treeReferences(tree, this.table)) this.follow(reference, { ...cause, pos: reference.pos });
  }

  private follow(reference: Reference, cause: Cause): void {
    switch (reference.kind) {
      case 'dispatch':
        return this.dispatch(reference.target, cause);
      case 'call':
        return this.call(reference.target, cause);
      case 'instantiate':
        return this.instantiate(reference.target, cause);
      case 'load-module':
        this.link(reference.target, cause).isModuleLoaded = true;
        return this.instantiate(reference.target, cause);
      case 'test':
        this.link(reference.target, cause).isTested = true;
        return;
      case 'cast':
        if (this.checksCasts) this.link(reference.target, cause).isTested = true;
        return;
      case 'reflect': {
        this.link(reference.target, cause).isReflected = true;
        const spec = reference.target.definition.jsNativeLoadSpec;
        if (spec?.kind === 'import') this.importedModules.add(spec.module);
        return;
      }
      case 'import-dynamically':
        this.link(reference.target, cause).isImportedDynamically = true;
        return;
      case 'link':
        this.link(reference.target, cause);
        return;
      case 'load-native':
        return this.loadNative(reference.target.spec, reference.target.importer, cause);
      case 'problem':
        return this.report(reference.target, cause);
    }
  }

  private link(info: ClassInfo, parent: Cause): ReachedClass {
    let reached = this.classes.get(info);
    if (!reached) {
      const cause: Cause = { kind: 'class', owner: info, parent, pos: info.definition.pos };
      for (const problem of info.problems) this.report(problem, cause);
      if (info.superClass) this.link(info.superClass, cause);
      for (const implemented of info.interfaces) this.link(implemented, cause);
      this.classes.set(info, (reached = new ReachedClass(info)));
    }
    return reached;
  }

  private call(method: MethodInfo, cause: Cause): void {
    if (this.reached.has(method)) return;
    this.reached.add(method);
    this.link(method.owner, cause).methods.push(method);
    this.queue.push({ method, cause });
  }

  private dispatch(selector: Selector, cause: Cause): void {
    if (this.reached.has(selector)) return;
    this.reached.add(selector);
    const receiver = this.link(selector.receiver, cause);
    receiver.selectors.push(selector);
    receiver.selectorCauses.push(cause);
    for (const instance of receiver.instances) this.dispatchOn(instance, selector, cause);
  }

  private dispatchOn(instance: ClassInfo, selector: Selector, parent: Cause): void {
    const { name } = selector;
    const { method, bridgeOwner, rivals } = instance.resolution(name);
    if (method && bridgeOwner) this.classes.get(bridgeOwner)!.bridges.add(method);
    if (method && !rivals && this.reached.has(method)) return;

    const cause: Cause = { kind: 'dispatch', selector, instance, parent };
    if (method && rivals) this.report({ kind: 'conflicting-defaults', methods: [method, ...rivals] }, cause);
    else if (method) this.call(method, cause);
    else if (!isReflectiveProxyName(name)) {
      this.report({ kind: 'missing-method', className: instance.name, namespace: 'public', method: name }, cause);
    }
  }

  private instantiate(info: ClassInfo, cause: Cause): void {
    const reached = this.link(info, cause);
    if (reached.isInstantiated) return;
    reached.isInstantiated = true;
    if (isJSType(info.kind)) return this.instantiateJSClass(reached, cause);

    for (const ancestorInfo of info.ancestors) {
      const ancestor = this.classes.get(ancestorInfo)!;
      ancestor.instances.push(info);
      const { selectors, selectorCauses } = ancestor;
      for (let i = 0; i < selectors.length; i++) this.dispatchOn(info, selectors[i], selectorCauses[i]);
      if (!ancestor.hasInstances) this.followJSMembers(ancestor, cause);
    }
  }

  private instantiateJSClass(reached: ReachedClass, cause: Cause): void {
    const { info } = reached;
    const { jsNativeLoadSpec, jsSuperClass } = info.definition;
    if (isNativeJSClass(info.kind) && jsNativeLoadSpec) this.loadNative(jsNativeLoadSpec, info.name, cause);
    if (!isJSClass(info.kind)) return;
    if (!jsSuperClass || isJSClass(info.superClass!.kind)) this.instantiate(info.superClass!, cause);
    const initializer = info.ownMethod('staticConstructor', ClassInitializer);
    if (initializer) this.call(initializer, cause);
    this.followJSMembers(reached, cause);
  }

  private followJSMembers(reached: ReachedClass, parent: Cause): void {
    reached.hasInstances = true;
    for (const reference of reached.info.jsReferences) {
      this.follow(reference, { kind: 'js-member', owner: reached.info, parent, pos: reference.pos });
    }
  }

  private loadNative(spec: JSNativeLoadSpec, importer: string, cause: Cause): void {
    if (spec.kind !== 'import') return;
    this.importedModules.add(spec.module);
    if (spec.globalFallback) return;
    this.report({ kind: 'needs-modules', feature: { kind: 'import', module: spec.module, importer } }, cause);
  }
}

function isSolvedBy(moduleKind: ModuleKind, problem: Problem): boolean {
  if (problem.kind !== 'needs-modules') return false;
  return problem.feature.kind === 'import-meta' ? moduleKind === 'es' : moduleKind !== 'script';
}
