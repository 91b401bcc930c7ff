import fs from 'node:fs';
import path from 'node:path';
import { inProject } from '../paths.ts';

/** The Scala files of a bundled library, each with its path in the project. */
export function bundledSources(id: string): [name: string, text: string][] {
  const folder = path.posix.join('libraries', id, 'src');
  return fs
    .readdirSync(inProject(folder))
    .filter((file) => file.endsWith('.scala'))
    .sort()
    .map((file) => [`${folder}/${file}`, fs.readFileSync(inProject(folder, file), 'utf8')]);
}
