/** The libraries that a fiddle can name with `//> using dep`. A library is one entry here, and its packs follow from it. */

export const SCALA_VERSION = '2.13.18';
export const SCALA_JS_VERSION = '1.20.2';

/** The jars behind every fiddle, as Maven coordinates (`group:artifact:version`). */
export const STANDARD_JARS = {
  scalaSignatures: `org.scala-lang:scala-library:${SCALA_VERSION}`,
  scalaIr: `org.scala-js:scalajs-scalalib_2.13:${SCALA_VERSION}+${SCALA_JS_VERSION}`,
  scalaJs: `org.scala-js:scalajs-library_2.13:${SCALA_JS_VERSION}`,
  javaSignatures: 'org.frgaal:compiler:25.0.0',
  javaIr: `org.scala-js:scalajs-javalib:${SCALA_JS_VERSION}`,
  linkerIr: `org.scala-js:scalajs-linker_2.12:${SCALA_JS_VERSION}`,
} as const;

export interface CatalogueEntry {
  /** Names the library's packs, and the library in `requires`. */
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly group: string;
  /** The artifact's name without its platform and Scala suffixes, as written in `group::name::version`. */
  readonly name: string;
  readonly version: string;
  /** Jars that come with the library and have no entry of their own, as Maven coordinates. */
  readonly extraJars?: readonly string[];
  readonly requires?: readonly string[];
}

/** Where a library is here in several versions, the first is its default. */
export const CATALOGUE: readonly CatalogueEntry[] = [
  {
    id: 'scalajs-dom',
    title: 'scalajs-dom',
    description: 'Typed access to the DOM and other browser APIs',
    group: 'org.scala-js',
    name: 'scalajs-dom',
    version: '2.8.0',
  },
  {
    id: 'scalaz',
    title: 'Scalaz',
    description: 'Type classes and purely functional data structures',
    group: 'org.scalaz',
    name: 'scalaz-core',
    version: '7.3.7',
  },
];

export function jarsOf(entry: CatalogueEntry): string[] {
  return [`${entry.group}:${entry.name}_sjs1_2.13:${entry.version}`, ...(entry.extraJars ?? [])];
}

/** The entry as it is written after `//> using dep`. */
export function dependencyOf(entry: CatalogueEntry): string {
  return `${entry.group}::${entry.name}::${entry.version}`;
}
