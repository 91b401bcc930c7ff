/** What the export annotations of a definition ask for. */
import { Flag } from '../types/flags.ts';
import type { Annotation, Sym } from '../types/symbols.ts';
import {
  annotationsOf,
  defaultJSName,
  findAnnotation,
  isAnnotation,
  JSAnnotation,
  stringArgument,
} from './js-types.ts';

export type ExportKind = 'member' | 'static' | 'topLevel';

export interface Export {
  readonly kind: ExportKind;
  readonly name: string;
  readonly moduleID: string;
  /** Absent where `@JSExportAll` implies the export. */
  readonly annotation: Annotation | undefined;
}

const DEFAULT_MODULE = 'main';

const KINDS: readonly (readonly [string, ExportKind])[] = [
  [JSAnnotation.export, 'member'],
  [JSAnnotation.exportStatic, 'static'],
  [JSAnnotation.exportTopLevel, 'topLevel'],
];

/** A constructor is exported under the name of its class, and the primary one by the annotations of the class too. */
export function exportsOf(symbol: Sym): Export[] {
  if (annotationsOf(symbol).length === 0 && annotationsOf(symbol.owner).length === 0) return [];
  const isConstructor = symbol.kind === 'term' && symbol.isConstructor;
  const isPrimary = isConstructor && symbol.enclosingClass.constructors[0] === symbol && !symbol.owner.is(Flag.Module);
  const defaultName = defaultJSName(isConstructor ? symbol.owner : symbol);
  const exports = [...annotationsOf(symbol), ...(isPrimary ? symbol.owner.annotations : [])].flatMap(
    (annotation): Export[] => {
      const kind = KINDS.find(([name]) => isAnnotation(annotation, name))?.[1];
      const name = stringArgument(annotation, 0) ?? defaultName;
      return kind ? [{ kind, name, moduleID: stringArgument(annotation, 1) ?? DEFAULT_MODULE, annotation }] : [];
    },
  );
  const isNamed = exports.some(({ kind, name }) => kind === 'member' && name === defaultName);
  if (isNamed || isConstructor || !isExportedWithAll(symbol)) return exports;
  return [...exports, { kind: 'member', name: defaultName, moduleID: DEFAULT_MODULE, annotation: undefined }];
}

function isExportedWithAll(member: Sym): boolean {
  if (member.kind !== 'term' || member.privateWithin || member.is(Flag.Private | Flag.Protected)) return false;
  const isGenerated = member.is(Flag.Synthetic) && !member.is(Flag.Setter);
  return (
    !isGenerated && member.owner.kind === 'class' && findAnnotation(member.owner, JSAnnotation.exportAll) !== undefined
  );
}
