// The inspector's tree of components.

import { element } from "./tool.js";

const MAX_CHILDREN = 200;

export const isOfFramework = ({ className }) => className.startsWith("dev.jyew.");

export function nameOf({ className }) {
  if (className.endsWith("$lambda$")) return "(lambda)";
  return className.replace(/.*\./, "").replace(/.*\$(?=\D)/, "");
}

// Gives each component of the module's list its parent, and a path that still means it after a render or a hot reload.
export function linkComponents(components) {
  const open = [{ path: "", seen: new Map(), childCount: 0 }];
  for (const component of components) {
    open.length = component.depth + 1;
    const parent = open.at(-1);
    const name = JSON.stringify([component.className, component.key]);
    parent.seen.set(name, (parent.seen.get(name) ?? 0) + 1);
    const path = `${parent.path}${name}${parent.seen.get(name)}/`;
    Object.assign(component, {
      parent: component.depth ? parent : null,
      path,
      position: parent.childCount++,
      childCount: 0,
      seen: new Map(),
    });
    open.push(component);
  }
  return components;
}

export class ComponentTree {
  components = [];
  selectedPath;
  collapsed = new Set();
  visible = [];

  // `onChange` is called when the user selects or folds, and `onHover` with the component under the pointer, if any.
  constructor(onChange, onHover) {
    this.onChange = onChange;
    this.element = element("div", { role: "tree", tabIndex: 0, ariaLabel: "Components" });
    const componentAt = ({ target }) =>
      this.visible[[...this.element.children].indexOf(target.closest("[role=treeitem]"))];
    this.element.onmouseover = (event) => onHover(componentAt(event));
    this.element.onmouseleave = () => onHover();
    this.element.onclick = (event) => {
      const component = componentAt(event);
      if (component && event.target.matches(".fold")) this.fold(component, !this.collapsed.has(component.path));
      else if (component) this.select(component);
    };
  }

  get selected() {
    return this.components.find(({ path }) => path === this.selectedPath);
  }

  select(component) {
    if (!component) return;
    this.selectedPath = component.path;
    for (let each = component.parent; each; each = each.parent) this.collapsed.delete(each.path);
    this.onChange();
    this.element.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" });
  }

  fold(component, isCollapsed) {
    if (isCollapsed) this.collapsed.add(component.path);
    else this.collapsed.delete(component.path);
    if (isCollapsed && this.selectedPath?.startsWith(component.path)) this.selectedPath = component.path;
    this.onChange();
  }

  press(event) {
    const { selected, visible } = this;
    const at = visible.indexOf(selected);
    const isOpen = selected?.childCount > 0 && !this.collapsed.has(selected.path);
    const action = {
      ArrowDown: () => this.select(visible[at + 1]),
      ArrowUp: () => this.select(visible[at - 1]),
      Home: () => this.select(visible[0]),
      End: () => this.select(visible.at(-1)),
      ArrowRight: () => (isOpen ? this.select(visible[at + 1]) : selected && this.fold(selected, false)),
      ArrowLeft: () => (isOpen ? this.fold(selected, true) : this.select(selected?.parent)),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  // Rows are reused, so that one stays under a pressed pointer.
  show(components) {
    this.components = components;
    this.selectedPath ??= components[0]?.path;
    const shown = new Set([null]);
    this.visible = components.filter((each) => {
      const fits = each.position < MAX_CHILDREN || this.selectedPath.startsWith(each.path);
      return fits && shown.has(each.parent) && !this.collapsed.has(each.parent?.path) && shown.add(each);
    });
    const rows = [...this.element.children];
    rows.slice(this.visible.length).forEach((row) => row.remove());
    this.visible.forEach((each, i) =>
      this.drawRow(rows[i] ?? this.element.appendChild(element("div", { role: "treeitem", id: `row${i}` })), each),
    );
    this.element.setAttribute("aria-activedescendant", this.element.querySelector("[aria-selected=true]")?.id ?? "");
  }

  drawRow(row, component) {
    const { depth, key, renders, childCount, path } = component;
    const isOpen = childCount ? !this.collapsed.has(path) : null;
    const isSelected = path === this.selectedPath;
    const drawnFrom = JSON.stringify([path, renders, childCount, isOpen, isSelected]);
    if (row.drawnFrom === drawnFrom) return;
    Object.assign(row, { drawnFrom, ariaLevel: depth + 1, ariaSelected: isSelected, ariaExpanded: isOpen });
    row.style.paddingLeft = `${4 + depth * 14}px`;
    row.replaceChildren(
      element("span", { className: "fold", ariaHidden: true }),
      element("span", { className: isOfFramework(component) ? "name quiet" : "name" }, nameOf(component)),
      element(
        "span",
        { className: "key quiet" },
        key !== null && ` key=${key}`,
        childCount > MAX_CHILDREN && ` (the first ${MAX_CHILDREN} of ${childCount} children)`,
      ),
      element("span", { className: "renders quiet", title: "Renders" }, ` ${renders}`),
    );
  }
}
