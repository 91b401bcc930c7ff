/** A Long is an immutable pair of 32-bit halves. Engines inline these small functions and then skip most allocations. */
export const LONG_RUNTIME = `
function $Long(lo, hi) {
  this.lo = lo;
  this.hi = hi;
}
$Long.prototype.toString = function () {
  if ($isSmallLong(this)) return "" + $longToDouble(this);
  const billion = new $Long(1e9, 0);
  const last = "" + Math.abs($longRem(this, billion).lo);
  return $longToDouble($longDiv(this, billion)) + last.padStart(9, "0");
};
const $longZero = new $Long(0, 0);
const $longOne = new $Long(1, 0);

// Whether a double holds it exactly.
function $isSmallLong(a) {
  return a.hi >= -0x200000 && a.hi < 0x200000;
}
function $intToLong(value) {
  return new $Long(value, value >> 31);
}
function $longToDouble(a) {
  return a.hi * 4294967296 + (a.lo >>> 0);
}
function $unsignedLongToDouble(a) {
  return (a.hi >>> 0) * 4294967296 + (a.lo >>> 0);
}
function $longToFloat(a) {
  // Rounding twice could err, so the bits that a double would drop are first folded into one.
  const lo = $isSmallLong(a) || (a.lo & 0x7ff) === 0 ? a.lo : (a.lo & ~0x7ff) | 0x800;
  return Math.fround(a.hi * 4294967296 + (lo >>> 0));
}
function $wholeDoubleToLong(value) {
  return new $Long(value | 0, Math.floor(value / 4294967296) | 0);
}
function $doubleToLong(value) {
  if (value >= 9223372036854775808) return new $Long(-1, 0x7fffffff);
  if (value <= -9223372036854775808) return new $Long(0, -0x80000000);
  return $wholeDoubleToLong(Math.trunc(value));
}
function $longEquals(a, b) {
  return a.lo === b.lo && a.hi === b.hi;
}
function $longCompare(a, b) {
  if (a.hi !== b.hi) return a.hi < b.hi ? -1 : 1;
  return a.lo === b.lo ? 0 : a.lo >>> 0 < b.lo >>> 0 ? -1 : 1;
}
function $longUnsignedCompare(a, b) {
  if (a.hi !== b.hi) return a.hi >>> 0 < b.hi >>> 0 ? -1 : 1;
  return $longCompare(a, b);
}
function $longOr(a, b) {
  return new $Long(a.lo | b.lo, a.hi | b.hi);
}
function $longAnd(a, b) {
  return new $Long(a.lo & b.lo, a.hi & b.hi);
}
function $longXor(a, b) {
  return new $Long(a.lo ^ b.lo, a.hi ^ b.hi);
}
// JavaScript takes a shift's count modulo 32, so the bits that cross between the halves move in two steps.
function $longShl(a, n) {
  const near = (n & 32) === 0;
  return new $Long(near ? a.lo << n : 0, near ? (a.hi << n) | (a.lo >>> 1 >>> ~n) : a.lo << n);
}
function $longShr(a, n) {
  const near = (n & 32) === 0;
  return new $Long(near ? (a.lo >>> n) | (a.hi << 1 << ~n) : (a.hi >>> n) | 0, near ? (a.hi >>> n) | 0 : 0);
}
function $longSar(a, n) {
  const near = (n & 32) === 0;
  return new $Long(near ? (a.lo >>> n) | (a.hi << 1 << ~n) : a.hi >> n, near ? a.hi >> n : a.hi >> 31);
}
function $longClz(a) {
  return a.hi === 0 ? 32 + Math.clz32(a.lo) : Math.clz32(a.hi);
}
function $longAdd(a, b) {
  const lo = (a.lo + b.lo) | 0;
  return new $Long(lo, (a.hi + b.hi + (lo >>> 0 < a.lo >>> 0 ? 1 : 0)) | 0);
}
function $longSub(a, b) {
  return new $Long((a.lo - b.lo) | 0, (a.hi - b.hi - (a.lo >>> 0 < b.lo >>> 0 ? 1 : 0)) | 0);
}
function $longMul(a, b) {
  const lo = Math.imul(a.lo, b.lo);
  // The product of the low halves is inexact as a double, but by far less than one unit of its high half.
  const carry = (((a.lo >>> 0) * (b.lo >>> 0) - (lo >>> 0)) / 4294967296 + 0.5) | 0;
  return new $Long(lo, (carry + Math.imul(a.lo, b.hi) + Math.imul(a.hi, b.lo)) | 0);
}
function $longAbs(a) {
  return a.hi < 0 ? $longSub($longZero, a) : a;
}
function $longDiv(a, b) {
  if ($isSmallLong(a) && $isSmallLong(b)) {
    return $wholeDoubleToLong(Math.trunc($longToDouble(a) / $divisor($longToDouble(b))));
  }
  const quotient = $longUnsignedDiv($longAbs(a), $longAbs(b));
  return (a.hi ^ b.hi) < 0 ? $longSub($longZero, quotient) : quotient;
}
function $longRem(a, b) {
  return $longSub(a, $longMul($longDiv(a, b), b));
}
// Estimates the quotient with doubles, refines it once from the remainder, and walks the last step or two.
function $longUnsignedDiv(a, b) {
  const divisor = $divisor($unsignedLongToDouble(b));
  let quotient = $longZero;
  let rest = a;
  if (b.hi >>> 30 === 0) {
    quotient = $wholeDoubleToLong(Math.floor($unsignedLongToDouble(a) / divisor));
    const error = $longToDouble($longSub(a, $longMul(quotient, b)));
    quotient = $longAdd(quotient, $wholeDoubleToLong(Math.floor(error / divisor)));
    rest = $longSub(a, $longMul(quotient, b));
    for (; rest.hi < 0; rest = $longAdd(rest, b)) quotient = $longSub(quotient, $longOne);
  }
  for (; $longUnsignedCompare(rest, b) >= 0; rest = $longSub(rest, b)) quotient = $longAdd(quotient, $longOne);
  return quotient;
}
function $longUnsignedRem(a, b) {
  return $longSub(a, $longMul($longUnsignedDiv(a, b), b));
}
`;
