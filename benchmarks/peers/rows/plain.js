// The baseline: hand-written DOM code, with a cloned row and one listener.
import { addButtons, newRows, table } from "./shared.js";

const body = table.createTBody();
const model = document.createElement("tr");
model.innerHTML =
  '<td class="col-md-1"> </td><td class="col-md-4"><a> </a></td><td class="col-md-1"><a><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a></td><td class="col-md-6"></td>';
let rows = [];
let selected;

function append(count) {
  rows.push(
    ...newRows(count, (id, label) => {
      const element = model.cloneNode(true);
      const text = element.firstChild.nextSibling.firstChild.firstChild;
      element.firstChild.firstChild.data = id;
      text.data = label;
      body.appendChild(element);
      return { element, text, label };
    }),
  );
}

function replace(count) {
  body.textContent = "";
  rows = [];
  append(count);
}

body.onclick = ({ target }) => {
  const element = target.closest("tr");
  if (target.closest("td").cellIndex === 2) {
    rows.splice(
      rows.findIndex((row) => row.element === element),
      1,
    );
    element.remove();
  } else {
    if (selected) selected.className = "";
    (selected = element).className = "danger";
  }
};

addButtons({
  run: () => replace(1000),
  runlots: () => replace(10000),
  add: () => append(1000),
  update() {
    for (let i = 0; i < rows.length; i += 10) rows[i].text.data = rows[i].label += " !!!";
  },
  clear: () => replace(0),
  swaprows() {
    const after = rows[998].element.nextSibling;
    body.insertBefore(rows[998].element, rows[1].element);
    body.insertBefore(rows[1].element, after);
    [rows[1], rows[998]] = [rows[998], rows[1]];
  },
});
