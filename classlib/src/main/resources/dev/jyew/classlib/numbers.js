// The browser side of dev.jyew.classlib.BrowserNumbers.

// The fewest digits that tell the number from its neighbours, as in "1.25e+3". Java never uses fewer than two.
export function shortestDigits(value, isFloat) {
  let decimals = 1;
  while ((isFloat ? Math.fround(value.toExponential(decimals)) : +value.toExponential(decimals)) !== value) {
    if (!isFloat) return value.toExponential();
    decimals++;
  }
  // Of two that are equally near, JavaScript takes the larger, and Java the even one.
  const even = value.toExponential(decimals + 1).replace(/([02468])5e/, "$1e");
  return isFloat &&
    +value.toExponential(decimals + 1) === value &&
    Math.fround(even) === value &&
    even.length === value.toExponential(decimals).length
    ? even
    : value.toExponential(decimals);
}

// As Double.toString and Float.toString.
export function printNumber(value, isFloat) {
  if (!isFinite(value)) return String(value);
  const digits = shortestDigits(value, isFloat);
  const size = Math.abs(digits);
  if (size && (size < 1e-3 || size >= 1e7)) return digits.replace(/e\+?/, "E");
  return (Object.is(value, -0) ? "-0" : String(+digits)).replace(/^-?\d+$/, "$&.0");
}

export function exactDigits(value) {
  return value.toExponential(100);
}

export function parseDecimal(text) {
  return +text;
}

export function floatRemainder(dividend, divisor) {
  return dividend % divisor;
}

export function secureRandomInt() {
  return crypto.getRandomValues(new Int32Array(1))[0];
}

export const mathCbrt = Math.cbrt;
export const mathCosh = Math.cosh;
export const mathExpm1 = Math.expm1;
export const mathHypot = Math.hypot;
export const mathLog10 = Math.log10;
export const mathLog1p = Math.log1p;
export const mathSinh = Math.sinh;
export const mathTanh = Math.tanh;
