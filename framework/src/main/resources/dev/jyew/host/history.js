// The browser side of BrowserHistory: the address, the entries of the history, and the guards against leaving.

import { SITE, invoke } from "jyew:loader";
import { arrive } from "./arrival.js";

export function encodeUrl(text) {
  return encodeURIComponent(text.toWellFormed?.() ?? text);
}

export function decodeUrl(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function currentAddress() {
  const url = navigation().pending?.url ?? location;
  return url.pathname + url.search + url.hash;
}

// A public_url on another host says where the files are, not where the pages are.
export function basePath() {
  const url = new URL(SITE.base, document.baseURI);
  return (navigation().base ??= url.origin === location.origin ? url.pathname.replace(/\/?$/, "/") : "/");
}

// Kept on the history itself, so that it outlives a hot reload. `index` counts the entries, `positions` has where each was
// scrolled to, and `arrival` says what to do once the next page is rendered.
function navigation() {
  if (!history.jyew) {
    const { jyewIndex = 0, jyewPlace } = history.state ?? {};
    const arrival = jyewPlace || location.hash ? { position: jyewPlace, isLoad: true } : null;
    history.jyew = { index: jyewIndex, href: location.href, positions: {}, guards: [], arrival };
    remember({ jyewIndex });
  }
  return history.jyew;
}

function remember(state) {
  try {
    history.replaceState({ ...history.state, ...state }, "");
  } catch {
    // A browser may refuse the call, as `write` explains.
  }
}

// Also saves the scroll position in history.state, since only that survives a page reload.
function savePosition() {
  remember({ jyewPlace: (navigation().positions[navigation().index] = [scrollX, scrollY]) });
}

// Browsers refuse calls that come too fast: Safari after 100 in 10 seconds. The app then goes on with the new address, and
// the address bar catches up.
function write(url, wantsReplace) {
  const state = navigation();
  const replace = wantsReplace && (state.pending?.replace ?? true);
  dropPending();
  try {
    if (replace) history.replaceState(history.state, "", url);
    else history.pushState({ jyewIndex: state.index + 1 }, "", url);
  } catch {
    // Some throw, and others ignore the call.
  }
  if (location.href !== url.href) state.pending = { url, replace, retry: setTimeout(write, 1000, url, replace) };
  else if (!replace) state.index++;
  state.href = location.href;
}

function dropPending() {
  clearTimeout(navigation().pending?.retry);
  navigation().pending = null;
}

export function goTo(href, replace, toTop) {
  if (!replace) savePosition();
  navigation().steps = 0;
  write(new URL(href, location), replace);
  if (toTop) navigation().arrival = { focused: document.activeElement };
  // pushState and replaceState fire no event, so send one for every router on the page.
  dispatchEvent(new Event("jyew:navigated"));
}

export function moveInHistory(steps) {
  history.go(steps);
}

function onMove() {
  const state = navigation();
  const known = history.state?.jyewIndex;
  // An ordinary link to a fragment makes an entry with no state.
  const index = known ?? state.index + (location.href !== state.href);
  dropPending();
  if (known === undefined) remember({ jyewIndex: index });
  state.steps = index - state.index;
  state.href = location.href;
  if (state.isRefused) return void (state.isRefused = state.steps = 0);
  state.positions[state.index] = [scrollX, scrollY];
  state.index = index;
  const position = known === undefined ? null : (state.positions[index] ?? history.state.jyewPlace);
  state.arrival = { position, focused: document.activeElement };
}

export function followHistory(callback) {
  const stop = new AbortController();
  history.scrollRestoration = "manual";
  // iOS never sends beforeunload, and by pagehide other browsers no longer store the state.
  for (const type of ["beforeunload", "pagehide", "visibilitychange"]) addEventListener(type, savePosition, stop);
  addEventListener("jyew:navigated", () => invoke(callback, 0, null), stop);
  addEventListener(
    "popstate",
    (event) => {
      // Each router on the page has this listener.
      if (!event.jyewSeen) onMove();
      event.jyewSeen = true;
      invoke(callback, 0, null);
    },
    stop,
  );
  return () => stop.abort();
}

export function restoreScroll() {
  const state = navigation();
  const { arrival } = state;
  state.arrival = null;
  if (arrival) arrive(arrival, decodeUrl(location.hash.replace(/^#\/[^#]*/, "").slice(1)), state);
}

export function guardLeaving(question) {
  const { guards } = navigation();
  const guard = { question };
  // A browser shows its own words here.
  const onUnload = (event) => event.preventDefault();
  guards.push(guard);
  addEventListener("beforeunload", onUnload);
  return () => {
    removeEventListener("beforeunload", onUnload);
    if (guards.includes(guard)) guards.splice(guards.indexOf(guard), 1);
  };
}

export function isGuarded() {
  return navigation().guards.length;
}

export function mayLeave() {
  return !isGuarded() || confirm(navigation().guards.at(-1).question);
}

// Back and Forward cannot be prevented, so a move that the visitor does not confirm is undone.
export function confirmMove() {
  const state = navigation();
  const { steps } = state;
  state.steps = 0;
  if (steps && !mayLeave()) {
    Object.assign(state, { isRefused: true, arrival: null, index: state.index - steps });
    history.go(-steps);
  }
  return !state.isRefused;
}
