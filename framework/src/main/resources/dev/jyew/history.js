// The browser side of BrowserHistory: the address, and where each entry of the history was scrolled to.

function encodeUrl(text) {
  return encodeURIComponent(text.toWellFormed?.() ?? text);
}

function decodeUrl(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function currentAddress() {
  return location.pathname + location.search + location.hash;
}

// A public_url on another host says where the files are, not where the pages are.
function basePath() {
  const url = new URL(SITE.base, document.baseURI);
  return (journey().base ??= url.origin === location.origin ? url.pathname.replace(/\/?$/, "/") : "/");
}

// Kept on the history itself, so that it outlives a hot reload. `due` is where the next page is to be scrolled to.
function journey() {
  return (history.jyew ??= { places: {}, entry: entryName(), due: history.state?.jyewPlace });
}

function entryName() {
  if (!history.state?.jyewEntry) history.replaceState({ ...history.state, jyewEntry: Math.random() }, "");
  return history.state.jyewEntry;
}

// The entry's own state is all that is left after a reload.
function keepPlace() {
  const jyewPlace = (journey().places[journey().entry] = [scrollX, scrollY]);
  history.replaceState({ ...history.state, jyewPlace }, "");
}

function goTo(href, replace, toTop) {
  const url = new URL(href, location);
  const trip = journey();
  if (replace) history.replaceState(history.state, "", url);
  else {
    keepPlace();
    history.pushState(null, "", url);
    trip.entry = entryName();
  }
  if (toTop) trip.due = "top";
  // The browser tells nobody, and the page may have another router.
  dispatchEvent(new Event("jyew:navigated"));
}

function moveInHistory(steps) {
  history.go(steps);
}

function followHistory(callback) {
  const stop = new AbortController();
  const trip = journey();
  history.scrollRestoration = "manual";
  addEventListener("beforeunload", keepPlace, stop);
  addEventListener("jyew:navigated", () => invoke(callback, 0, null), stop);
  addEventListener("popstate", () => {
    trip.places[trip.entry] = [scrollX, scrollY];
    trip.entry = entryName();
    trip.due = trip.places[trip.entry] ?? history.state.jyewPlace ?? "top";
    invoke(callback, 0, null);
  }, stop);
  return () => stop.abort();
}

// The content may still be loading, so this tries again as the page grows, until the user takes over.
function settleScroll() {
  const trip = journey();
  const { due } = trip;
  if (!due) return;
  trip.due = null;
  trip.stop?.abort();
  const stop = (trip.stop = new AbortController());
  const attempt = () => {
    const anchor = due === "top" && document.getElementById(decodeUrl(location.hash.slice(1)));
    const [left, top] = due === "top" ? [0, 0] : due;
    if (anchor) anchor.scrollIntoView();
    else scrollTo({ left, top, behavior: "instant" });
    if (anchor || (Math.abs(scrollY - top) < 2 && (due !== "top" || !/^#[^/]/.test(location.hash)))) stop.abort();
  };
  const growth = new MutationObserver(attempt);
  growth.observe(document.body, { childList: true, subtree: true });
  stop.signal.onabort = () => growth.disconnect();
  addEventListener("load", attempt, { capture: true, signal: stop.signal });
  for (const type of ["wheel", "pointerdown", "keydown"]) addEventListener(type, () => stop.abort(), { signal: stop.signal, passive: true });
  setTimeout(() => stop.abort(), 10000);
  attempt();
}
