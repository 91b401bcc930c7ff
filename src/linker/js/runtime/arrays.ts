/**
 * A Scala array wraps a JavaScript one. Each way of storing elements has its own class, with its own copy of `get` and
 * `set`, so that engines see one kind of storage in each; all arrays of references share one class.
 */
import { CloneableClass, PRIMITIVE_NAMES, SerializableClass } from '../../../ir/names.ts';
import type { RuntimeParts } from './parts.ts';
import { ANCESTOR_MARKER_PREFIX } from './types.ts';

const TYPED_ARRAYS: Readonly<Record<string, string>> = {
  C: 'Uint16Array',
  B: 'Int8Array',
  S: 'Int16Array',
  I: 'Int32Array',
  F: 'Float32Array',
  D: 'Float64Array',
};
const PLAIN_ZEROS: Readonly<Record<string, string>> = { Z: 'false', J: '$longZero' };

function storage(
  name: string,
  typedArray: string | undefined,
  zero: string,
  boundsCheck: string,
  storeCheck = '',
): string {
  return `const ${name} = $storage(${typedArray ?? 'null'}, ${zero}, class {
  constructor(data, elements) {
    this.$classData = data;
    this.elements = elements;
  }
  get(index) {${boundsCheck}
    return this.elements[index];
  }
  set(index, value) {${boundsCheck}${storeCheck}
    this.elements[index] = value;
  }
});
`;
}

export function arraysRuntime({ checks }: RuntimeParts): string {
  const isChecked = checks !== 'unchecked';
  const boundsCheck = isChecked ? '\n    if (index >>> 0 >= this.elements.length) $outOfBounds(index);' : '';
  const storeCheck = isChecked
    ? '\n    if (value !== null && this.$classData.component !== $d_O) $checkStore(this, value);'
    : '';
  const primitives = Object.entries(PRIMITIVE_NAMES).map(([code, name]) => {
    const data = `const $d_${code} = $primitiveType("${name}", "${code}"`;
    if (!(code in TYPED_ARRAYS) && !(code in PLAIN_ZEROS)) return `${data}, $objectStorage);\n`;
    const own = storage(`$${name}Storage`, TYPED_ARRAYS[code], PLAIN_ZEROS[code] ?? '0', boundsCheck);
    return `${own}${data}, $${name}Storage);\n`;
  });
  return `
function $Array() {}
$Array.prototype = Object.create($c_O.prototype);
$Array.prototype["${ANCESTOR_MARKER_PREFIX}${CloneableClass}"] = true;
$Array.prototype["${ANCESTOR_MARKER_PREFIX}${SerializableClass}"] = true;
function $storage(TypedArray, zero, ArrayClass) {
  Object.setPrototypeOf(ArrayClass.prototype, $Array.prototype);
  const allocate = TypedArray === null ? (length) => $filled(length, zero) : (length) => new TypedArray(length);
  return { TypedArray, ArrayClass, allocate };
}
function $filled(length, zero) {
  const elements = new Array(length);
  for (let i = 0; i < length; i++) elements[i] = zero;
  return elements;
}
function $primitiveType(name, code, storage) {
  const data = new $TypeData(name, "primitive", null, null);
  data.marker = code;
  data.storage = storage;
  data.test = () => false;
  return data;
}
function $arrayTypeOf(component) {
  const { kind, name, marker } = component;
  const element = kind === "primitive" ? marker : kind === "array" ? name : "L" + name + ";";
  const data = new $TypeData("[" + element, "array", $Array.prototype, $d_O);
  data.component = component;
  return data;
}
function $copyElements(source, from, target, to, count) {
  if (!(source instanceof $Array && target instanceof $Array)) return false;
  const a = source.elements;
  const b = target.elements;
  const isInBounds = (from | to | count) >= 0 && from <= a.length - count && to <= b.length - count;
  if (!isInBounds || !target.$classData.isAssignableFrom(source.$classData)) return false;
  if (!Array.isArray(a)) b.set(a.subarray(from, from + count), to);
  else if (a !== b || to < from) for (let i = 0; i < count; i++) b[to + i] = a[from + i];
  else for (let i = count - 1; i >= 0; i--) b[to + i] = a[from + i];
  return true;
}
function $checkStore(array, value) {
  const component = array.$classData.component;
  if (component.kind !== "js" && !component.isInstance(value)) $storeFailed(value);
}
${storage('$objectStorage', undefined, 'null', boundsCheck, storeCheck)}${primitives.join('')}`;
}
