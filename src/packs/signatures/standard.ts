/** The signatures that every program is typed against: Scala's library, Scala.js's, and Java 17's. */
import { withBuiltIns } from './built-ins.ts';
import { STANDARD_SIGNATURES } from './format.ts';
import { type JarEntries, packSignatures, readSignatures } from './writer.ts';

export interface StandardJars {
  readonly scala: JarEntries;
  readonly scalaJs: JarEntries;
  /** A jar with javac's `ct.sym`. */
  readonly jdk: JarEntries;
}

/** A folder of `ct.sym` is named by the releases that it holds, and `H` is 17. */
export function isJava17Stub(path: string): boolean {
  return /^META-INF\/ct\.sym\/\w*H\w*\//.test(path);
}

/** With whatever their signatures mention, so that choosing among overloads never waits for a download. */
const CORE_PACKAGES = /^(<empty>|scala|java\.(io|lang|math|net|nio|security|text|time|util))(\.|$)/;
const RARE_PACKAGES = /^java\.(lang\.(instrument|management)|net\.http|util\.(logging|prefs))/;
const DESKTOP_PACKAGES = /^(java\.(applet|awt|beans)|javax\.(accessibility|imageio|print|sound|swing))/;

function partOf(packageName: string): string {
  if (CORE_PACKAGES.test(packageName) && !RARE_PACKAGES.test(packageName)) return STANDARD_SIGNATURES;
  return `${STANDARD_SIGNATURES}-jdk-${DESKTOP_PACKAGES.test(packageName) ? 'desktop' : 'rest'}`;
}

export function writeStandardSignatures({ scala, scalaJs, jdk }: StandardJars): Map<string, Uint8Array> {
  const files = new Map([...scala, ...scalaJs, ...[...jdk].filter(([path]) => isJava17Stub(path))]);
  return packSignatures(STANDARD_SIGNATURES, withBuiltIns(readSignatures(files)), partOf);
}
