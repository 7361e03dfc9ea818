// What the peers have in common: the same words as examples/rows, and the buttons.
const WORDS = [
  "pretty large big small tall short long plain quaint clean elegant easy",
  "red yellow blue green pink brown purple white black orange",
  "table chair house desk car pony cookie sandwich burger pizza mouse keyboard",
].map((line) => line.split(" "));
const any = (words) => words[Math.floor(Math.random() * words.length)];
let lastId = 0;

export const table = document.querySelector("table");

export function newRows(count, make = (id, label) => ({ id, label })) {
  return Array.from({ length: count }, () => make(++lastId, `${any(WORDS[0])} ${any(WORDS[1])} ${any(WORDS[2])}`));
}

export function swapped(rows) {
  return rows.length > 998 ? rows.with(1, rows[998]).with(998, rows[1]) : rows;
}

export function addButtons(actions) {
  for (const [id, onclick] of Object.entries(actions)) {
    const cell = Object.assign(document.createElement("div"), { className: "col-sm-6 smallpad" });
    cell.append(
      Object.assign(document.createElement("button"), {
        id,
        onclick,
        textContent: id,
        className: "btn btn-primary btn-block",
      }),
    );
    document.getElementById("buttons").append(cell);
  }
}
