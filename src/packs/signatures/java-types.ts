/** Parses the descriptors and generic signatures of class files, such as `<T:Ljava/lang/Object;>([TT;)V`. */
import {
  anyType,
  binding,
  noBounds,
  nothingType,
  objectType,
  type Path,
  referencedName,
  refTo,
  type TypedSig,
  type TypeSig,
  wildcard,
} from './model.ts';

export interface JavaContext {
  readonly pathOf: (binaryName: string) => Path;
  /** How many type parameters a class has, if it is among those being read. */
  readonly arityOf: (binaryName: string) => number | undefined;
  /** Innermost first. */
  readonly typeParams: readonly TypedSig[];
}

const PRIMITIVES: Readonly<Record<string, string>> = {
  V: 'Unit',
  Z: 'Boolean',
  B: 'Byte',
  S: 'Short',
  C: 'Char',
  I: 'Int',
  J: 'Long',
  F: 'Float',
  D: 'Double',
};

const JAVA_OBJECT = 'scala.<javaObject>';
const javaObjectType = refTo(JAVA_OBJECT);

function asBound(type: TypeSig): TypeSig {
  return referencedName(type) === JAVA_OBJECT ? anyType : type;
}

function isUnbounded(type: TypeSig): boolean {
  if (type.kind !== 'ref' || type.target.kind !== 'type') return false;
  const { info } = type.target;
  return info.kind === 'bounds' && (info.upper === anyType || isUnbounded(info.upper));
}

/** The names in the `<...>` that opens a signature, which bounds may mention before they are declared. */
export function typeParamNames(signature: string | undefined): string[] {
  if (!signature?.startsWith('<')) return [];
  const names: string[] = [];
  let depth = 0;
  for (const [token, name] of signature.matchAll(/[<>]|(?<=[<;])([^:;<>/]+)(?=:)/g)) {
    if (name) names.push(name);
    else if ((depth += token === '<' ? 1 : -1) === 0) break;
  }
  return names;
}

export class JavaTypeParser {
  #at = 0;
  #typeParams: readonly TypedSig[];

  constructor(
    private readonly text: string,
    private readonly context: JavaContext,
  ) {
    this.#typeParams = context.typeParams;
  }

  /** Parses the type parameters, if there are any, and brings them into scope. */
  typeParams(): TypedSig[] {
    const params = typeParamNames(this.text).map((name): TypedSig => ({
      kind: 'type',
      name,
      flags: ['Deferred', 'Param', 'Java'],
      info: noBounds,
    }));
    if (!this.#skip('<')) return params;
    this.#typeParams = [...params, ...this.#typeParams];
    for (const param of params) {
      this.#until(':');
      const bounds: TypeSig[] = [];
      while (this.#skip(':')) if (this.text[this.#at] !== ':') bounds.push(this.type());
      // `T extends Object & Comparable` is written so in order to erase to `Object`.
      const upper: TypeSig = bounds.length > 1 ? { kind: 'refined', parents: bounds } : asBound(bounds[0] ?? anyType);
      param.info = { kind: 'bounds', lower: nothingType, upper };
    }
    this.#skip('>');
    return params;
  }

  parents(): TypeSig[] {
    const parents: TypeSig[] = [];
    while (this.#skip('L')) parents.push(this.#classType(true));
    return parents;
  }

  parameterTypes(): TypeSig[] {
    const types: TypeSig[] = [];
    for (this.#skip('('); !this.#skip(')');) types.push(this.type());
    return types;
  }

  type(): TypeSig {
    const code = this.text[this.#at++];
    if (code in PRIMITIVES) return refTo(`scala.${PRIMITIVES[code]}`);
    if (code === 'L') return this.#classType(false);
    if (code === '[') {
      // Java's `T[]` holds references only, whereas Scala's `Array[T]` may be an `int[]`.
      const element = this.type();
      return refTo('scala.Array', isUnbounded(element) ? { kind: 'refined', parents: [element, objectType] } : element);
    }
    if (code !== 'T') throw new Error(`malformed signature ${this.text}`);
    const name = this.#until(';');
    this.#at++;
    const param = this.#typeParams.find((candidate) => candidate.name === name);
    return param ? refTo(param) : javaObjectType;
  }

  #classType(isParent: boolean): TypeSig {
    const wildcards: TypedSig[] = [];
    let name = this.#until('<.;');
    let prefix: TypeSig | undefined;
    let args = this.#typeArguments(wildcards);
    while (this.#skip('.')) {
      prefix = { kind: 'ref', prefix, target: this.context.pathOf(name), args };
      name += `$${this.#until('<.;')}`;
      args = this.#typeArguments(wildcards);
    }
    this.#at++;
    if (name === 'java/lang/Object') return isParent ? objectType : javaObjectType;

    const target = this.context.pathOf(name);
    if (target.owner?.namespace === 'type') prefix ??= { kind: 'raw', target: target.owner };
    if (args.length === 0) {
      const arity = this.context.arityOf(name);
      if (arity === undefined && !isParent && !prefix) return { kind: 'raw', target };
      args = Array.from({ length: arity ?? 0 }, () => (isParent ? javaObjectType : quantify(wildcards, noBounds)));
    }
    return binding('existential', wildcards, { kind: 'ref', prefix, target, args });
  }

  #typeArguments(wildcards: TypedSig[]): TypeSig[] {
    const args: TypeSig[] = [];
    if (!this.#skip('<')) return args;
    const between = (lower: TypeSig, upper: TypeSig): TypeSig => quantify(wildcards, { kind: 'bounds', lower, upper });
    while (!this.#skip('>')) {
      if (this.#skip('*')) args.push(between(nothingType, anyType));
      else if (this.#skip('+')) args.push(between(nothingType, asBound(this.type())));
      else if (this.#skip('-')) args.push(between(this.type(), anyType));
      else args.push(this.type());
    }
    return args;
  }

  #skip(character: string): boolean {
    if (this.text[this.#at] !== character) return false;
    this.#at++;
    return true;
  }

  #until(stops: string): string {
    const start = this.#at;
    while (this.#at < this.text.length && !stops.includes(this.text[this.#at])) this.#at++;
    return this.text.slice(start, this.#at);
  }
}

function quantify(wildcards: TypedSig[], bounds: TypeSig): TypeSig {
  const symbol = wildcard(`_$${wildcards.length + 1}`, bounds);
  wildcards.push(symbol);
  return refTo(symbol);
}
