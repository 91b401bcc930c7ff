/** The JavaScript that every program starts with. */
import type { Checks } from '../../settings.ts';
import { Names } from '../names.ts';
import { arraysRuntime } from './arrays.ts';
import { INTEROP_RUNTIME } from './interop.ts';
import { LONG_RUNTIME } from './long.ts';
import { runtimeParts } from './parts.ts';
import { typesRuntime } from './types.ts';
import { valuesRuntime } from './values.ts';

export function runtimeSource(checks: Checks, names: Names): string {
  const parts = runtimeParts(checks, names);
  const sections = [
    LONG_RUNTIME,
    valuesRuntime(parts, names),
    typesRuntime(parts, names),
    arraysRuntime(parts),
    INTEROP_RUNTIME,
  ];
  return `const $fileLevelThis = this;\n${sections.join('')}\n`;
}

/** The top-level names that a text of ours declares. */
export function declaredNames(text: string): string[] {
  return [...text.matchAll(/^(?:function|class|const|let|var) (\$[\w$]*)/gm)].map((match) => match[1]);
}

const RUNTIME_NAMES = new Set(declaredNames(runtimeSource('fatal', new Names())));

/** Whether the output may declare this name, and so hide a global variable that has it. */
export function isLinkerName(name: string): boolean {
  return RUNTIME_NAMES.has(name) || /^\$([abcdefimnprst]|as|is|ct|dp|ps|sct)_/.test(name);
}
