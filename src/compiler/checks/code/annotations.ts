/** The annotations that restrict a definition, or its uses. */
import type { Span } from '../../source.ts';
import { Flag } from '../../types/flags.ts';
import { isSubClass } from '../../types/hierarchy.ts';
import type { Annotation, Sym, TermSymbol } from '../../types/symbols.ts';
import { paramListsOf } from '../../types/types.ts';
import { primitiveTagOf, refersTo } from '../../types/views.ts';
import { type Checker, spanOf } from '../checker.ts';
import * as problems from '../problems/code.ts';

const DEPRECATED = 'scala.deprecated';
const COMPILE_TIME_ONLY = 'scala.annotation.compileTimeOnly';

function textOf({ args }: Annotation, index: number): string {
  const argument = args.at(index);
  return argument?.kind === 'constant' && argument.constant.tag === 'string' ? argument.constant.value : '';
}

function isInsideAnnotated(owner: Sym, name: string): boolean {
  for (let outer = owner; !outer.is(Flag.Package); outer = outer.owner) {
    if (outer.annotation(name) ?? (outer.kind === 'class' && outer.companion?.annotation(name))) return true;
  }
  return false;
}

export function checkUse(checker: Checker, span: Span, symbol: Sym, user: Sym): void {
  if (symbol.annotations.length === 0) return;
  const deprecated = symbol.annotation(DEPRECATED);
  if (deprecated && !(user.is(Flag.Synthetic) && user.is(Flag.Implicit)) && !isInsideAnnotated(user, DEPRECATED))
    checker.report(span, problems.deprecated(symbol, textOf(deprecated, 0), textOf(deprecated, 1)));
  // Apart from that on the object `Unit`, a library's are meant for its macros and for Scala.js, whose part the lowering plays.
  const restriction =
    (symbol.origin || symbol === checker.defs.unit.symbol.companion?.module) && symbol.annotation(COMPILE_TIME_ONLY);
  if (restriction && !isInsideAnnotated(user, COMPILE_TIME_ONLY))
    checker.report(span, problems.compileTimeOnly(textOf(restriction, 0)));
}

export function checkDefinitionAnnotations(checker: Checker, symbol: Sym): void {
  if (symbol.annotations.length === 0) return;
  const constantOnly = checker.defs.classNamed('scala.annotation.ConstantAnnotation');
  for (const { symbol: cls, args, span } of symbol.annotations) {
    // A default or an array is `other` too, so only an annotation that can have neither is judged.
    const isPlain = ({ flags, info }: TermSymbol): boolean =>
      !(flags & Flag.HasDefault) &&
      (primitiveTagOf(checker, info) !== undefined || refersTo(checker, info, checker.defs.string));
    const params =
      isSubClass(cls, constantOnly) && !cls.is(Flag.Java) ? paramListsOf(cls.constructors[0].info).flat() : [];
    const isComputed = params.some((param, index) => isPlain(param) && args[index]?.kind !== 'constant');
    const isRepeated = cls.is(Flag.Java) && symbol.annotations.filter((other) => other.symbol === cls).length > 1;
    if (isRepeated) checker.report(spanOf(symbol), problems.repeatedAnnotation(cls));
    if (isComputed) checker.report(span ?? spanOf(symbol), problems.notConstant(cls));
  }
  const misplaced = (name: string, place: string): void => {
    if (symbol.annotation(`scala.annotation.${name}`))
      checker.report(spanOf(symbol), problems.misplacedAnnotation(name, place));
  };
  const method = symbol.kind === 'term' && symbol.is(Flag.Method) ? symbol : undefined;
  const lastParam = method && paramListsOf(method.info).at(-1)?.at(-1);
  if (!method || method.is(Flag.Deferred)) misplaced('elidable', 'a method with a body');
  if (symbol.is(Flag.Lazy)) misplaced('tailrec', 'a method');
  if (!lastParam || !checker.defs.repeatedElement(lastParam.info))
    misplaced('varargs', 'a method whose last parameter is repeated');
  const isVolatileValue =
    symbol.kind === 'term' &&
    !symbol.is(Flag.Mutable | Flag.Lazy | Flag.Method | Flag.Module) &&
    symbol.annotation('scala.volatile');
  if (isVolatileValue) checker.report(spanOf(symbol), problems.misplacedAnnotation('volatile', 'a `var`'));
}
