import { type Problem, warning } from '../../diagnostics.ts';

export function oldSpelling(what: string, today: string): Problem {
  return warning('old-spelling', () => `${what} is a spelling of Scala.js 0.6.\n${today}`);
}

const primitive = (today: string): string =>
  `It was removed in Scala.js 0.6: JavaScript's primitives are Scala's. Use ${today}.`;

/** For what cannot be made to run, by its former full name. */
export const ADVICE: Readonly<Record<string, string>> = {
  'scala.scalajs.js.Number': primitive('`Double`, or `Int`'),
  'scala.scalajs.js.String': primitive('`String`'),
  'scala.scalajs.js.Boolean': primitive('`Boolean`'),
  'scala.scalajs.js.Undefined': primitive('`Unit`, or `js.UndefOr[T]`'),
  'scala.scalajs.js.prim': primitive('`Double`, `Boolean`, `String` and `Unit`'),
  'org.scalajs.dom.raw.Promise': 'Use `js.Promise`; `toJSPromise` and `toFuture` convert from and to a `Future`.',
};
