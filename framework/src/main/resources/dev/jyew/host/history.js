// The browser side of BrowserHistory: the address, and where each entry of the history was scrolled to.

import { SITE, invoke } from "jyew:loader";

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
  return location.pathname + location.search + location.hash;
}

// A public_url on another host says where the files are, not where the pages are.
export function basePath() {
  const url = new URL(SITE.base, document.baseURI);
  return (scrollState().base ??= url.origin === location.origin ? url.pathname.replace(/\/?$/, "/") : "/");
}

// Kept on the history itself, so that it outlives a hot reload. `target` is where the next page is to be scrolled to.
function scrollState() {
  return (history.jyew ??= { positions: {}, entry: entryName(), target: history.state?.jyewPlace });
}

function entryName() {
  if (!history.state?.jyewEntry) history.replaceState({ ...history.state, jyewEntry: Math.random() }, "");
  return history.state.jyewEntry;
}

// Also saves the scroll position in history.state, since only that survives a page reload.
function savePosition() {
  const jyewPlace = (scrollState().positions[scrollState().entry] = [scrollX, scrollY]);
  history.replaceState({ ...history.state, jyewPlace }, "");
}

export function goTo(href, replace, toTop) {
  const url = new URL(href, location);
  const scroll = scrollState();
  if (replace) history.replaceState(history.state, "", url);
  else {
    savePosition();
    history.pushState(null, "", url);
    scroll.entry = entryName();
  }
  if (toTop) scroll.target = "top";
  // pushState and replaceState fire no event, so send one for every router on the page.
  dispatchEvent(new Event("jyew:navigated"));
}

export function moveInHistory(steps) {
  history.go(steps);
}

export function followHistory(callback) {
  const stop = new AbortController();
  const scroll = scrollState();
  history.scrollRestoration = "manual";
  addEventListener("beforeunload", savePosition, stop);
  addEventListener("jyew:navigated", () => invoke(callback, 0, null), stop);
  addEventListener(
    "popstate",
    () => {
      scroll.positions[scroll.entry] = [scrollX, scrollY];
      scroll.entry = entryName();
      scroll.target = scroll.positions[scroll.entry] ?? history.state.jyewPlace ?? "top";
      invoke(callback, 0, null);
    },
    stop,
  );
  return () => stop.abort();
}

// The content may still be loading, so this tries again as the page grows, until the user takes over.
export function restoreScroll() {
  const scroll = scrollState();
  const { target } = scroll;
  if (!target) return;
  scroll.target = null;
  scroll.stop?.abort();
  const stop = (scroll.stop = new AbortController());
  const attempt = () => {
    const anchor = target === "top" && document.getElementById(decodeUrl(location.hash.slice(1)));
    const [left, top] = target === "top" ? [0, 0] : target;
    if (anchor) anchor.scrollIntoView();
    else scrollTo({ left, top, behavior: "instant" });
    if (anchor || (Math.abs(scrollY - top) < 2 && (target !== "top" || !/^#[^/]/.test(location.hash)))) stop.abort();
  };
  const growth = new MutationObserver(attempt);
  growth.observe(document.body, { childList: true, subtree: true });
  stop.signal.onabort = () => growth.disconnect();
  addEventListener("load", attempt, { capture: true, signal: stop.signal });
  for (const type of ["wheel", "pointerdown", "keydown"])
    addEventListener(type, () => stop.abort(), { signal: stop.signal, passive: true });
  setTimeout(() => stop.abort(), 10000);
  attempt();
}
