/** Compares the classes and method names that Rosin makes with the published ones, and sorts the differences by cause. */
import type { ClassDef } from '../../src/ir/definitions.ts';
import { simpleNameOf } from '../../src/ir/names.ts';

export const UNEXPLAINED = 'unexplained';

const PRIVATE_MEMBER = 'private member under another name or namespace';

/** Scala.js compiles its own version of these. */
const OVERRIDDEN =
  /^scala\.(collection\.immutable\.(Numeric)?Range|collection\.mutable\.(ArrayBuilder|Buffer)|concurrent\.ExecutionContext|math\.ScalaNumber|util\.DynamicVariable|util\.control\.NoStackTrace)(\$|$)/;
const LOCAL_CLASS = /\$\$anon|\$\d+\$?($|\$)/;

type Classes = ReadonlyMap<string, ClassDef>;

function visibleMethods({ methods }: ClassDef): Set<string> {
  return new Set(
    methods.filter(({ namespace }) => namespace === 'public' || namespace === 'constructor').map(({ name }) => name),
  );
}

function inherits(classes: Classes, cls: ClassDef, method: string): boolean {
  return [cls.superClass, ...cls.interfaces].some((name) => {
    const parent = name === null ? undefined : classes.get(name);
    return (
      parent !== undefined && (parent.methods.some((own) => own.name === method) || inherits(classes, parent, method))
    );
  });
}

/** scalac also forwards to the JDK's default methods that Scala.js lacks, so these cannot be found among the classes. */
function isForwarder({ methods }: ClassDef, method: string): boolean {
  const body = methods.find(({ name }) => name === method)?.body;
  return body?.kind === 'ApplyStatically' && body.method === method && body.className.startsWith('java.');
}

function whyMissing(classes: Classes, ours: ClassDef, published: ClassDef, method: string): string {
  const name = simpleNameOf(method);
  const plainName = name.slice(name.lastIndexOf('$$') + 2);
  const hasPlainName = ours.methods.some((own) => name.endsWith(`$$${simpleNameOf(own.name)}`));
  if (/\$sp($|\$|_)|^specInstance\$$/.test(name)) return 'specialised variant';
  if (name === '$init$') return 'empty trait initialiser';
  if (name !== '<init>' && (inherits(classes, ours, method) || isForwarder(published, method)))
    return 'forwarder or bridge that is inherited';
  if (name.includes('$anonfun$') || /\$\$.*\$\d+$/.test(name)) return 'lifted closure or local method';
  const fieldName = (text: string): string => text.replace(/_\$eq$/, '');
  const isBareField = ours.fields.some(
    (field) => field.name === fieldName(name) || field.name === fieldName(plainName),
  );
  if (hasPlainName || isBareField) return PRIVATE_MEMBER;
  if (/\$access\$\d+$/.test(name)) return PRIVATE_MEMBER;
  return UNEXPLAINED;
}

function whyExtra(classes: Classes, published: ClassDef, method: string): string {
  if (simpleNameOf(method).endsWith('$$outer')) return 'outer accessor that scalac drops';
  if (published.methods.some(({ name }) => name === method || name.endsWith(`$$${method}`))) return PRIVATE_MEMBER;
  return inherits(classes, published, method) ? 'bridge that scalac leaves to a superclass' : UNEXPLAINED;
}

export interface Comparison {
  readonly classCount: number;
  readonly methodCount: number;
  /** By cause. */
  readonly differences: ReadonlyMap<string, readonly string[]>;
}

export function compare(made: readonly ClassDef[], published: Classes, packages: RegExp): Comparison {
  const ours = new Map(made.map((cls) => [cls.name, cls]));
  const linked = new Map([...published, ...ours]);
  const differences = new Map<string, string[]>();
  const note = (cause: string, what: string): void => {
    const known = differences.get(cause) ?? [];
    known.push(what);
    differences.set(cause, known);
  };
  let classCount = 0;
  let methodCount = 0;
  for (const name of new Set([...ours.keys(), ...[...published.keys()].filter((name) => packages.test(name))])) {
    const [mine, theirs] = [ours.get(name), published.get(name)];
    if (LOCAL_CLASS.test(name)) continue;
    if (OVERRIDDEN.test(name)) note('class that Scala.js overrides', name);
    else if (!mine && name.endsWith('$sp')) note('specialised class', name);
    else if (!mine && theirs?.methods.every(({ namespace }) => namespace === 'static'))
      note('class of static forwarders', name);
    else if (!mine || !theirs) note(UNEXPLAINED, `${mine ? 'extra' : 'missing'} class ${name}`);
    else {
      const [have, want] = [visibleMethods(mine), visibleMethods(theirs)];
      classCount++;
      for (const method of want) {
        if (have.has(method)) methodCount++;
        else note(whyMissing(linked, mine, theirs, method), `missing ${name}.${method}`);
      }
      for (const method of have)
        if (!want.has(method)) note(whyExtra(published, theirs, method), `extra ${name}.${method}`);
    }
  }
  return { classCount, methodCount, differences };
}
