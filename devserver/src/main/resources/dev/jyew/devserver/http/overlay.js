// <jyew-overlay>: shows diagnostics, as text, above a page that keeps running.

const OVERLAY_STYLE = `
  :host { all: initial; position: fixed; inset: 0; z-index: 2147483647; overflow: auto; background: rgb(15 17 26 / 82%); }
  section { box-sizing: border-box; max-width: 62rem; margin: 6vh auto; padding: 1.25rem 1.5rem; border-radius: 10px;
    border-top: 5px solid #f4606c; background: #1b1e2b; color: #e6e8f0; font: 14px/1.5 system-ui, sans-serif; }
  h1 { margin: 0 0 1rem; font-size: 1.1rem; color: #ff8b94; }
  pre { margin: 0; overflow-x: auto; font: 13px/1.55 ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap; }
  p { margin: 1rem 0 0; color: #9aa1b8; }`;

customElements.define(
  "jyew-overlay",
  class extends HTMLElement {
    constructor() {
      super();
      const root = this.attachShadow({ mode: "open" });
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(OVERLAY_STYLE);
      root.adoptedStyleSheets = [sheet];
      const section = root.appendChild(document.createElement("section"));
      section.role = "alert";
      [this.heading, this.text, this.help] = ["h1", "pre", "p"].map((tag) =>
        section.appendChild(document.createElement(tag)),
      );
      this.text.append(document.createElement("slot"));
      this.help.textContent = "Save a fix and this goes away. Escape hides it.";
    }
  },
);

const overlay = document.createElement("jyew-overlay");

export function showOverlay(heading, text) {
  overlay.heading.textContent = heading;
  overlay.textContent = text;
  document.documentElement.append(overlay);
}

export function hideOverlay() {
  overlay.remove();
}

export function isOverlayShown() {
  return overlay.isConnected;
}

addEventListener(
  "keydown",
  (event) => {
    if (event.key === "Escape" && overlay.isConnected) {
      // The app under it should not also act on this key.
      event.stopImmediatePropagation();
      event.preventDefault();
      overlay.remove();
    }
  },
  true,
);
