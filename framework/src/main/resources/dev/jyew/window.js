// The browser side of BrowserWindow: storage, dialogs, the title and meta tags.

// Merely naming the storage throws where the user has forbidden it.
function withStorage(session, action, otherwise) {
  try {
    return action(session ? sessionStorage : localStorage);
  } catch (error) {
    return otherwise(error);
  }
}

function readStorage(session, key) {
  return withStorage(session, (area) => area.getItem(key), () => null);
}

function writeStorage(session, key, value) {
  return withStorage(session, (area) => (value === null ? area.removeItem(key) : area.setItem(key, value)) ?? null, (error) => error.name);
}

function storageKeys(session) {
  return withStorage(session, (area) => Array.from({ length: area.length }, (_, i) => area.key(i)).sort(), () => []);
}

function watchStorage(callback, session, key) {
  const stop = new AbortController();
  const concerns = (event) => (event.key ?? key) === key && event.storageArea === (session ? sessionStorage : localStorage);
  addEventListener("storage", (event) => concerns(event) && invoke(callback, 0, null), stop);
  return () => stop.abort();
}

function showDialog(kind, message, suggestion) {
  const answer = kind === "prompt" ? prompt(message, suggestion) : window[kind](message);
  return answer === true ? "" : typeof answer === "string" ? answer : null;
}

// For the title and each meta tag: what components want it to be, and last, what the page itself had.
const heads = new Map();

function setHead(name, content, rank) {
  const key = /^(og|article|fb):/.test(name) ? "property" : "name";
  let tag = name ? [...document.head.querySelectorAll("meta")].find((meta) => meta.getAttribute(key) === name) : document.head.querySelector("title");
  const property = name ? "content" : "text";
  if (!heads.has(name)) {
    const own = tag?.hasAttribute("data-jyew") ? tag.getAttribute("data-jyew") || null : tag?.[property];
    tag ??= document.createElement(name ? "meta" : "title");
    if (name) tag.setAttribute(key, name);
    heads.set(name, { tag, wishes: [{ content: own, rank: -1 }] });
  }
  const { tag: element, wishes } = heads.get(name);
  const wish = { content, rank };
  const show = () => {
    const [top] = wishes.sort((a, b) => b.rank - a.rank);
    if (top.content == null) return element.remove();
    element[property] = top.content;
    if (!element.isConnected) document.head.append(element);
  };
  wishes.push(wish);
  show();
  return () => wishes.includes(wish) && (wishes.splice(wishes.indexOf(wish), 1), show());
}
