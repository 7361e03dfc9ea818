// The browser side of dev.jyew.classlib.BrowserTime. A function that gives several texts puts each on a line.

import { knownLocale, remembered } from "./locales.js";

export function visitorZone() {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

// The browser's own name for a zone, or "" if it knows none such.
export function resolveZone(timeZone) {
  try {
    return remembered({ timeZone }, () => new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone);
  } catch {
    return "";
  }
}

const zoneFormats = {};

function zoneName(tag, timeZone, timeZoneName, millis) {
  const format = (zoneFormats[tag + timeZone + timeZoneName] ??= new Intl.DateTimeFormat(tag, {
    timeZone,
    timeZoneName,
  }));
  return format.formatToParts(millis).find((part) => part.type === "timeZoneName").value;
}

export function localZoneName(tag, timeZone, style, millis) {
  return zoneName(knownLocale(tag), timeZone, style, millis);
}

// In seconds, from a name such as "GMT-00:44:30".
export function zoneOffset(timeZone, millis) {
  const name = zoneName("en", timeZone, "longOffset", millis);
  const [hours, minutes = 0, seconds = 0] = name.slice(4).split(":");
  return (name[3] === "+" ? 1 : -1) * (hours * 3600 + minutes * 60 + +seconds);
}

function dateParts(tag, options, millis) {
  const all = { timeZone: "UTC", calendar: "gregory", numberingSystem: "latn", ...options };
  return remembered([tag, all], () => new Intl.DateTimeFormat(knownLocale(tag), all)).formatToParts(millis);
}

// The names of the months, the weekdays from Monday, the eras, or the halves of the day.
export function calendarNames(tag, type, width, standsAlone) {
  const samples = (count, millis) => Array.from({ length: count }, (_, index) => millis(index));
  const times = {
    month: samples(12, (month) => Date.UTC(2024, month, 15)),
    weekday: samples(7, (day) => Date.UTC(2024, 0, day + 1)),
    era: [-1e14, 0],
    dayPeriod: [0, 5e7],
  }[type];
  const alone = type === "dayPeriod" ? { hour: "numeric", hour12: true } : { [type]: width };
  const inDate = type === "month" || type === "weekday" ? { day: "numeric", month: "long", ...alone } : alone;
  const name = (millis) => {
    const found = dateParts(tag, standsAlone ? alone : inDate, millis).find((part) => part.type === type)?.value;
    // Some languages write a date with the month's number, and have its name only on its own.
    return found && isNaN(found)
      ? found
      : dateParts(tag, alone, millis)
          .map((part) => part.value)
          .join("");
  };
  return times.map(name).join("\n");
}

// A pattern for a formatter, worked out from how the browser writes 2033-09-05 at 04:06:07. An empty style is left out.
export function datePattern(tag, dateStyle, timeStyle) {
  const options = { dateStyle: dateStyle || undefined, timeStyle: timeStyle || undefined };
  const morning = Date.UTC(2033, 8, 5, 4, 6, 7);
  const isLong = (name) => calendarNames(tag, "month", "long", 0).split("\n")[8] === name;
  const parts = dateParts(tag, options, morning);
  const hour = !parts.some((part) => part.type === "dayPeriod") ? "H" : "h";
  const quote = "'";
  const letters = ({ type, value }) =>
    ({
      year: value.length === 2 ? "yy" : "y",
      month: +value ? "M".repeat(value.length) : /^(full|long)$/.test(dateStyle) && isLong(value) ? "MMMM" : "MMM",
      day: "d".repeat(value.length),
      weekday: "EEEE",
      hour: hour.repeat(value.length),
      minute: "m".repeat(value.length),
      second: "s".repeat(value.length),
      dayPeriod: "a",
      era: "G",
      timeZoneName: timeStyle === "full" ? "zzzz" : "z",
    })[type] ?? value.replaceAll(quote, quote + quote).replace(/[A-Za-z]+/g, quote + "$&" + quote);
  return parts.map(letters).join("");
}
