import { asset } from '$app/paths';
import { version } from '$app/environment';
import { CompilerClient } from './compiler-client.ts';

const PROPERTY = `rosin-compiler-${version}`;

/**
 * This window's compiler, or that of an embed beside it. Embeds have the same origin as each other, whatever page holds
 * them, so they can reach each other's windows and need only one worker between them. Ask for each request, since the
 * embed that owns the worker may leave the page.
 */
export function sharedCompiler(): CompilerClient {
  const siblings = Array.from({ length: parent === window ? 0 : parent.length }, (_, index) => parent[index]);
  const existing = [window, ...siblings].map(compilerOf).find(Boolean);
  if (existing) return existing;
  const compiler = new CompilerClient(new URL(asset('/packs/'), location.href).href);
  Reflect.set(window, PROPERTY, compiler);
  return compiler;
}

function compilerOf(candidate: Window): CompilerClient | undefined {
  try {
    return candidate.origin === origin ? Reflect.get(candidate, PROPERTY) : undefined;
  } catch {
    return undefined; // A frame of another origin.
  }
}
