// Prints the median time, in milliseconds, of React's renderToString on the table of ServerRows.java.
import { createElement as h } from "react";
import { renderToString } from "react-dom/server";

const rows = Array.from({ length: 1000 }, (_, id) => ({ id, label: `row & label ${id}` }));
const Row = ({ row }) =>
  h(
    "tr",
    { className: row.id === 7 ? "danger" : undefined },
    h("td", { className: "col-md-1" }, row.id),
    h("td", { className: "col-md-4" }, h("a", { href: `/rows/${row.id}`, onClick: () => row }, row.label)),
    h(
      "td",
      { className: "col-md-1" },
      h("a", null, h("span", { className: "glyphicon glyphicon-remove", "aria-hidden": "true" })),
    ),
    h("td", { className: "col-md-6" }),
  );
const Table = () =>
  h(
    "table",
    null,
    h(
      "tbody",
      null,
      rows.map((row) => h(Row, { key: row.id, row })),
    ),
  );

let length;
const times = Array.from({ length: 1500 }, () => {
  const start = performance.now();
  length = Buffer.byteLength(renderToString(h(Table)));
  return performance.now() - start;
})
  .slice(1000)
  .sort((a, b) => a - b);
console.log("result", times[250], length);
