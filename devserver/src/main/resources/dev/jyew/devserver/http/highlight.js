// Colours one line of Java, markup, CSS or settings. It guesses, since the line comes without its file.

import { element } from "./tool.js";

const KEYWORDS = new Set(
  `abstract boolean break byte case catch char class continue default do double else enum extends false final finally float
  for if implements import instanceof int interface long new null package private protected public record return sealed
  short static super switch this throw throws true try var void while yield`.split(/\s+/),
);
const TOKEN =
  /(?<comment>(?<!\S)\/\/.*|\/\*.*?\*\/|<!--.*?-->)|(?<string>"(?:\\.|[^"\\])*")|(?<tag>(?<![\w$])<[a-z][\w.-]*|<\/[\w.-]*>|\/>)|(?<keyword>@\w+)|(?<attribute>[a-z][\w:-]*(?==["{]))|(?<number>\d[\w.]*)|(?<word>[\p{L}_$][\p{L}\d_$]*)|[^]/giu;

function tokensOf(line) {
  // In markup, only what is in brackets is Java.
  let depth = /^\s*(<|@(if|for|switch|case)\b)/.test(line) ? 0 : 1;
  return Array.from(line.matchAll(TOKEN), ({ 0: text, index, groups }) => {
    if (text === "{" || text === "(") depth++;
    if (text === "}" || text === ")") depth--;
    let kind = Object.keys(groups).find((name) => groups[name]) ?? "";
    if (kind === "word") kind = KEYWORDS.has(text) ? "keyword" : /^\p{Lu}/u.test(text) ? "type" : "";
    if (text === ">" && depth <= 0) kind = "tag";
    const isText = depth <= 0 && (groups.word || groups.number);
    return { kind: isText ? "" : kind, start: index, end: index + text.length };
  });
}

// Returns the nodes of the line, with the middle one of its three parts in a <mark>.
export function highlight(before, marked, after) {
  const line = before + marked + after;
  const tokens = tokensOf(line);
  const part = (from, to) =>
    tokens
      .filter(({ start, end }) => start < to && end > from)
      .map(({ kind, start, end }) => {
        const text = line.slice(Math.max(start, from), Math.min(end, to));
        return kind ? element("span", { className: kind }, text) : text;
      });
  const [start, end] = [before.length, before.length + marked.length];
  return [...part(0, start), element("mark", {}, ...part(start, end)), ...part(end, line.length)];
}
