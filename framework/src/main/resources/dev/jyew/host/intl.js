// The browser side of Intl.java.

const formatters = new Map();

// Making a formatter takes a hundred times as long as using it.
function formatter(kind, options, language = visitorLanguage()) {
  const key = kind + language + JSON.stringify(options);
  if (!formatters.has(key)) formatters.set(key, new Intl[kind](language, options));
  return formatters.get(key);
}

export function visitorLanguage() {
  // Some Linux browsers add a POSIX suffix, which Intl refuses.
  return navigator.language.replace(/[@.].*/, "");
}

export function formatDate(millis, dateStyle, timeStyle, zone) {
  const styles = { dateStyle: dateStyle?.toLowerCase(), timeStyle: timeStyle?.toLowerCase() };
  return formatter("DateTimeFormat", { ...styles, timeZone: zone ?? undefined }).format(millis);
}

// Only "now" is said in words: "yesterday" would be wrong for 30 hours.
export function formatRelative(amount, unit) {
  return formatter("RelativeTimeFormat", { numeric: amount ? "always" : "auto" }).format(amount, unit);
}

export function formatNumber(value, style, digits) {
  const kind = /^[A-Z]{3}$/.test(style) ? { style: "currency", currency: style } : { style };
  const fraction = digits >= 0 && { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return formatter("NumberFormat", { ...kind, ...fraction }).format(value);
}

export function pluralForm(count, language) {
  return formatter("PluralRules", {}, language).select(count).toUpperCase();
}
