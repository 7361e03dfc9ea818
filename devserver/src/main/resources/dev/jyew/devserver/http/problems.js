// Decides what the overlay and the corner show. An error opens the overlay; a warning waits in the corner.

import { hideOverlay, isOverlayShown, showOverlay } from "./overlay.js";
import { showStatus } from "./status.js";

const SLOW_BUILD_MILLIS = 500;
const ACTIVITIES = { APP: "Building…", BACKEND: "Starting the backend…" };
const isEnabled = "overlay" in document.currentScript.dataset;

let errors = [];
let warnings = [];
let thrown; // the title and the problem of the running app's exception
const placesThrown = new Set(); // by the running module
let failures; // how many builds have failed
let isCornerHidden = false;
const builds = new Map(); // for each part that is being built, whether that has become slow

const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);
const count = (items, noun) => items.length && `${items.length} ${noun}${items.length > 1 ? "s" : ""}`;
const shownErrors = () => (errors.length || !thrown ? errors : [thrown.problem]);

function open() {
  const title = errors.length ? "The build failed" : (thrown?.title ?? "The build has warnings");
  drawCorner();
  if (isEnabled) showOverlay(title, [...shownErrors(), ...warnings]);
}

function close() {
  hideOverlay();
  drawCorner();
}

function drawCorner() {
  if (!isEnabled) return;
  const text = [count(shownErrors(), "error"), count(warnings, "warning")].filter(Boolean).join(", ");
  const onHide = () => {
    isCornerHidden = true;
    drawCorner();
  };
  const slow = Object.keys(ACTIVITIES).find((part) => builds.get(part)?.isSlow);
  const hasSummary = text && !isCornerHidden;
  showStatus(ACTIVITIES[slow] ?? "", hasSummary && { text, isError: shownErrors().length > 0, onOpen: open, onHide });
}

export function setErrors(next = []) {
  if (isSame(next, errors)) return;
  errors = next;
  placesThrown.clear();
  thrown = undefined;
  isCornerHidden = false;
  if (!errors.length) return close();
  console.error(errors.map(({ text }) => text).join("\n\n"));
  open();
}

// Each place opens the overlay once, since a timer may throw there again and again.
export function showException(title, problem) {
  const place = problem.place ? `${problem.place.path}:${problem.place.line}:${problem.place.column}` : problem.message;
  if (errors.length || (thrown && isOverlayShown()) || placesThrown.has(place)) return;
  placesThrown.add(place);
  thrown = { title, problem };
  isCornerHidden = false;
  open();
}

export function forgetException() {
  placesThrown.clear();
  if (!thrown) return;
  thrown = undefined;
  close();
}

function followBuilds(running) {
  for (const part of builds.keys()) if (!running.includes(part)) builds.delete(part);
  for (const part of running.filter((each) => !builds.has(each))) {
    const build = { isSlow: false };
    builds.set(part, build);
    setTimeout(() => {
      build.isSlow = true;
      if (builds.get(part) === build) drawCorner();
    }, SLOW_BUILD_MILLIS);
  }
}

// Takes the server's BuildStatus.
export function setStatus(status) {
  followBuilds(status.building);
  const failedAgain = status.failures > failures && errors.length > 0;
  const hasOtherWarnings = !isSame(status.warnings, warnings);
  ({ failures, warnings } = status);
  if (hasOtherWarnings) isCornerHidden = false;
  if (!warnings.length && !shownErrors().length) close();
  else if (isOverlayShown() ? hasOtherWarnings : failedAgain) open();
  else drawCorner();
}
