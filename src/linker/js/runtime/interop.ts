/** Support for JS classes, exports and imports. */
export const INTEROP_RUNTIME = `
function $defineField(object, key, value) {
  Object.defineProperty(object, key, { value, configurable: true, enumerable: true, writable: true });
}
function $exportMembers(prototype, members) {
  for (const key of Reflect.ownKeys(members)) {
    Object.defineProperty(prototype, key, { ...Object.getOwnPropertyDescriptor(members, key), enumerable: false });
  }
}
function $superGet(superClass, receiver, key) {
  return Reflect.get(superClass.prototype, key, receiver);
}
function $superSet(superClass, receiver, key, value) {
  if (!Reflect.set(superClass.prototype, key, value, receiver)) {
    throw new TypeError("super has no setter '" + String(key) + "'.");
  }
}
function $superCall(superClass, receiver, key, ...args) {
  return superClass.prototype[key].apply(receiver, args);
}
function $defaultExport(module) {
  return typeof module === "object" && module !== null && "default" in module ? module.default : module;
}
// Tells an export of the static field's value, now and whenever it changes.
function $followField(field, listener) {
  const earlier = Object.getOwnPropertyDescriptor(field, "value").set;
  let current = field.value;
  Object.defineProperty(field, "value", {
    get: () => current,
    set(value) {
      if (earlier !== void 0) earlier(value);
      listener((current = value));
    },
  });
  listener(current);
}
`;
