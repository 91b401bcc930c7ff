/** Reads an XML literal back from the calls of `scala.xml` that the parser has made of it. */
import { characterEntitiesHtml4 } from 'character-entities-html4';
import { error, type Problem } from '../../diagnostics.ts';
import type { Span } from '../../source.ts';
import type * as untyped from '../../syntax/trees.ts';
import { Name } from '../../types/names.ts';
import { lastName, type Node, stringOf } from '../tools/syntax.ts';

export type Complain = (span: Span, problem: Problem) => void;

export type Markup =
  | Element
  | { readonly kind: 'text' | 'comment'; readonly span: Span; readonly text: string }
  | { readonly kind: 'instruction'; readonly span: Span; readonly target: string; readonly text: string }
  | { readonly kind: 'code'; readonly span: Span; readonly code: untyped.Expr };

export interface Named {
  readonly span: Span;
  readonly prefix: string | undefined;
  readonly name: string;
}

export interface Element extends Named {
  readonly kind: 'element';
  readonly attributes: readonly Attribute[];
  readonly children: readonly Markup[];
}

export interface Attribute extends Named {
  readonly value: string | untyped.Expr;
}

const ENTITIES = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'" }));

export function invalidMarkup(explanation: string): Problem {
  return error('invalid-markup', () => explanation);
}

function constructed(tree: Node): [className: string, args: readonly untyped.Expr[]] | undefined {
  if (tree.kind !== 'apply' || tree.fun.kind !== 'new' || tree.fun.type.kind !== 'typeSelect') return undefined;
  const { qualifier, name } = tree.fun.type;
  const scala = qualifier.kind === 'select' && qualifier.name === 'xml' ? qualifier.qualifier : undefined;
  return scala?.kind === 'select' && lastName(scala.qualifier) === Name.rootPackage ? [name, tree.args] : undefined;
}

function definesFirst({ statements: [first] }: untyped.Block, ...names: string[]): boolean {
  return first?.kind === 'val' && names.includes(first.name);
}

/** The nodes of a literal, or undefined for any other tree. Declarations of namespaces are ignored. */
export function readLiteral(tree: Node, complain: Complain): Markup[] | undefined {
  if (tree.kind === 'block' && definesFirst(tree, '$bindings', '$scope')) return readLiteral(tree.result, complain);
  if (tree.kind === 'block' && definesFirst(tree, '$buf')) {
    return joinTexts(
      tree.statements.slice(1).flatMap((addition) => readNodes((addition as untyped.Apply).args[0], complain)),
    );
  }
  const [className, args = []] = constructed(tree) ?? [];
  const { span } = tree;
  const [first = '', second = ''] = args.map(stringOf);
  switch (className) {
    case 'Elem': {
      const contents = args.at(-1);
      const children = contents?.kind === 'spread' ? readNodes(contents.value, complain) : [];
      const attributes = readAttributes(args[2], complain);
      return [{ kind: 'element', span, prefix: first || undefined, name: second, attributes, children }];
    }
    case 'EntityRef':
      if (!ENTITIES.has(first)) complain(span, invalidMarkup(`\`&${first};\` is not an entity of HTML 4.`));
      return [{ kind: 'text', span, text: ENTITIES.get(first) ?? '' }];
    case 'Text':
    case 'PCData':
    case 'Unparsed':
      return [{ kind: 'text', span, text: first }];
    case 'Comment':
      return [{ kind: 'comment', span, text: first }];
    case 'ProcInstr':
      return [{ kind: 'instruction', span, target: first, text: second }];
    default:
      return undefined;
  }
}

function readNodes(tree: untyped.Expr, complain: Complain): Markup[] {
  return readLiteral(tree, complain) ?? [{ kind: 'code', span: tree.span, code: tree }];
}

function joinTexts(nodes: readonly Markup[]): Markup[] {
  const joined: Markup[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.kind === 'text' && last?.kind === 'text')
      joined[joined.length - 1] = { ...last, text: last.text + node.text };
    else joined.push(node);
  }
  return joined;
}

function readAttributes(tree: untyped.Expr, complain: Complain): Attribute[] {
  const args = constructed(tree)?.[1];
  if (!args) return [];
  const [name, written, next] = args.slice(-3);
  const isEmpty = written.kind === 'select' && written.name === 'Nil' && written.span.start === tree.span.start;
  const [only] = readNodes(written, complain);
  const value = isEmpty ? '' : only.kind === 'text' ? only.text : written;
  const prefix = args.length > 3 ? stringOf(args[0]) : undefined;
  return [{ span: tree.span, prefix, name: stringOf(name) ?? '', value }, ...readAttributes(next, complain)];
}
