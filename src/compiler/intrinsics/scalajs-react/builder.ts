/** The macros of the component builder. */
import type { Expr } from '../../typed/trees.ts';
import type { Context } from '../../typer/context.ts';
import { splice } from '../../typer/untyped.ts';
import { findTerms } from '../../types/members.ts';
import { showType } from '../../types/show.ts';
import { memberType } from '../../types/substitution.ts';
import { isSameType, isSubType } from '../../types/subtyping.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { isImplicitMethod, paramListsOf, type Type, type TypeRef } from '../../types/types.ts';
import { classOf, widenDealias } from '../../types/views.ts';
import type { Intrinsic } from '../intrinsic.ts';
import { blackbox, type MacroCall, Refusal, stringArgument } from '../tools/calls.ts';
import { ownersOf } from '../tools/places.ts';
import { type Code, type Hole, joined, scala, text } from '../tools/quote.ts';

const REACT = 'japgolly.scalajs.react';
const BUILDER = `${REACT}.component.builder.ComponentBuilder`;

function tidied(name: string): string {
  return name.replace(/\.?comp(onent)?$/i, '') || name;
}

/** The name that is given, or else that of what encloses the component's `val`. */
function displayName(ctx: Context, given: Expr | undefined): Hole {
  return given ? splice(given) : text(tidied(ownersOf(ctx)[1]?.fullName ?? ''));
}

function staticBuilder(ctx: Context, { args }: MacroCall): Code {
  const [name, content] = args.length > 1 ? args : [undefined, args[0]];
  return scala`_root_.${BUILDER}.static(${displayName(ctx, name)}, ${splice(content)})`;
}

/** What a backend's `render` receives for a parameter. The tests go from the surest to the weakest. */
function renderArgument(ctx: Context, param: TermSymbol, props: Type, state: Type): string {
  const { name, info } = param;
  if (classOf(ctx, info)?.fullName === `${REACT}.PropsChildren`) return 'propsChildren';
  const offers = [
    { member: 'props', type: props, isNamed: name === 'p' || name === 'props' },
    { member: 'state', type: state, isNamed: name === 's' || name === 'state' },
  ];
  const rounds = [
    offers.filter(({ type, isNamed }) => isNamed && isSubType(ctx, type, info)),
    offers.filter(({ type }) => isSameType(ctx, type, info)),
    offers.filter(({ type }) => isSubType(ctx, type, info)),
    offers.filter(({ isNamed }) => isNamed),
  ];
  const chosen = rounds.find((fitting) => fitting.length === 1);
  if (chosen) return chosen[0].member;
  throw new Refusal(
    `It is not clear what to pass for \`${name}: ${showType(ctx, info)}\` of \`render\`. Call it \`props\` or \`state\`.`,
  );
}

function renderWith(ctx: Context, [props, state, backend]: readonly Type[], children: string): Code {
  const methods = findTerms(ctx, backend, 'render');
  if (methods.length !== 1) throw new Refusal(`\`${showType(ctx, backend)}\` must have exactly one method \`render\`.`);
  const lists = paramListsOf(memberType(ctx, backend, methods[0]))
    .filter((params) => !isImplicitMethod({ kind: 'method', params, result: backend }))
    .map((params) => params.map((param) => renderArgument(ctx, param, props, state)));
  if (lists.length > 1) throw new Refusal('`render` can have only one parameter list.');
  if (lists.flat().includes('propsChildren') !== (children === 'Varargs')) {
    throw new Refusal(
      children === 'Varargs'
        ? '`render` takes no `PropsChildren`. Use `renderBackend`.'
        : '`render` takes `PropsChildren`. Use `renderBackendWithChildren`.',
    );
  }
  const args = lists.map((members) => scala`(${members.map((member) => `scope.${member}`)})`);
  return scala`renderWith[_root_.${REACT}.Children.${children}](scope => scope.backend.render${joined(args, '')})`;
}

function renderBackend(children: 'None' | 'Varargs'): Intrinsic {
  return blackbox((ctx, { receiver, typeArgs: [backend] }) => {
    const { args } = widenDealias(ctx, receiver.type) as TypeRef;
    if (!backend) return scala`${splice(receiver)}.${renderWith(ctx, args, children)}`;
    const constructor = classOf(ctx, backend)?.constructors[0];
    if (!constructor) throw new Refusal(`\`${showType(ctx, backend)}\` is not a class that can be instantiated.`);
    const scope = paramListsOf(constructor.info)[0].length > 0 ? 'scope' : '';
    return scala`${splice(receiver)}.backend[${backend}](scope => new ${backend}(${scope})).${renderWith(ctx, [...args, backend], children)}`;
  });
}

const staticVdom = blackbox(
  (_ctx, { args }) => scala`_root_.${BUILDER}.static("", ${splice(args[0])}).build.apply().vdomElement`,
);

export const builderMacros: Record<string, Intrinsic> = {
  [`${REACT}.component.builder.EntryPoint.apply`]: blackbox(
    (ctx, { type, args }) => scala`new ${type}(${displayName(ctx, args[0])})`,
  ),
  [`${REACT}.component.builder.EntryPoint.static`]: blackbox(staticBuilder),
  [`${REACT}.ScalaComponent.static`]: blackbox((ctx, call) => scala`${staticBuilder(ctx, call)}.build`),
  [`${REACT}.vdom.VdomNode.static`]: staticVdom,
  [`${REACT}.vdom.VdomElement.static`]: staticVdom,
  [`${BUILDER}.Step2.renderBackend`]: renderBackend('None'),
  [`${BUILDER}.Step3.renderBackend`]: renderBackend('None'),
  [`${BUILDER}.Step2.renderBackendWithChildren`]: renderBackend('Varargs'),
  [`${BUILDER}.Step3.renderBackendWithChildren`]: renderBackend('Varargs'),
  [`${REACT}.ScalaJsReactConfig.Defaults.modifyComponentName`]: blackbox((_ctx, { args }) => scala`${splice(args[0])}`),
  [`${REACT}.ScalaJsReactConfig.Defaults.automaticComponentName`]: blackbox(
    (_ctx, { args }) => scala`${text(tidied(stringArgument(args[0], "A component's name")))}`,
  ),
};
