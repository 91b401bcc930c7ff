/** Type parameters and value parameters. Context and view bounds become implicit parameters here. */
import { Flag, type Flags } from '../../types/flags.ts';
import * as make from '../make.ts';
import * as problems from '../problems.ts';
import type { Modifiers, Param, TypeDef, TypeTree } from '../trees.ts';
import { parseExpression } from './expressions.ts';
import { parseAnnotations, parseModifiers } from './modifiers.ts';
import { type Parser, spanOf } from './parser.ts';
import { parseBounds, parseParamType, parseType } from './types.ts';

export type ParamOwner = 'method' | 'class' | 'caseClass';

/** The name of a type that is being defined. */
export function parseTypeName(p: Parser): string {
  if (p.atWord('?')) p.complain(spanOf(p.token), problems.questionMarkAsName);
  return p.name();
}

/** `evidence` collects the types that context and view bounds ask for. Without it, there can be no such bounds. */
export function parseTypeParams(p: Parser, allowsVariance: boolean, evidence?: TypeTree[]): TypeDef[] {
  p.skipNewlineBefore('[');
  return p.at('[')
    ? p.enclosed('[', () => p.commaSeparated(() => parseTypeParam(p, allowsVariance, evidence)), [])
    : [];
}

function parseTypeParam(p: Parser, allowsVariance: boolean, evidence: TypeTree[] | undefined): TypeDef {
  const { start } = p.token;
  const annotations = parseAnnotations(p, true);
  let flags: Flags = Flag.Param | Flag.Deferred;
  if (p.atWord('+') || p.atWord('-')) {
    const sign = p.next();
    if (allowsVariance) flags |= sign.text === '+' ? Flag.Covariant : Flag.Contravariant;
    else p.complain(spanOf(sign), problems.varianceOnMethod);
  }
  const point = p.token.start;
  const name = p.skip('_') ? p.fresh('_$') : parseTypeName(p);
  const reference: TypeTree = { kind: 'typeIdent', span: p.spanFrom(point), name };
  p.descend();
  const typeParams = parseTypeParams(p, true);
  p.ascend();
  const bounds = parseBounds(p);
  const span = p.spanFrom(start, point);
  while (evidence && (p.at('<%') || p.at(':'))) {
    const token = p.next();
    const bound = parseType(p);
    const at = p.spanFrom(token.start, bound.span.point);
    if (token.kind === ':') {
      evidence.push({ kind: 'appliedType', span: at, constructor: bound, args: [reference] });
    } else {
      p.complain(at, problems.deprecatedSyntax('A view bound', `(implicit convert: ${name} => ...)`));
      evidence.push({ kind: 'functionType', span: at, params: [reference], result: bound });
    }
  }
  return {
    kind: 'type',
    span,
    modifiers: { flags, qualifier: undefined, annotations },
    name,
    typeParams,
    alias: undefined,
    ...bounds,
  };
}

export function isImplicitList(params: readonly Param[] | undefined): boolean {
  return params !== undefined && params.length > 0 && (params[0].modifiers.flags & Flag.Implicit) !== 0;
}

export function parseParamLists(p: Parser, owner: ParamOwner): Param[][] {
  const lists: Param[][] = [];
  for (p.skipNewlineBefore('('); p.at('('); p.skipNewlineBefore('(')) {
    const previous = lists.at(-1);
    if (previous && isImplicitList(previous)) p.complain(previous[0].span, problems.implicitListNotLast);
    const listOwner = owner === 'caseClass' && previous ? 'class' : owner;
    lists.push(p.enclosed('(', () => parseParamList(p, listOwner), []));
  }
  return lists;
}

function parseParamList(p: Parser, owner: ParamOwner): Param[] {
  if (p.at(')')) return [];
  const shared = p.skip('implicit') ? Flag.Implicit : 0;
  const params = p.commaSeparated(() => parseParam(p, owner, shared));
  const repeated = params.find(({ type }) => type?.kind === 'repeatedType');
  if (repeated && repeated !== params.at(-1)) p.complain(repeated.span, problems.repeatedNotLast);
  else if (repeated && params.some(({ defaultValue }) => defaultValue))
    p.complain(repeated.span, problems.repeatedWithDefaults);
  return params;
}

function parseParam(p: Parser, owner: ParamOwner, shared: Flags): Param {
  const { start } = p.token;
  const modifiers: Modifiers =
    owner === 'method'
      ? { flags: Flag.Param, qualifier: undefined, annotations: parseAnnotations(p, false) }
      : parseMemberModifiers(p, owner);
  const point = p.token.start;
  const name = p.name();
  const type: TypeTree = p.skip(':') ? parseParamType(p) : p.fail(problems.missingParamType(name, p.token));
  const isPublished = owner !== 'method' && !(modifiers.flags & Flag.Local && modifiers.flags & Flag.Private);
  if (type.kind === 'byNameType' && (isPublished || modifiers.flags & Flag.Mutable))
    p.complain(type.span, problems.byNameMember);
  const defaultValue = p.skip('=') ? parseExpression(p) : undefined;
  const flags = shared | (defaultValue && owner === 'method' ? Flag.HasDefault : 0);
  return {
    kind: 'param',
    span: p.spanFrom(start, point),
    modifiers: make.withFlags(modifiers, flags),
    name,
    type,
    defaultValue,
  };
}

/** Those of the member that holds a class parameter. */
function parseMemberModifiers(p: Parser, owner: ParamOwner): Modifiers {
  const { start } = p.token;
  const written = parseModifiers(p);
  const span = p.spanFrom(start);
  if (written.flags & Flag.Lazy) p.complain(span, problems.lazyParameter);
  const isHidden = written.flags & Flag.Private && written.flags & Flag.Local;
  if (owner === 'caseClass' && isHidden) p.complain(span, problems.hiddenCaseParameter);
  let flags: Flags = Flag.ParamAccessor;
  if (p.skip('var')) flags |= Flag.Mutable;
  else if (!p.skip('val')) {
    if (written.flags !== 0 || written.qualifier) p.expected('`val` or `var`');
    if (owner !== 'caseClass') flags |= Flag.Private | Flag.Local;
  }
  return make.withFlags(written, flags);
}

/** Adds the evidence parameters at the front of the implicit list. */
export function withEvidence(
  p: Parser,
  lists: readonly Param[][],
  evidence: readonly TypeTree[],
  owner: ParamOwner,
): readonly Param[][] {
  if (evidence.length === 0) return lists;
  const flags =
    Flag.Implicit | Flag.Synthetic | (owner === 'method' ? Flag.Param : Flag.ParamAccessor | Flag.Private | Flag.Local);
  const params = evidence.map((type) => ({
    ...make.param(type.span, p.fresh('evidence$'), type),
    modifiers: make.modifiers(flags),
  }));
  const last = lists.at(-1);
  return last && isImplicitList(last) ? [...lists.slice(0, -1), [...params, ...last]] : [...lists, params];
}
