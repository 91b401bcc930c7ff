/** Classes, traits, objects and `new`. */
import { Flag, type Flags } from '../../types/flags.ts';
import { Name } from '../../types/names.ts';
import * as make from '../make.ts';
import type { Place } from '../modifier-rules.ts';
import * as problems from '../problems.ts';
import { names, type TokenKind } from '../scanner/tokens.ts';
import type {
  ClassDef,
  ConstructorCall,
  Expr,
  Modifiers,
  Param,
  SelfDef,
  Statement,
  TypeDef,
  TypeTree,
  ValDef,
} from '../trees.ts';
import type { Surroundings } from './definitions.ts';
import { parseConstructorModifiers } from './modifiers.ts';
import { parseArgumentLists } from './operations.ts';
import { isImplicitList, parseParamLists, parseTypeName, parseTypeParams, withEvidence } from './parameters.ts';
import { type Parser, spanOf } from './parser.ts';
import { parseTemplateStatements } from './statements.ts';
import { parseAnnotatedType, parseInfixType } from './types.ts';

type Template = Pick<ClassDef, 'early' | 'parents' | 'self' | 'body'>;
type Body = Pick<ClassDef, 'self' | 'body'>;

const KINDS: Readonly<Partial<Record<TokenKind, readonly [Place, Flags]>>> = {
  class: ['class', 0],
  trait: ['trait', Flag.Trait | Flag.Abstract],
  object: ['object', Flag.Module],
  'case class': ['class', Flag.Case],
  'case object': ['object', Flag.Case | Flag.Module],
};

const noBody: Body = { self: undefined, body: [] };

/** At `class`, `trait`, `object` or their `case` forms. */
export function parseClass(p: Parser, start: number, written: Modifiers): ClassDef {
  const [place, flags] = KINDS[p.next().kind] as readonly [Place, Flags];
  const nameSpan = spanOf(p.token);
  const name = place === 'object' ? p.name() : parseTypeName(p);
  const evidence: TypeTree[] = [];
  const typeParams = place === 'object' ? [] : parseTypeParams(p, true, evidence);
  let constructorModifiers = make.modifiers(0);
  let paramLists: readonly Param[][] = place === 'trait' ? [] : [[]];
  if (place === 'class') {
    constructorModifiers = parseConstructorModifiers(p);
    const lists = parseParamLists(p, flags & Flag.Case ? 'caseClass' : 'class');
    const lacksList = lists.length === 0 || isImplicitList(lists[0]);
    if (lacksList && flags & Flag.Case) p.complain(nameSpan, problems.caseClassNeedsParameters(name));
    paramLists = withEvidence(p, lacksList ? [[], ...lists] : lists, evidence, 'class');
  } else {
    if (evidence.length > 0) p.complain(evidence[0].span, problems.traitWithContextBound);
    if (p.at('(')) {
      p.complain(spanOf(p.token), problems.parametersNotAllowed(place));
      parseParamLists(p, 'class');
    }
  }
  const surroundings: Surroundings = { place, evidence };
  const hasParents = p.skip('extends') || (place === 'trait' && p.skip('<:'));
  const template = hasParents
    ? parseTemplate(p, surroundings)
    : { early: [], parents: [], ...parseBody(p, surroundings) };
  const applied = template.parents.find(({ argLists }) => argLists.length > 0);
  if (place === 'trait' && applied) p.complain(applied.span, problems.traitParentWithArguments);
  const modifiers = make.withFlags(written, flags);
  const span = p.spanFrom(start, nameSpan.start);
  return { kind: 'class', span, modifiers, name, typeParams, constructorModifiers, paramLists, ...template };
}

export function parseNew(p: Parser): Expr {
  const { start } = p.next();
  const template = parseTemplate(p, { place: 'anonymousClass' });
  const span = p.spanFrom(start);
  const { parents, body } = template;
  if (parents.length === 1 && body === noBody.body && template.early.length === 0) {
    return make.instantiate(span, parents[0].type, parents[0].argLists);
  }
  const definition: ClassDef = {
    kind: 'class',
    span: { ...span, point: parents[0]?.span.point ?? start },
    modifiers: make.modifiers(Flag.Final),
    name: Name.anonymousClass,
    typeParams: [],
    constructorModifiers: make.modifiers(0),
    paramLists: [[]],
    ...template,
  };
  const result = make.instantiate(span, { kind: 'typeIdent', span, name: Name.anonymousClass }, []);
  return { kind: 'block', span, statements: [definition], result };
}

/** What follows `extends` or `new`. */
function parseTemplate(p: Parser, surroundings: Surroundings): Template {
  p.skipNewlineBefore('{');
  let early: (ValDef | TypeDef)[] = [];
  if (p.at('{')) {
    const first = parseBody(p, surroundings);
    if (first.self || !p.skip('with')) return { early, parents: [], ...first };
    early = first.body.filter((statement) => isEarlyDefinition(p, statement));
  }
  const parents = [parseParent(p)];
  while (p.skip('with')) parents.push(parseParent(p));
  return { early, parents, ...parseBody(p, surroundings) };
}

function isEarlyDefinition(p: Parser, statement: Statement): statement is ValDef | TypeDef {
  const isAllowed =
    statement.kind === 'type' ||
    (statement.kind === 'val' && !(statement.modifiers.flags & (Flag.Deferred | Flag.Lazy)));
  if (!isAllowed) p.complain(statement.span, problems.illegalEarlyDefinition);
  return isAllowed;
}

function parseParent(p: Parser): ConstructorCall {
  const { start } = p.token;
  const type = parseAnnotatedType(p);
  const argLists = parseArgumentLists(p);
  return { kind: 'constructorCall', span: p.spanFrom(start, type.span.point), type, argLists };
}

function parseBody(p: Parser, surroundings: Surroundings): Body {
  p.skipNewlineBefore('{');
  if (!p.at('{')) return noBody;
  p.descend();
  const body = p.enclosed('{', () => ({ self: parseSelf(p), body: parseTemplateStatements(p, surroundings) }), noBody);
  p.ascend();
  return body;
}

/** Whether the body begins with `name =>` or `name: Type =>`, and not with an ascription. */
function atSelf(p: Parser): boolean {
  if (!p.atAny(names) && !p.at('this') && !p.at('_')) return false;
  if (p.peek().kind !== ':') return p.peek().kind === '=>';
  for (let distance = 2, depth = 0; ; distance++) {
    const { kind } = p.peek(distance);
    if (kind === '(' || kind === '[' || kind === '{') depth++;
    else if (kind === ')' || kind === ']' || kind === '}') depth--;
    if (depth < 0 || kind === 'end') return false;
    if (depth === 0 && kind === '=>') return true;
    const endsStatement =
      kind === ';' || kind === 'blankLine' || (kind === 'newline' && p.peek(distance + 1).kind !== '{');
    if (depth === 0 && endsStatement) return false;
  }
}

function parseSelf(p: Parser): SelfDef | undefined {
  if (!atSelf(p)) return undefined;
  const token = p.next();
  const type = p.skip(':') ? parseInfixType(p) : undefined;
  const span = p.spanFrom(token.start);
  p.expect('=>');
  return { kind: 'self', span, name: names.has(token.kind) ? token.text : Name.wildcard, type };
}
