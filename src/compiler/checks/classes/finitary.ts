/**
 * With `trait G[T] extends Comparable[G[List[T]]]`, following parents leads to ever larger types. That is so if a type
 * parameter flows, through the arguments in parents, back to itself, and is wrapped in another type on the way.
 */
import type { Env } from '../../types/env.ts';
import { Flag } from '../../types/flags.ts';
import type { ClassSymbol, TypeSymbol } from '../../types/symbols.ts';
import { existsPart, mentions } from '../../types/type-map.ts';
import { dealias } from '../../types/views.ts';

interface Flow {
  readonly to: TypeSymbol;
  readonly grows: boolean;
}

export function expansiveParam(env: Env, cls: ClassSymbol): TypeSymbol | undefined {
  return cls.typeParams.find((start) => {
    // A parameter is visited at most twice: before any growth, and after.
    const reached: Flow[] = [{ to: start, grows: false }];
    for (const from of reached) {
      for (const flow of flowsFrom(env, from.to)) {
        const grows = from.grows || flow.grows;
        if (!reached.some((other) => other.to === flow.to && other.grows === grows))
          reached.push({ to: flow.to, grows });
      }
    }
    return reached.some(({ to, grows }) => to === start && grows);
  });
}

/** A library class cannot lead back to one from source. */
function flowsFrom(env: Env, param: TypeSymbol): Flow[] {
  const { owner } = param;
  const flows: Flow[] = [];
  for (const parent of owner.kind === 'class' && owner.origin ? owner.parents : []) {
    existsPart(parent, (part) => {
      if (part.kind !== 'ref' || part.symbol.kind !== 'class' || part.symbol.is(Flag.Java)) return false;
      for (const [index, to] of part.symbol.typeParams.entries()) {
        const arg = part.args.at(index) && dealias(env, part.args[index]);
        if (arg && mentions(arg, [param])) flows.push({ to, grows: arg.kind !== 'ref' || arg.symbol !== param });
      }
      return false;
    });
  }
  return flows;
}
