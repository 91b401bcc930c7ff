/** `import` clauses. */
import { Name } from '../../types/names.ts';
import * as problems from '../problems.ts';
import type { Expr, Import, ImportSelector } from '../trees.ts';
import { type Parser, spanOf } from './parser.ts';
import { parsePathStart, parseSelection } from './paths.ts';

export function parseImports(p: Parser): Import[] {
  p.next();
  return p.commaSeparated(() => parseImport(p)).flat();
}

function skipWildcard(p: Parser): boolean {
  return p.skip('_') || (p.dialect.source3 && p.atWord('*') && p.skip('name'));
}

function skipAs(p: Parser): boolean {
  return p.dialect.source3 && p.atWord('as') && p.skip('name');
}

function parseImport(p: Parser): Import[] {
  const { start } = p.token;
  const finish = (qualifier: Expr, selectors: readonly ImportSelector[], wildcard: boolean): Import[] => [
    { kind: 'import', span: p.spanFrom(start), qualifier, selectors, wildcard },
  ];
  let path = parsePathStart(p);
  while (p.skip('.')) {
    if (skipWildcard(p)) return finish(path, [], true);
    if (p.at('{')) return finish(path, ...p.enclosed('{', () => parseSelectors(p), [[], false]));
    path = parseSelection(p, path, start);
  }
  if (path.kind !== 'select') {
    p.expected('`.`');
    return [];
  }
  const rename = skipAs(p) ? parseRename(p) : path.name;
  return finish(
    path.qualifier,
    [{ kind: 'importSelector', span: p.spanFrom(path.span.point), name: path.name, rename }],
    false,
  );
}

function parseRename(p: Parser): string {
  return p.skip('_') ? Name.wildcard : p.name();
}

function parseSelectors(p: Parser): [ImportSelector[], boolean] {
  const selectors: ImportSelector[] = [];
  let wildcard = false;
  do {
    const { token } = p;
    if (token.kind === '}' && token.gap !== 'sameLine' && (wildcard || selectors.length > 0)) break;
    // Scala 3 imports givens separately, and Scala 2 with everything else.
    if (p.dialect.source3 && p.atWord('given') && p.skip('name')) continue;
    if (wildcard) p.complain(spanOf(token), problems.wildcardImportNotLast);
    if (skipWildcard(p)) {
      wildcard = true;
      continue;
    }
    const name = p.name();
    const rename = p.skip('=>') || skipAs(p) ? parseRename(p) : name;
    const span = p.spanFrom(token.start);
    const isRepeated = rename !== Name.wildcard && selectors.some((other) => other.rename === rename);
    if (isRepeated) p.complain(span, problems.importedTwice(rename));
    selectors.push({ kind: 'importSelector', span, name, rename });
  } while (p.skip(','));
  return [selectors, wildcard];
}
