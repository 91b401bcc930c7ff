/** Matches the `//> using dep` lines of a fiddle with the catalogue. */
import { CATALOGUE, type CatalogueEntry, dependencyOf } from '../packs/catalogue.ts';
import type { Diagnostic } from './api.ts';
import type { Word } from './directives.ts';
import { errorAt, warningAt } from './problems.ts';

const COORDINATES = /^([^:]+):{1,3}([^:]+?)(_sjs1)?(?:_2\.1[23]|_3)?(::?)([^:]+)$/;

/** The named libraries and those that they require, in the catalogue's order. */
export function resolveLibraries(dependencies: readonly Word[], diagnostics: Diagnostic[]): CatalogueEntry[] {
  const named = dependencies.flatMap((dependency) => resolveLibrary(dependency, diagnostics) ?? []);
  // By artifact, so that a version that the fiddle names wins over one that a library requires.
  const chosen = new Map(named.map((entry) => [artifactOf(entry), entry]));
  for (const entry of chosen.values()) {
    for (const required of CATALOGUE.filter(({ id }) => entry.requires?.includes(id))) {
      if (!chosen.has(artifactOf(required))) chosen.set(artifactOf(required), required);
    }
  }
  return CATALOGUE.filter((entry) => chosen.get(artifactOf(entry)) === entry);
}

function artifactOf({ group, name }: CatalogueEntry): string {
  return `${group}::${name}`;
}

/** Every version in the catalogue of the library that `group::name::version` names. */
export function versionsOf(dependency: string): CatalogueEntry[] {
  const [, group, name] = COORDINATES.exec(dependency) ?? [];
  return CATALOGUE.filter((entry) => entry.group === group && entry.name === name);
}

function resolveLibrary({ text, place }: Word, diagnostics: Diagnostic[]): CatalogueEntry | undefined {
  const [matched, , , platformSuffix, separator, version] = COORDINATES.exec(text) ?? [];
  const versions = versionsOf(text);
  if (versions.length === 0) {
    const problem = matched ? `Rosin does not have ${text}.` : `'${text}' is not of the form group::name::version.`;
    const available = CATALOGUE.map((entry) => `\n  ${dependencyOf(entry)}`).join('');
    diagnostics.push(errorAt(place, 'unknown-library', `${problem} These libraries are available:${available}`));
    return undefined;
  }

  const major = (of: string): string => of.split('.')[0];
  const entry =
    versions.find((candidate) => candidate.version === version) ??
    versions.find((candidate) => major(candidate.version) === major(version)) ??
    versions[0];
  const warn = (code: string, message: string): void => {
    diagnostics.push({ ...warningAt(place, code, message), replacement: dependencyOf(entry) });
  };
  if (entry.version !== version) {
    warn('library-version', `Rosin has ${entry.title} ${entry.version}, and uses it in place of ${version}.`);
  } else if (separator === ':' && !platformSuffix) {
    const advice = `Write ${dependencyOf(entry)} for the Scala.js one (in sbt, %%% for %%), which Rosin uses.`;
    warn('jvm-dependency', `A single colon before the version names the JVM build of ${entry.title}. ${advice}`);
  }
  return entry;
}
