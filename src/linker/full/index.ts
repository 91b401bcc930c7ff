/** What a full link adds to an ordinary one. It is loaded on first use, since the minifier is large. */
import { JavaScriptBackend } from '../js/backend.ts';
import { Names } from '../js/names.ts';
import type { LinkedProgram } from '../program.ts';
import type { LinkSettings } from '../settings.ts';
import { minify } from './minify.ts';
import { propertyShortener } from './short-names.ts';

export { optimize } from '../optimizer/index.ts';

/** Short names depend on the program, so this text is never cached. */
export function emitMinified(program: LinkedProgram, settings: LinkSettings): Record<string, string> {
  const backend = new JavaScriptBackend(new Names(propertyShortener(program)));
  return minify(backend.emit(program, settings), program.moduleKind);
}
