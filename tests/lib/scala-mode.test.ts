import { getIndentation } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { scalaLanguage } from '../../src/lib/editor/scala-mode.ts';

function textsStyled(style, code) {
  const texts = [];
  const enter = ({ name, from, to }) => void (name === style && texts.push(code.slice(from, to)));
  scalaLanguage.parser.parse(code).iterate({ enter });
  return texts;
}

test('strings and code nest in each other', () => {
  expect(textsStyled('string', 's"a ${f(" b ")} $c $$" + d')).toEqual(['s"a ', '" b "', ' ', ' $$"']);
  expect(textsStyled('string', '"""a\n"b"""" + \'"\' + "\\"" + x')).toEqual(['"""a', '"b""""', `'"'`, '"\\""']);
});

test('comments nest, and an unclosed string ends with its line', () => {
  expect(textsStyled('keyword', '/* a /* b */ val */ def x = "open\nvar y')).toEqual(['def', 'var']);
});

test.each([
  ['object A {\n|', 2],
  ['object A {\n  def f =\n|', 4],
  ['object A {\n  def f =\n    1\n|def ', 2],
  ['x match {\n  case 1 =>\n    a\n|', 4],
  ['x match {\n  case 1 =>\n    a\n|case ', 2],
  ['object A {\n  f(\n    1\n|)', 2],
])('the line at | in %j is indented by %i', (code, expected) => {
  const state = EditorState.create({ doc: code.replace('|', ''), extensions: scalaLanguage });
  expect(getIndentation(state, code.indexOf('|'))).toBe(expected);
});
