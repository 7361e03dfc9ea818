// The browser side of dev.jyew.classlib.BrowserText.

const unicodeProperties = {};

// Gives 1 or 0, or -1 if the browser knows no such property.
export function hasUnicodeProperty(name, codePoint) {
  try {
    return +(unicodeProperties[name] ??= new RegExp(`\\p{${name}}`, "u")).test(String.fromCodePoint(codePoint));
  } catch {
    return -1;
  }
}

const generalCategories = new Map();

// The category's position is its number in java.lang.Character, which leaves out 17.
export function generalCategory(codePoint) {
  if (!generalCategories.has(codePoint)) {
    const names = "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cn Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf".split(
      " ",
    );
    generalCategories.set(
      codePoint,
      Math.max(
        0,
        names.findIndex((name) => hasUnicodeProperty(name, codePoint) > 0),
      ),
    );
  }
  return generalCategories.get(codePoint);
}

// Java has rules of their own for just these languages.
export function changeCase(text, toUpper, language) {
  const locale = /^(tr|az|lt)$/.test(language) ? language : "en";
  return toUpper ? text.toLocaleUpperCase(locale) : text.toLocaleLowerCase(locale);
}

// Gives -1 if the other case takes several characters.
export function changeCharacterCase(codePoint, toUpper) {
  const character = String.fromCodePoint(codePoint);
  const [first, second] = toUpper ? character.toUpperCase() : character.toLowerCase();
  return second ? -1 : first.codePointAt(0);
}

export function normalizeText(text, form) {
  // Firefox would replace a lone surrogate.
  return text.replace(/\P{Cs}+/gu, (run) => run.normalize(form));
}

export function firstGraphemeLength(text) {
  return new Intl.Segmenter().segment(text).containing(0).segment.length;
}
