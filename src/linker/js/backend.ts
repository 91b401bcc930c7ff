/**
 * The JavaScript back end. It turns a linked program into units of text, which modules.ts arranges into files.
 *
 * The cache's rule: the text of a method, or of one part of a class, depends only on its definition, on the classes
 * that it names, and on the `EmitContext`. What depends on the program is which texts are chosen, the bridges and the
 * dispatchers. The caches are keyed weakly, so a user's text goes when the link that made its classes does.
 */
import { isJSClass, isJSType } from '../../ir/definitions.ts';
import type { ClassInfo, MethodInfo } from '../analyzer/class-info.ts';
import type { LinkedClass, LinkedProgram } from '../program.ts';
import { checksOf, type Checks, type LinkSettings, type ModuleKind } from '../settings.ts';
import { methodLocation } from './calls.ts';
import { CLASS_PARTS, type ClassPart } from './classes.ts';
import { emitDispatchers } from './dispatchers.ts';
import type { EmitContext } from './function-writer.ts';
import { emitMethod } from './methods.ts';
import { emitModules } from './modules.ts';
import { Names } from './names.ts';
import { emitPublicUnit } from './public-modules.ts';
import { runtimeSource } from './runtime/index.ts';
import { joinWithSourceMap } from './source-map.ts';
import type { Unit } from './splitting.ts';

export class JavaScriptBackend {
  private readonly caches = new Map<`${Checks} ${ModuleKind}`, TextCache>();

  constructor(private readonly names = new Names()) {}

  /** Maps file names to their text. */
  emit(program: LinkedProgram, settings: LinkSettings): Record<string, string> {
    const { names } = this;
    const { moduleKind } = program;
    const checks = checksOf(settings);
    let cache = this.caches.get(`${checks} ${moduleKind}`);
    if (!cache) this.caches.set(`${checks} ${moduleKind}`, (cache = new TextCache(runtimeSource(checks, names))));

    const { sources } = settings;
    const context: EmitContext = { names, checks, moduleKind, marksPositions: sources !== undefined };
    const units = [...program.classes.values()].map((linked) => classUnit(linked, program, cache, context));
    // The first class is Object, which everything depends on.
    units[0] = { ...units[0], pieces: [cache.runtime, emitDispatchers(program, names), ...units[0].pieces] };
    const publicUnits = program.publicModules.map((id) => emitPublicUnit(id, program, context));

    const files = Object.entries(emitModules(units, publicUnits, program, settings)).map(([name, pieces]) =>
      sources ? joinWithSourceMap(name, pieces, sources) : { [name]: pieces.join('') },
    );
    return Object.assign({}, ...files);
  }
}

class TextCache {
  private readonly methods = new WeakMap<MethodInfo, string>();
  private readonly parts = new WeakMap<ClassInfo, Partial<Record<ClassPart, string>>>();

  constructor(readonly runtime: string) {}

  method(method: MethodInfo, context: EmitContext): string {
    let text = this.methods.get(method);
    if (text === undefined) this.methods.set(method, (text = flatten(emitMethod(method, context))));
    return text;
  }

  part(info: ClassInfo, part: ClassPart, context: EmitContext): string {
    let texts = this.parts.get(info);
    if (!texts) this.parts.set(info, (texts = {}));
    return (texts[part] ??= flatten(CLASS_PARTS[part](info, context)));
  }
}

/** Engines keep a concatenation as a tree of its parts until it is read, and each later join would walk that tree. */
function flatten(text: string): string {
  text.charCodeAt(0);
  return text;
}

function classUnit(linked: LinkedClass, program: LinkedProgram, cache: TextCache, context: EmitContext): Unit {
  const { info } = linked;
  const { names } = context;
  const pieces = neededParts(linked).map((part) => cache.part(info, part, context));
  for (const method of linked.methods) pieces.push(cache.method(method, context));
  if (info.kind !== 'HijackedClass') {
    for (const method of linked.bridges) {
      const property = names.signature(method.name).property;
      pieces.push(`$c_${names.class(info.name)}.prototype.${property} = ${methodLocation(method, names)};\n`);
    }
  }
  const initializer = program.staticInitializers.find(({ owner }) => owner === info);
  return { name: info.name, pieces, startup: initializer ? `${methodLocation(initializer, names)}();\n` : '' };
}

function neededParts(linked: LinkedClass): ClassPart[] {
  const { info, isInstantiated } = linked;
  const isJS = isJSType(info.kind);
  const parts: ClassPart[] = [isInstantiated && !isJS ? 'allocator' : 'emptyAllocator', 'description'];
  if (linked.isModuleLoaded && info.kind !== 'NativeJSModuleClass') parts.push('moduleAccessor');
  if (!isJS) {
    if (linked.isTested) parts.push('instanceTests');
    if (linked.hasInstances) parts.push('exportedMembers');
    return parts;
  }
  if (isJSClass(info.kind) && isInstantiated) parts.push('jsClass');
  if (linked.isReflected && info.kind === 'NativeJSClass' && info.definition.jsNativeLoadSpec)
    parts.push('jsInstanceTest');
  if (linked.isReflected && info.kind === 'JSClass' && !info.definition.jsClassCaptures) {
    parts.push(isInstantiated ? 'jsInstanceTest' : 'noInstances');
  }
  return parts;
}
