/** Where native classes, objects, values and functions are found at run time. */
import type { GlobalLoadSpec, JSNativeLoadSpec } from '../../../ir/definitions.ts';
import {
  defaultJSName,
  findAnnotation,
  isNative,
  JSAnnotation,
  jsNameOf,
  stringArgument,
} from '../../interop/js-types.ts';
import type { Sym, TermSymbol } from '../../types/symbols.ts';
import type { ClassBuilder } from '../classes/builder.ts';
import { isGlobalScope } from './global-scope.ts';

function globalSpec(dottedPath: string): GlobalLoadSpec {
  const [name, ...path] = dottedPath.split('.');
  return { kind: 'global', name, path };
}

/** There is none for the global scope, nor for what is reached through an instance. */
export function loadSpecOf(symbol: Sym): JSNativeLoadSpec | null {
  if (isGlobalScope(symbol)) return null;
  if (isNative(symbol.owner)) return symbol.isStatic ? nestedSpecOf(symbol) : null;
  const imported = findAnnotation(symbol, JSAnnotation.import);
  if (!imported) {
    const global = findAnnotation(symbol, JSAnnotation.global);
    return globalSpec((global && stringArgument(global, 0)) ?? defaultJSName(symbol));
  }
  const name = imported.args.length === 1 ? defaultJSName(symbol) : stringArgument(imported, 1);
  const fallback = stringArgument(imported, 2);
  return {
    kind: 'import',
    module: stringArgument(imported, 0) as string,
    path: name?.split('.') ?? [],
    globalFallback: fallback === undefined ? null : globalSpec(fallback),
  };
}

function nestedSpecOf(symbol: Sym): JSNativeLoadSpec {
  const name = jsNameOf(symbol) as string;
  const outer = loadSpecOf(symbol.owner);
  if (!outer) return globalSpec(name);
  const extend = <Spec extends JSNativeLoadSpec>(spec: Spec): Spec => ({
    ...spec,
    path: [...spec.path, ...name.split('.')],
  });
  return outer.kind === 'import' && outer.globalFallback
    ? { ...extend(outer), globalFallback: extend(outer.globalFallback) }
    : extend(outer);
}

export function addNativeMember(builder: ClassBuilder, member: TermSymbol): void {
  const { name } = builder.lowering.erasure.signatureOf(member);
  builder.jsNativeMembers.push({ name, loadSpec: loadSpecOf(member) as JSNativeLoadSpec });
}
