import { expect, test } from 'vitest';
import { removeValues } from '../../src/lib/directive-edits.ts';
import { sbtProject, scalaCliProject } from '../../src/lib/export/projects.ts';
import { asMarkdown } from '../../src/lib/export/snippets.ts';

const source = '//> using dep org.scala-js::scalajs-dom::2.8.0\n//> using jsDependency a.js\nobject Main\n';
const fiddle = { files: { 'Main.scala': source, 'a.js': '' } };

test('a Scala CLI project names its platform and version, and no directive that only Rosin knows', () => {
  expect(scalaCliProject(fiddle)['Main.scala']).toBe(
    '//> using dep org.scala-js::scalajs-dom::2.8.0\n//> using platform scala-js\n//> using scala 2.13.18\nobject Main\n',
  );
});

test('an sbt project has the libraries and the usual layout', () => {
  const files = sbtProject(fiddle);
  expect(Object.keys(files)).toEqual(['build.sbt', 'project/plugins.sbt', 'src/main/scala/Main.scala', 'a.js']);
  expect(files['build.sbt']).toContain('libraryDependencies += "org.scala-js" %%% "scalajs-dom" % "2.8.0"');
});

test('removing one value of a directive keeps the others', () => {
  const files = removeValues({ 'A.scala': '//> using deps a, "b", c\n' }, (_key, { text }) => text === 'a');
  expect(files).toEqual({ 'A.scala': '//> using deps "b" c\n' });
});

test("Markdown's fence is longer than any in the code", () => {
  expect(asMarkdown({ files: { 'A.scala': '// ```\n' } }, 'L')).toBe(
    '````scala\n// ```\n````\n\n[Run it in Rosin](L)\n',
  );
});
