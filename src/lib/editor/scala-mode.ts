/**
 * Colours and indents Scala, a line at a time. CodeMirror's stock mode does not know that strings and code nest in each
 * other, as in `s"${names.mkString(" and ")}"`. Here the state is the chain of what is open: brackets, strings, comments.
 */
import { type IndentContext, StreamLanguage, type StringStream } from '@codemirror/language';

type Scope = { readonly outer: Scope | undefined } & (
  | { readonly kind: 'bracket'; readonly indentation: number }
  | { readonly kind: 'string'; readonly quote: string; readonly isInterpolated: boolean }
  | { readonly kind: 'comment' }
);

interface State {
  scope: Scope | undefined;
  /** The last token of code, and the indentation of its line. */
  previous: string;
  indentation: number;
}

type Style = string | null;

const wordsOf = (text: string): Set<string> => new Set(text.split(' '));
export const KEYWORDS = wordsOf(
  'abstract case catch class def do else extends final finally for forSome if implicit import lazy macro match new ' +
    'object override package private protected return sealed super this throw trait try type val var while with yield',
);
const LITERALS = wordsOf('true false null');
const DEFINERS = wordsOf('def val var');
const CONTINUED_BY_NEXT_LINE = wordsOf('= => else yield');

const NAME = /^(?:[\p{L}_$][\p{L}\p{N}_$]*|`[^`]+`)/u;
const NUMBER = /^(?:0[xXbB][\da-fA-F_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?)[LlFfDd]?/;
const CHARACTER = /^'(?:\\u[\da-fA-F]{4}|\\.|[^\\'])'/;
const OPERATOR = /^(?:(?!\/[/*])[!#%&*+\-/:<=>?@\\^|~])+/;

function token(stream: StringStream, state: State): Style {
  // A string in single quotes ends with its line, closed or not.
  if (stream.sol() && state.scope?.kind === 'string' && state.scope.quote === '"') state.scope = state.scope.outer;
  const { scope } = state;
  if (scope?.kind === 'string') return stringToken(stream, state, scope);
  if (stream.match('/*')) {
    state.scope = { kind: 'comment', outer: scope };
    return 'comment';
  }
  if (scope?.kind === 'comment') {
    if (stream.match('*/')) state.scope = scope.outer;
    else if (!stream.match(/^[^*/]+/)) stream.next();
    return 'comment';
  }
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return stream.current().startsWith('//>') ? 'meta' : 'comment';

  const style = codeToken(stream, state);
  state.previous = stream.current();
  state.indentation = stream.indentation();
  return style;
}

function codeToken(stream: StringStream, state: State): Style {
  const { scope, previous } = state;
  if (stream.match(/^(?:\p{L}[\p{L}\p{N}_]*)?(?:"""|")/u)) {
    const [interpolator] = stream.current().split('"');
    const quote = stream.current().slice(interpolator.length);
    state.scope = { kind: 'string', quote, isInterpolated: interpolator !== '', outer: scope };
    return 'string';
  }
  if (stream.match(NAME)) return styleOfName(stream.current(), previous);
  if (stream.match(NUMBER)) return 'number';
  if (stream.match(CHARACTER)) return 'string';
  if (stream.match(/^@\p{L}[\p{L}\p{N}.]*/u)) return 'meta';
  if (stream.match(OPERATOR)) return /^(=>|<-)$/.test(stream.current()) ? 'keyword' : 'operator';

  const character = stream.next() ?? '';
  if ('([{'.includes(character)) state.scope = { kind: 'bracket', indentation: stream.indentation(), outer: scope };
  else if (')]}'.includes(character)) state.scope = scope?.outer;
  return state.scope?.kind === 'string' ? 'keyword' : null;
}

/** By Scala's convention, a capitalised name is a type or an object. */
function styleOfName(name: string, previous: string): Style {
  if (KEYWORDS.has(name)) return 'keyword';
  if (LITERALS.has(name)) return 'atom';
  if (DEFINERS.has(previous)) return 'variableName.definition';
  return /^\p{Lu}/u.test(name) ? 'typeName' : 'variableName';
}

function stringToken(stream: StringStream, state: State, scope: Scope & { kind: 'string' }): Style {
  const isMultiline = scope.quote !== '"';
  if (scope.isInterpolated) {
    if (stream.match(/^\$[$"]/)) return 'string';
    if (stream.match(/^\$[\p{L}_][\p{L}\p{N}_]*/u)) return 'variableName';
    if (stream.match('${')) {
      state.scope = { kind: 'bracket', indentation: stream.indentation(), outer: scope };
      return 'keyword';
    }
  }
  if (stream.match(isMultiline ? /^"{3,}/ : '"')) state.scope = scope.outer;
  else if (!stream.match(isMultiline ? /^[^"$]+/ : /^(?:\\.|[^"$\\])+/)) stream.next();
  return 'string';
}

/** Null keeps the indentation of the line above. */
function indent({ scope, previous, indentation }: State, textAfter: string, { unit }: IndentContext): number | null {
  if (scope && scope.kind !== 'bracket') return null;
  if (/^\s*[)\]}]/.test(textAfter)) return scope?.indentation ?? 0;
  if (CONTINUED_BY_NEXT_LINE.has(previous)) return indentation + unit;
  const ofScope = scope ? scope.indentation + unit : 0;
  // A deeper line may be in the body of a case, which goes on until the next case or definition.
  return !scope || /^\s*(case|def)\b/.test(textAfter) ? ofScope : Math.max(ofScope, indentation);
}

export const scalaLanguage = StreamLanguage.define<State>({
  name: 'scala',
  startState: () => ({ scope: undefined, previous: '', indentation: 0 }),
  token,
  indent,
  languageData: {
    commentTokens: { line: '//', block: { open: '/*', close: '*/' } },
    closeBrackets: { brackets: ['(', '[', '{', '"', '"""'], stringPrefixes: ['s', 'f', 'raw'] },
    indentOnInput: /^\s*(?:[)\]}]|case |def )$/,
  },
});
