/**
 * Quasiquotes: syntax trees written as Scala text with holes.
 *
 *     expression(span, scala`new ${type}(${args}).name == ${text('x')}`)
 *
 * A string in a hole is more Scala text, and an array is separated by commas. Trees and types stand in the text as
 * placeholders, and are put in once it is parsed. All that the text itself makes is placed at the given span.
 */
import { Reporter } from '../../diagnostics.ts';
import { SourceFile, type Span } from '../../source.ts';
import { parse } from '../../syntax/index.ts';
import type * as untyped from '../../syntax/trees.ts';
import { typeSplice } from '../../typer/untyped.ts';
import type { Type } from '../../types/types.ts';
import { mapChildren, type Node, type Replacement } from './syntax.ts';

export type Hole = string | number | Code | Node | Type | readonly Hole[];

export class Code {
  constructor(
    readonly texts: readonly string[],
    readonly holes: readonly Hole[],
  ) {}
}

export function scala(texts: TemplateStringsArray, ...holes: Hole[]): Code {
  return new Code(texts, holes);
}

export function joined(holes: readonly Hole[], separator: string): Code {
  return new Code(['', ...holes.map((_, index) => (index < holes.length - 1 ? separator : ''))], holes);
}

export function lines(holes: readonly Hole[]): Code {
  return joined(holes, '\n');
}

/** `[a, b]`, or nothing for an empty list. */
export function brackets(holes: readonly Hole[]): Hole {
  return holes.length > 0 ? scala`[${holes}]` : '';
}

/** A string literal. */
export function text(value: string): string {
  return JSON.stringify(value);
}

/** An identifier, whatever its characters. */
export function id(name: string): string {
  return `\`${name}\``;
}

/** `_root_.a.b` */
export function path(fullName: string): string {
  return ['_root_', ...fullName.split('.').map(id)].join('.');
}

const PLACEHOLDER = 'Hole$';

export function fileOf(span: Span, code: Code): untyped.PackageDef {
  const trees: Node[] = [];

  function render(hole: Hole): string {
    if (typeof hole !== 'object') return String(hole);
    if (hole instanceof Code) return hole.texts.map((part, at) => part + render(hole.holes[at] ?? '')).join('');
    if (!('kind' in hole)) return hole.map(render).join(', ');
    return PLACEHOLDER + (trees.push('span' in hole ? hole : typeSplice(span, hole)) - 1);
  }

  function fill(node: Node): Replacement {
    const isPlaceholder = (node.kind === 'ident' || node.kind === 'typeIdent') && node.name.startsWith(PLACEHOLDER);
    return isPlaceholder ? trees[Number(node.name.slice(PLACEHOLDER.length))] : { ...mapChildren(node, fill), span };
  }

  const source = new SourceFile('<quote>', render(code));
  const reporter = new Reporter();
  const tree = parse(source, reporter);
  if (reporter.hasErrors) throw new Error(`${reporter.diagnostics()[0].message} in ${source.text}`);
  return fill(tree) as untyped.PackageDef;
}

/** The members of a class body. */
export function statements(span: Span, code: Code): readonly untyped.Statement[] {
  return (fileOf(span, scala`object Quoted {\n${code}\n}`).statements[0] as untyped.ClassDef).body;
}

export function expression(span: Span, code: Code): untyped.Expr {
  return (statements(span, scala`val quoted = {\n${code}\n}`)[0] as untyped.ValDef).value as untyped.Expr;
}

/** A parent of a class, or an annotation. */
export function constructorCall(span: Span, code: Code): untyped.ConstructorCall {
  return (statements(span, scala`class Quoted extends ${code}`)[0] as untyped.ClassDef).parents[0];
}

export function typeTree(span: Span, code: Code): untyped.TypeTree {
  return (statements(span, scala`type Quoted = ${code}`)[0] as untyped.TypeDef).alias as untyped.TypeTree;
}
