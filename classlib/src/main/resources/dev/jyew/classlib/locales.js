// The browser side of dev.jyew.classlib.BrowserLocales. A function that gives several texts puts each on a line.

export function visitorLocale() {
  return navigator.language;
}

const rememberedAnswers = new Map();

// Making one of Intl's objects takes up to a millisecond, so each is made once.
export function remembered(key, make) {
  const text = JSON.stringify(key);
  if (!rememberedAnswers.has(text)) rememberedAnswers.set(text, make());
  return rememberedAnswers.get(text);
}

// Intl falls back to the visitor's language for one that it does not know. Java falls back to the root locale.
export function knownLocale(tag) {
  try {
    return remembered(tag, () => Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? "en");
  } catch {
    return "en";
  }
}

function numberParts(tag, options, value) {
  return remembered([tag, options, value], () => new Intl.NumberFormat(knownLocale(tag), options).formatToParts(value));
}

// Unlike other currencies, this one gets no space between its symbol and the digits.
const SAMPLE_MONEY = { style: "currency", currency: "USD", currencyDisplay: "narrowSymbol" };

export function numberSymbols(tag) {
  const symbol = (type, options, value = -1234567.5) =>
    numberParts(tag, options, value).find((part) => part.type === type)?.value;
  return [
    symbol("integer", {}, 0),
    symbol("decimal", {}),
    symbol("group", {}),
    symbol("minusSign", {}),
    symbol("percentSign", { style: "percent" }),
    symbol("decimal", SAMPLE_MONEY),
    symbol("group", SAMPLE_MONEY),
    symbol("exponentSeparator", { notation: "scientific" }),
    symbol("nan", {}, NaN),
  ].join("\n");
}

// A pattern for DecimalFormat, with `digits` for the number itself.
export function numberPattern(tag, style, digits) {
  const symbols = { minusSign: "-", percentSign: "%", currency: "\xa4", integer: "0", decimal: "", fraction: "" };
  const pattern = (value) =>
    numberParts(tag, { ...SAMPLE_MONEY, style }, value / (style === "percent" ? 100 : 1))
      .map((part) => symbols[part.type] ?? part.value)
      .join("")
      .replace("0", digits);
  return pattern(1) + ";" + pattern(-1);
}

export function currencySymbol(tag, currency) {
  return numberParts(tag, { style: "currency", currency }, 1).find((part) => part.type === "currency").value;
}

export function displayName(tag, type, code) {
  try {
    return (
      remembered([tag, type], () => new Intl.DisplayNames(knownLocale(tag), { type, fallback: "none" })).of(code) ??
      code
    );
  } catch {
    return code;
  }
}

export function collate(tag, sensitivity, first, second) {
  return remembered([tag, sensitivity], () => new Intl.Collator(knownLocale(tag), { sensitivity })).compare(
    first,
    second,
  );
}
