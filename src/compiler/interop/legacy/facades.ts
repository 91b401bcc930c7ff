/** Facades as they were written before `@js.native` and `@JSGlobal` were required. */
import type { Problem } from '../../diagnostics.ts';
import { constructorCall, expression, type Hole, scala } from '../../intrinsics/tools/quote.ts';
import {
  annotationNamed,
  isObject,
  lastName,
  withAnnotations,
  withoutAnnotation,
} from '../../intrinsics/tools/syntax.ts';
import type { Span } from '../../source.ts';
import type { Annotation, ClassDef, Expr, Statement } from '../../syntax/trees.ts';
import { Flag } from '../../types/flags.ts';
import { oldSpelling } from './problems.ts';

export type Warn = (span: Span, problem: Problem) => void;

const JS = '_root_.scala.scalajs.js';

export function isNative(tree: ClassDef): boolean {
  return annotationNamed(tree, 'native') !== undefined;
}

export function annotated(tree: ClassDef, code: Hole): ClassDef {
  const annotation: Annotation = constructorCall(tree.span, scala`${code}`);
  return withAnnotations(tree, [...tree.modifiers.annotations, annotation]);
}

function bodyOf(member: Statement): Expr | undefined {
  if (member.kind !== 'def' && member.kind !== 'val') return undefined;
  return annotationNamed(member, 'native') ? undefined : member.kind === 'def' ? member.body : member.value;
}

const isNativeStub = (body: Expr | undefined): boolean =>
  body?.kind === 'select' && body.name === 'native' && lastName(body.qualifier) === 'js';
const isUnimplemented = (body: Expr | undefined): boolean => body?.kind === 'ident' && body.name === '???';
const isTrait = (tree: ClassDef): boolean => (tree.modifiers.flags & Flag.Trait) !== 0;
const isGlobalScope = (tree: ClassDef): boolean => tree.parents.some(({ type }) => lastName(type) === 'GlobalScope');

/** Only what could not be a JS type written in Scala today counts: a class with `???` for its bodies could. */
function looksNative(tree: ClassDef, owner: ClassDef | undefined): boolean {
  if (tree.parents.length === 0 || annotationNamed(tree, 'ScalaJSDefined')) return false;
  const bodies = tree.body.map(bodyOf);
  const extendsJS = tree.parents.some(({ type }) => type.kind === 'typeSelect' && lastName(type.qualifier) === 'js');
  return (
    bodies.some(isNativeStub) ||
    (extendsJS && isGlobalScope(tree)) ||
    (extendsJS && isTrait(tree) && bodies.some(isUnimplemented)) ||
    (!owner && annotationNamed(tree, 'JSName') !== undefined)
  );
}

/** `owner` is the class around it, already brought up to date. */
export function modernizeFacade(tree: ClassDef, owner: ClassDef | undefined, warn: Warn): ClassDef {
  if (!isNative(tree)) {
    if (!looksNative(tree, owner)) return tree;
    warn(tree.span, oldSpelling('A facade without @js.native', `Annotate ${tree.name} with @js.native.`));
    tree = annotated(tree, `${JS}.native`);
  }
  const body = tree.body.map((member): Statement => {
    const stub = bodyOf(member);
    if (!stub || !isUnimplemented(stub)) return member;
    warn(stub.span, oldSpelling('`???` as the body of a native member', 'Write `js.native`.'));
    const native = expression(stub.span, scala`${JS}.native`);
    return member.kind === 'def'
      ? { ...member, body: native }
      : member.kind === 'val'
        ? { ...member, value: native }
        : member;
  });
  const isFoundByName = !isTrait(tree) && (!owner || (isObject(owner) && !isNative(owner)));
  return { ...(isFoundByName ? withLoadAnnotation(tree, warn) : tree), body };
}

function withLoadAnnotation(tree: ClassDef, warn: Warn): ClassDef {
  if (annotationNamed(tree, 'JSGlobal', 'JSImport', 'JSGlobalScope')) return tree;
  if (isGlobalScope(tree)) return annotated(tree, `${JS}.annotation.JSGlobalScope`);
  const name = annotationNamed(tree, 'JSName');
  if (!name) {
    warn(tree.span, oldSpelling('A native class or object without @JSGlobal', `Annotate ${tree.name} with @JSGlobal.`));
    return annotated(tree, `${JS}.annotation.JSGlobal`);
  }
  warn(name.span, oldSpelling('@JSName on a native class or object', 'Write @JSGlobal with the same name.'));
  return annotated(withoutAnnotation(tree, name), scala`${JS}.annotation.JSGlobal(${name.argLists.flat()})`);
}
