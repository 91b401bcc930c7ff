/** A fiddle as something that works without Rosin. */
import { strToU8, zipSync } from 'fflate';
import { SCALA_JS_VERSION, SCALA_VERSION } from '../../packs/catalogue.ts';
import { escapeHtml, programMarkup } from '../../runner/markup.ts';
import type { BuildResult, Fiddle } from '../../service/api.ts';
import { kindOfFile } from '../../service/fiddle.ts';
import { readSettings } from '../../service/settings.ts';
import { removeValues, setDirective } from '../directive-edits.ts';
import { programOf } from '../run/program.ts';

type Files = Fiddle['files'];

/** Scala CLI refuses directives that it does not know. */
const ROSIN_ONLY_DIRECTIVE = /jsDependency|jsImport|jsSemantics/;

export function scalaCliProject(fiddle: Fiddle): Files {
  const files = removeValues(fiddle.files, (key) => ROSIN_ONLY_DIRECTIVE.test(key));
  return setDirective(setDirective(files, 'platform', 'scala-js'), 'scala', SCALA_VERSION);
}

export function sbtProject(fiddle: Fiddle): Files {
  const { libraries, mainClass, moduleKind } = readSettings(fiddle).settings;
  const sbtModuleKind = { none: undefined, es: 'ESModule', commonjs: 'CommonJSModule' }[moduleKind ?? 'none'];
  const settings = [
    'enablePlugins(ScalaJSPlugin)',
    `scalaVersion := "${SCALA_VERSION}"`,
    'scalaJSUseMainModuleInitializer := true',
    mainClass && `Compile / mainClass := Some(${JSON.stringify(mainClass.text)})`,
    sbtModuleKind && `scalaJSLinkerConfig ~= (_.withModuleKind(ModuleKind.${sbtModuleKind}))`,
    ...libraries.map(
      ({ group, name, version, isPlatformModule }) =>
        `libraryDependencies += "${group}" ${isPlatformModule ? '%%' : '%%%'} "${name}" % "${version}"`,
    ),
  ];
  const sources = Object.entries(fiddle.files).map(([name, text]) => [
    kindOfFile(name) === 'scala' ? `src/main/scala/${name}` : name,
    text,
  ]);
  return {
    'build.sbt': `${settings.filter(Boolean).join('\n')}\n`,
    'project/plugins.sbt': `addSbtPlugin("org.scala-js" % "sbt-scalajs" % "${SCALA_JS_VERSION}")\n`,
    ...Object.fromEntries(sources),
  };
}

export function zipOf(folder: string, files: Files): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([name, text]) => [`${folder}/${name}`, strToU8(text)]);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}

/** One HTML file that holds the compiled program. */
export function standalonePage(fiddle: Fiddle, built: BuildResult): string {
  const program = programOf(fiddle, built, 'none');
  const dataUrl = (code: string): string => `data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`;
  const urls = new Map(Object.entries(program.code).map(([name, code]) => [name, dataUrl(code)]));
  return `<!doctype html>\n<title>${escapeHtml(fiddle.title || 'Fiddle')}</title>\n${programMarkup(program, urls)}\n`;
}
