import fs from 'node:fs';
import path from 'node:path';
import type { Fiddle } from '../service/api.ts';
import { kindOfFile } from '../service/fiddle.ts';
import { decodeText } from '../service/text.ts';

/** A mistake in how the command was called. */
export class UsageError extends Error {}

const SKIPPED_FOLDER = /^(\..*|node_modules|target|project|out)$/;

/**
 * The fiddle made of these files and folders. A folder's files are named from that folder, and a single file by its own
 * name. `paths` says where each came from. The `ignored` folder is left out.
 */
export function readFiddle(
  inputs: readonly string[],
  ignored?: string,
): { fiddle: Fiddle; paths: Map<string, string> } {
  const paths = new Map<string, string>();

  function add(name: string, file: string): void {
    const other = paths.get(name);
    if (other === undefined) paths.set(name, file);
    else if (path.resolve(other) !== path.resolve(file)) paths.set(file.replaceAll(path.sep, '/'), file);
  }

  function addFolder(folder: string, prefix: string): void {
    for (const name of fs.readdirSync(folder).sort()) {
      const file = path.join(folder, name);
      if (!fs.lstatSync(file).isDirectory()) {
        if (kindOfFile(name)) add(prefix + name, file);
      } else if (!SKIPPED_FOLDER.test(name) && path.resolve(file) !== path.resolve(ignored ?? folder)) {
        addFolder(file, `${prefix}${name}/`);
      }
    }
  }

  for (const input of inputs) {
    if (statOf(input).isDirectory()) addFolder(input, '');
    else if (kindOfFile(input)) add(path.basename(input), input);
    else throw new UsageError(`${input} is not a Scala, JavaScript, HTML or CSS file.`);
  }
  if (![...paths.keys()].some((name) => kindOfFile(name) === 'scala')) {
    throw new UsageError(`There is no Scala file in ${inputs.join(', ')}.`);
  }
  return { fiddle: { files: Object.fromEntries([...paths].map(([name, file]) => [name, readText(file)])) }, paths };
}

export function readText(file: string): string {
  statOf(file);
  return decodeText(fs.readFileSync(file));
}

function statOf(input: string): fs.Stats {
  const stats = fs.statSync(input, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`There is no file or folder ${input}.`);
  return stats;
}
