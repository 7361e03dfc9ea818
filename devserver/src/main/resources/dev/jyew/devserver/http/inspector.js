// <jyew-inspector>: the running app's components and their state. It asks the module only while it is open.

import { ComponentTree, linkComponents, nameOf } from "./component-tree.js";
import { editorLink } from "./editor-link.js";
import { componentOf, frameComponent, isPicking, startPicking, stopPicking } from "./picker.js";
import { createHost, element, movingFocus, raise, withCode } from "./tool.js";

// A field of a store or a ref can change without a render, so the panel polls.
const REFRESH_MILLIS = 250;
const SECTIONS = ["Props", "State", "Stores", "Queries", "Actions", "Context", "Refs", "Memos", "Renders"];

// The host takes up room at the end of the page, so that all of that can be scrolled above the panel.
const STYLE = `
  :host { display: block; height: 45dvh; }
  .panel:popover-open { display: grid; grid-template: auto auto minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr);
    inset: auto 0 0; width: 100%; height: 45dvh; margin: 0; box-shadow: 0 -2px 10px rgb(0 0 0 / 30%); }
  header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; align-items: center; gap: 6px; padding: 6px 10px;
    background: #141621; }
  h1 { flex: 1; font-size: 14px; }
  [aria-pressed=true], [aria-pressed=true]:hover { background: #2456a6; }
  .reload { grid-column: 1 / -1; max-height: 72px; overflow: auto; padding: 4px 10px; border-bottom: 1px solid #2a2f45;
    font-size: 13px; list-style: none; }
  .reload .note { color: #f0c674; }
  [role=tree], .details { overflow: auto; overscroll-behavior: contain; }
  [role=treeitem] { display: flex; padding: 2px 10px; white-space: pre; cursor: default; }
  [role=treeitem]:hover { background: #2a2f45; }
  [role=treeitem][aria-selected=true] { background: #24395e; }
  .fold { flex: none; width: 18px; text-align: center; }
  [aria-expanded=true] .fold::before { content: "▾"; }
  [aria-expanded=false] .fold::before { content: "▸"; }
  .key { flex: 1; overflow: hidden; text-overflow: ellipsis; }
  .details { padding: 8px 12px; border-left: 1px solid #2a2f45; }
  h2 { display: inline; margin-right: 10px; font-size: 16px; }
  h3 { grid-column: 1 / -1; margin: 8px 0 0; color: #a9b0c7; font-size: 12px; text-transform: uppercase; }
  dl { display: grid; grid-template-columns: fit-content(35%) minmax(0, 1fr); gap: 2px 14px; }
  dt { color: #ffc590; overflow-wrap: anywhere; }
  dd pre { white-space: pre-wrap; overflow-wrap: anywhere; }
  @media (max-width: 600px) {
    :host, .panel:popover-open { height: 60dvh; }
    .panel:popover-open { grid-template: auto auto minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr); }
    .details { border: 0; border-top: 1px solid #2a2f45; }
  }`;

// Leaves what has not changed in place, so that a selection or the focus in it lasts.
function redraw(parent, data, draw) {
  const drawnFrom = JSON.stringify(data);
  if (parent.drawnFrom !== drawnFrom) parent.replaceChildren(...draw());
  parent.drawnFrom = drawnFrom;
}

export class Inspector {
  places = new Map(); // where each class is declared, or null while that is not known
  timer;

  // `app` has current(), which gives the running AppModule, locate(className), which asks the server, and reset().
  constructor(app) {
    this.app = app;
    this.tree = new ComponentTree(() => this.refresh(), frameComponent);
    this.pickButton = element(
      "button",
      { ariaPressed: false, title: "Alt+Shift+E", onclick: () => this.togglePicking() },
      "Pick an element",
    );
    this.reload = element("ul", { className: "reload", tabIndex: 0, ariaLabel: "The last hot reload" });
    this.title = element("div");
    this.sections = SECTIONS.map((name) =>
      element("section", { ariaLabel: name }, element("h3", {}, name), element("dl")),
    );
    this.panel = element(
      "aside",
      { className: "surface panel", popover: "manual", tabIndex: -1, ariaLabel: "jyew inspector" },
      element(
        "header",
        {},
        element("h1", {}, "Inspector"),
        this.pickButton,
        element("button", { title: "Alt+Shift+R", onclick: app.reset }, "Reset all state"),
        element("button", { title: "Alt+Shift+D", onclick: () => this.close() }, "Close"),
      ),
      this.reload,
      this.tree.element,
      element("div", { className: "details", tabIndex: 0 }, this.title, ...this.sections),
    );
    this.host = createHost("jyew-inspector", STYLE, [this.panel], (event) => {
      if (event.key === "Escape" && isPicking()) stopPicking();
      else if (event.key === "Escape") this.close();
      else if (this.host.shadowRoot.activeElement === this.tree.element) this.tree.press(event);
    });
  }

  toggle() {
    if (this.host.isConnected) this.close();
    else this.open();
  }

  open() {
    this.focusedBefore = document.activeElement;
    document.documentElement.append(this.host);
    raise(this.panel);
    this.poll();
    movingFocus(() => this.tree.element.focus({ preventScroll: true }));
  }

  close() {
    stopPicking();
    clearTimeout(this.timer);
    if (document.activeElement === this.host) movingFocus(() => this.focusedBefore?.focus({ preventScroll: true }));
    this.host.remove();
    this.tree.show([]);
  }

  togglePicking() {
    if (isPicking()) return stopPicking();
    if (!this.host.isConnected) this.open();
    raise(this.panel);
    this.pickButton.ariaPressed = true;
    const find = (node) => node && componentOf(node, this.tree.components);
    startPicking(
      (node) => frameComponent(find(node)),
      (node) => {
        this.pickButton.ariaPressed = false;
        this.refresh();
        this.tree.select(find(node));
      },
    );
  }

  // Takes the server's answer to `locate`.
  located(className, place) {
    this.places.set(className, place);
    if (this.host.isConnected) this.refresh();
  }

  forgetPlaces() {
    this.places.clear();
  }

  // A large tree is read less often, so that the app keeps most of the time.
  poll() {
    const start = performance.now();
    try {
      this.refresh();
    } finally {
      this.timer = setTimeout(() => this.poll(), Math.max(REFRESH_MILLIS, 10 * (performance.now() - start)));
    }
  }

  refresh() {
    const module = this.app.current();
    const components = linkComponents(module.listComponents());
    this.tree.show(components);
    const { selected } = this.tree;
    const details = module.describeComponent(components.indexOf(selected));
    this.drawTitle(selected);
    for (const section of this.sections)
      this.drawSection(
        section,
        details.filter((each) => each.section === section.ariaLabel),
      );
    redraw(this.reload, [module.notes, module.wasSwappedIn], () =>
      module.notes.length
        ? [...new Set(module.notes)].map((note) =>
            element("li", { className: "note" }, ...withCode(`At the last hot reload of Java, ${note}`)),
          )
        : [
            element(
              "li",
              { className: "quiet" },
              module.wasSwappedIn
                ? "The last hot reload of Java kept all state."
                : "No Java has been hot-reloaded yet.",
            ),
          ],
    );
  }

  drawTitle(component) {
    const className = component?.className;
    if (component && !this.places.has(className) && this.app.locate(className)) this.places.set(className, null);
    const place = this.places.get(className);
    redraw(this.title, [className, place], () =>
      component
        ? [element("h2", {}, nameOf(component)), place ? editorLink(place) : ""]
        : [element("p", { className: "quiet" }, "The selected component is not on the page now.")],
    );
  }

  drawSection(section, details) {
    section.hidden = !details.length;
    const list = section.lastChild;
    redraw(
      list,
      details.map(({ name }) => name),
      () => details.flatMap(({ name }) => [element("dt", {}, name), element("dd", {}, element("pre"))]),
    );
    list.querySelectorAll("pre").forEach((value, i) => redraw(value, details[i].text, () => [details[i].text]));
  }
}
