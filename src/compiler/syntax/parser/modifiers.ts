/** Modifiers and annotations. */
import { Flag, type Flags } from '../../types/flags.ts';
import * as problems from '../problems.ts';
import { definitionStarts, modifiers, type TokenKind } from '../scanner/tokens.ts';
import type { Annotation, Modifiers } from '../trees.ts';
import { parseArgumentLists, parseArguments } from './operations.ts';
import { type Parser, spanOf } from './parser.ts';
import { parseSimpleType } from './types.ts';

const FLAGS: Readonly<Partial<Record<TokenKind, Flags>>> = {
  abstract: Flag.Abstract,
  final: Flag.Final,
  sealed: Flag.Sealed,
  implicit: Flag.Implicit,
  lazy: Flag.Lazy,
  override: Flag.Override,
  private: Flag.Private,
  protected: Flag.Protected,
};

export function parseAnnotations(p: Parser, skipsNewlines: boolean): Annotation[] {
  const annotations: Annotation[] = [];
  while (p.at('@')) {
    annotations.push(parseAnnotation(p, () => parseArgumentLists(p)));
    if (skipsNewlines) p.skip('newline');
  }
  return annotations;
}

function parseAnnotation(p: Parser, parseLists: () => Annotation['argLists']): Annotation {
  const { start } = p.next();
  const type = parseSimpleType(p);
  const argLists = parseLists();
  return { kind: 'constructorCall', span: p.spanFrom(start, type.span.point), type, argLists };
}

/** `open` and `infix`, which mean nothing in Scala 2. */
export function atSoftModifier(p: Parser): boolean {
  return p.dialect.source3 && (p.atWord('open') || p.atWord('infix')) && definitionStarts.has(p.peek().kind);
}

/** The annotations, and then the modifiers, before a definition or a parameter. */
export function parseModifiers(p: Parser): Modifiers {
  return parseKeywords(p, parseAnnotations(p, true));
}

/** An annotation takes one argument list here, since the next is the constructor's. */
export function parseConstructorModifiers(p: Parser): Modifiers {
  const annotations: Annotation[] = [];
  while (p.at('@')) annotations.push(parseAnnotation(p, () => (p.at('(') ? [parseArguments(p)] : [])));
  if (!p.at('private') && !p.at('protected')) return { flags: 0, qualifier: undefined, annotations };
  const flag = p.next().kind === 'private' ? Flag.Private : Flag.Protected;
  return qualified(flag, parseQualifier(p), annotations);
}

function parseKeywords(p: Parser, annotations: readonly Annotation[]): Modifiers {
  let flags = 0;
  let qualifier: string | undefined;
  while (p.atAny(modifiers) || atSoftModifier(p)) {
    const token = p.next();
    const flag = FLAGS[token.kind] ?? 0;
    if (flags & flag) p.complain(spanOf(token), problems.repeatedModifier(token.text));
    flags |= flag;
    if (flag & (Flag.Private | Flag.Protected)) qualifier = parseQualifier(p) ?? qualifier;
    p.skip('newline');
  }
  return qualified(flags, qualifier, annotations);
}

const THIS = '<this>';

function parseQualifier(p: Parser): string | undefined {
  return p.at('[') ? p.enclosed('[', () => (p.skip('this') ? THIS : p.name()), undefined) : undefined;
}

function qualified(flags: Flags, qualifier: string | undefined, annotations: readonly Annotation[]): Modifiers {
  if (qualifier === THIS) return { flags: flags | Flag.Local, qualifier: undefined, annotations };
  return { flags: qualifier ? flags & ~Flag.Private : flags, qualifier, annotations };
}
