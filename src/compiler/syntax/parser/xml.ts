/** XML literals and patterns. The scanner has already matched their tags. */
import {
  declaresNamespace,
  resolveCharacters,
  type XmlAttribute,
  xmlLiteral,
  type XmlNode,
  xmlPatterns,
} from '../desugar/xml.ts';
import * as problems from '../problems.ts';
import type { Token, TokenKind } from '../scanner/tokens.ts';
import type { Expr, Pattern } from '../trees.ts';
import { parseBlock } from './operations.ts';
import { type Parser, spanOf } from './parser.ts';
import { parsePattern } from './patterns.ts';

const LEAF_CLASSES: Readonly<Partial<Record<TokenKind, string>>> = {
  xmlText: 'Text',
  xmlEntity: 'EntityRef',
  xmlComment: 'Comment',
  xmlData: 'PCData',
  xmlInstruction: 'ProcInstr',
  xmlUnparsed: 'Unparsed',
};

export function parseXmlLiteral(p: Parser): Expr {
  const { start } = p.next();
  const nodes = parseNodes(p, () => parseBlock(p));
  p.skip('xmlEnd');
  return xmlLiteral(p.spanFrom(start), nodes, p.hasXmlScope);
}

export function parseXmlPattern(p: Parser): Pattern {
  const { start } = p.next();
  const patterns = parseNodes(p, () => p.enclosed('{', () => p.commaSeparated(() => parsePattern(p)), [])).flatMap(
    xmlPatterns,
  );
  p.skip('xmlEnd');
  if (patterns.length > 1)
    p.complain(patterns[1].span, problems.malformedXml('A pattern has a single outermost element.'));
  return patterns[0] ?? { kind: 'invalid', span: p.spanFrom(start) };
}

function parseNodes<Code>(p: Parser, parseCode: () => Code): XmlNode<Code>[] {
  const nodes: XmlNode<Code>[] = [];
  while (!p.at('xmlClose') && !p.at('xmlEnd') && !p.at('end')) {
    const { kind, start } = p.token;
    if (kind === 'xmlOpen') {
      nodes.push(parseElement(p, parseCode));
    } else if (kind === '{') {
      const code = parseCode();
      nodes.push({ kind: 'code', span: p.spanFrom(start), code });
    } else {
      const token = p.next();
      const className = LEAF_CLASSES[kind];
      if (className) nodes.push({ kind: 'leaf', span: spanOf(token), className, args: leafArguments(token) });
    }
  }
  return nodes;
}

function leafArguments({ kind, text }: Token): string[] {
  if (kind === 'xmlText') return [resolveCharacters(text.replace(/([{}])\1/g, '$1'))];
  return kind === 'xmlInstruction' ? (/(\S*)\s*(.*)/s.exec(text) as string[]).slice(1) : [text];
}

function parseElement<Code>(p: Parser, parseCode: () => Code): XmlNode<Code> {
  const { start, text: name } = p.next();
  const attributes: XmlAttribute[] = [];
  while (p.at('xmlAttribute')) {
    const key = p.next();
    if (attributes.some((other) => other.name === key.text))
      p.complain(spanOf(key), problems.malformedXml(`The attribute \`${key.text}\` is given twice.`));
    attributes.push({
      span: spanOf(key),
      name: key.text,
      value: p.at('{') ? parseBlock(p) : p.at('xmlValue') ? p.next().text : '',
    });
  }
  let children: XmlNode<Code>[] | undefined;
  if (p.at('xmlTagEnd') && p.next().text === '>') {
    const { hasXmlScope } = p;
    p.hasXmlScope ||= attributes.some(declaresNamespace);
    p.descend();
    children = parseNodes(p, parseCode);
    p.ascend();
    p.hasXmlScope = hasXmlScope;
    p.skip('xmlClose');
  }
  return { kind: 'element', span: p.spanFrom(start), name, attributes, children };
}
