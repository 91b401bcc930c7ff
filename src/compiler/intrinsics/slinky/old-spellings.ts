import { type Reporter, warning } from '../../diagnostics.ts';
import type * as untyped from '../../syntax/trees.ts';
import type { ParsedFile } from '../../typer/index.ts';
import { Flag } from '../../types/flags.ts';
import { scala, statements, typeTree } from '../tools/quote.ts';
import { rewriteTree } from '../tools/syntax.ts';

/** Early versions of Slinky had `getDerivedStateFrom...` as methods, and `ReactComponentClass` without a parameter. */
export function modernize({ source, tree }: ParsedFile, reporter: Reporter): untyped.PackageDef {
  if (!/def getDerivedStateFrom|:\s*ReactComponentClass\s*[^\s[]/.test(source.text)) return tree;
  return rewriteTree(tree, (node) => {
    const warn = (today: string): void =>
      reporter.report(
        source,
        node.span,
        warning('old-spelling', () => `This is the spelling of an old Slinky. Today it is \`${today}\`.`),
      );
    if (
      node.kind === 'def' &&
      /^getDerivedStateFrom(Props|Error)$/.test(node.name) &&
      node.modifiers.flags & Flag.Override &&
      node.body
    ) {
      warn(`override val ${node.name} = (...) => ...`);
      const value: untyped.Lambda = {
        kind: 'lambda',
        span: node.span,
        params: node.paramLists.flat(),
        body: node.body,
      };
      return statements(node.span, scala`override val ${node.name} = ${value}`);
    }
    if (node.kind !== 'param' || node.type?.kind !== 'typeIdent' || node.type.name !== 'ReactComponentClass')
      return node;
    warn('ReactComponentClass[_]');
    return { ...node, type: typeTree(node.type.span, scala`ReactComponentClass[_]`) };
  });
}
