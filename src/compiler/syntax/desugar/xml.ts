/** XML literals as constructor calls of `scala.xml`, and XML patterns as its extractors. */
import type { Span } from '../../source.ts';
import { nullConstant } from '../../types/constants.ts';
import { Flag } from '../../types/flags.ts';
import * as make from '../make.ts';
import type { Expr, Pattern, TypeTree, ValDef } from '../trees.ts';

export interface XmlAttribute {
  readonly span: Span;
  readonly name: string;
  /** The text between quotes, or the code between braces. */
  readonly value: string | Expr;
}

/** `Code` is what braces hold: expressions in a literal, and patterns in a pattern. */
export type XmlNode<Code> =
  | XmlElement<Code>
  | { readonly kind: 'code'; readonly span: Span; readonly code: Code }
  | { readonly kind: 'leaf'; readonly span: Span; readonly className: string; readonly args: readonly string[] };

export interface XmlElement<Code> {
  readonly kind: 'element';
  readonly span: Span;
  readonly name: string;
  readonly attributes: readonly XmlAttribute[];
  /** Absent for `<a/>`. */
  readonly children: readonly XmlNode<Code>[] | undefined;
}

const SCOPE = '$scope';
const PREDEFINED: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

export function resolveCharacters(text: string): string {
  return text.replace(/&#(x?)([\da-fA-F]+);/g, (_, hex: string, digits: string) =>
    String.fromCodePoint(Math.min(parseInt(digits, hex ? 16 : 10) || 0, 0x10ffff)),
  );
}

export function declaresNamespace({ name }: XmlAttribute): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

function xmlType(span: Span, name: string): TypeTree {
  return { kind: 'typeSelect', span, qualifier: make.rooted(span, 'scala', 'xml'), name };
}

function construct(span: Span, className: string, ...args: (Expr | string | undefined)[]): Expr {
  const asExpr = (arg: Expr | string | undefined): Expr =>
    typeof arg === 'object' ? arg : arg === undefined ? make.literal(span, nullConstant) : make.string(span, arg);
  return make.instantiate(span, xmlType(span, className), [args.map(asExpr)]);
}

function value(span: Span, name: string, rhs: Expr): ValDef {
  return { kind: 'val', span, modifiers: make.modifiers(Flag.Synthetic), name, type: undefined, value: rhs };
}

function splitName(name: string): [prefix: string | undefined, label: string] {
  const colon = name.indexOf(':');
  return [colon < 0 ? undefined : name.slice(0, colon), name.slice(colon + 1)];
}

function buffer(span: Span, nodes: readonly Expr[], asVector: boolean): Expr {
  const self = make.ident(span, '$buf');
  const additions = nodes.map((node) => make.apply(node.span, make.select(node.span, self, '&+'), [node]));
  const statements = [value(span, self.name, construct(span, 'NodeBuffer')), ...additions];
  return { kind: 'block', span, statements, result: asVector ? make.select(span, self, 'toVector') : self };
}

/** `hasScope` tells whether an element around the literal declares a namespace. */
export function xmlLiteral(span: Span, nodes: readonly XmlNode<Expr>[], hasScope: boolean): Expr {
  const built = nodes.map((node) => nodeExpr(node, hasScope));
  return built.length === 1 ? built[0] : buffer(span, built, false);
}

function nodeExpr(node: XmlNode<Expr>, hasScope: boolean): Expr {
  if (node.kind === 'element') return elementExpr(node, hasScope);
  return node.kind === 'code' ? node.code : construct(node.span, node.className, ...node.args);
}

function elementExpr({ span, name, attributes, children }: XmlElement<Expr>, hasScope: boolean): Expr {
  const namespaces = attributes.filter(declaresNamespace);
  const contents = buffer(
    span,
    (children ?? []).map((child) => nodeExpr(child, hasScope || namespaces.length > 0)),
    true,
  );
  if (name === 'xml:group') return construct(span, 'Group', contents);

  const outerScope = hasScope ? make.ident(span, SCOPE) : make.rooted(span, 'scala', 'xml', 'TopScope');
  const metadata = attributes
    .filter((attribute) => !declaresNamespace(attribute))
    .reduceRight((next, attribute) => attributeExpr(attribute, next), make.rooted(span, 'scala', 'xml', 'Null'));
  const scope = namespaces.length > 0 ? make.ident(span, SCOPE) : outerScope;
  const isMinimized = make.literal(span, { tag: 'boolean', value: !children });
  const rest: Expr[] = children?.length ? [{ kind: 'spread', span, value: contents }] : [];
  const element = construct(span, 'Elem', ...splitName(name), metadata, scope, isMinimized, ...rest);
  if (namespaces.length === 0) return element;

  const bindings = namespaces.reduce(
    (parent, one) => construct(one.span, 'NamespaceBinding', one.name.split(':')[1], one.value || undefined, parent),
    outerScope,
  );
  // In two steps, since the new scope is made from the one that it shadows.
  const inner = make.block(span, [value(span, SCOPE, make.ident(span, '$bindings')), element]);
  return make.block(span, [value(span, '$bindings', bindings), inner]);
}

function attributeExpr({ span, name, value: written }: XmlAttribute, next: Expr): Expr {
  const [prefix, key] = splitName(name);
  const nodes = typeof written === 'string' ? attributeNodes(span, written) : written;
  return prefix
    ? construct(span, 'PrefixedAttribute', prefix, key, nodes, next)
    : construct(span, 'UnprefixedAttribute', key, nodes, next);
}

/** In an attribute, the predefined entities become text. */
function attributeNodes(span: Span, text: string): Expr {
  const resolve = (part: string): string =>
    part.replace(/&#?\w+;/g, (reference) => PREDEFINED[reference.slice(1, -1)] ?? resolveCharacters(reference));
  const nodes = text
    .split(/&(?!#|(?:lt|gt|amp|quot|apos);)([^;&]+);/)
    .flatMap((part, index) =>
      index % 2 === 1 ? construct(span, 'EntityRef', part) : part ? construct(span, 'Text', resolve(part)) : [],
    );
  return nodes.length > 1
    ? buffer(span, nodes, true)
    : (nodes[0] ?? make.rooted(span, 'scala', 'collection', 'immutable', 'Nil'));
}

export function xmlPatterns(node: XmlNode<readonly Pattern[]>): readonly Pattern[] {
  if (node.kind === 'code') return node.code;
  const { span } = node;
  const anything: Pattern = { kind: 'wildcardPattern', span };
  const text = (content: string | undefined): Pattern =>
    content === undefined ? anything : { kind: 'valuePattern', span, value: make.string(span, content) };
  const [className, args] =
    node.kind === 'leaf'
      ? [node.className, node.args.map(text)]
      : [
          'Elem',
          [...splitName(node.name).map(text), anything, anything, ...(node.children ?? []).flatMap(xmlPatterns)],
        ];
  return [{ kind: 'applyPattern', span, fun: make.rooted(span, 'scala', 'xml', className), args }];
}
