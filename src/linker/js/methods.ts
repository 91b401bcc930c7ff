/** The definition of one Scala method. */
import { isStaticNamespace, type MethodDef } from '../../ir/definitions.ts';
import { THIS } from '../../ir/names.ts';
import type { MethodInfo } from '../analyzer/class-info.ts';
import { isOnPrototype, methodLocation } from './calls.ts';
import { stable } from './code.ts';
import { FunctionWriter, type EmitContext } from './function-writer.ts';
import { functionBody } from './statements.ts';

/**
 * Library methods whose usual case the runtime does much faster than unoptimized IR. The named function gets the
 * arguments and tells whether it did the work; if not, the method's own body runs, and throws what it has to.
 */
const FAST_PATHS: ReadonlyMap<string, string> = new Map([
  ['java.lang.System$.arraycopy;Ljava.lang.Object;I;Ljava.lang.Object;I;I;V', '$copyElements'],
]);

const fastPathOf = ({ namespace, owner, name }: MethodInfo): string | undefined =>
  namespace === 'public' ? FAST_PATHS.get(`${owner.name}.${name}`) : undefined;

export const hasFastPath = (method: MethodInfo): boolean => fastPathOf(method) !== undefined;

export function emitMethod(method: MethodInfo, context: EmitContext): string {
  const { owner, namespace, definition } = method;
  if (owner.lambda?.method === method.name) return '';
  const location = methodLocation(method, context.names);
  const forwardedTo = isOnPrototype(method) && forwardingTarget(method, definition);
  if (forwardedTo) return `${location} = ${methodLocation(forwardedTo, context.names)};\n`;

  return FunctionWriter.run(context, owner, (out) => {
    const receivers = isOnPrototype(method) || isStaticNamespace(namespace) ? [] : [out.declare(THIS, false)];
    if (isOnPrototype(method)) out.variables.set(THIS, stable('this'));
    const params = [...receivers, ...out.declareParams(definition.params)].join(', ');
    out.position = definition.pos;
    const fastPath = fastPathOf(method);
    const body = out.block(() => {
      if (fastPath) out.line(`if (${fastPath}(${params})) return;`);
      functionBody(definition.body!, definition.resultType, out);
      if (namespace === 'constructor') out.line(`return ${receivers[0]};`);
    });
    out.line(
      isOnPrototype(method) ? `${location} = function (${params}) ${body};` : `function ${location}(${params}) ${body}`,
    );
  });
}

/** A mixin forwarder only passes its arguments to an ancestor's method, so it can be that very function. */
function forwardingTarget({ owner }: MethodInfo, { params, resultType, body }: MethodDef): MethodInfo | undefined {
  if (body?.kind !== 'ApplyStatically' || body.namespace !== 'public' || body.args.length !== params.length)
    return undefined;
  if (body.receiver.kind !== 'VarRef' || body.receiver.name !== THIS) return undefined;
  const passesParams = body.args.every((arg, i) => arg.kind === 'VarRef' && arg.name === params[i].name);
  const target = owner.table.get(body.className).resolve(body.method);
  if (!passesParams || !target || target.owner === owner || !owner.isSubclassOf(target.owner)) return undefined;
  const needsBoxing = [resultType, ...params.map(({ type }) => type), body.type].some(({ kind }) => kind === 'char');
  return !needsBoxing && isOnPrototype(target) ? target : undefined;
}
