import { memo, useState } from "react";
import { createRoot } from "react-dom/client";
import { addButtons, newRows, swapped, table } from "./shared.js";

let setRows;
let select;

const Row = memo(({ row, selected }) => (
  <tr className={selected ? "danger" : ""}>
    <td className="col-md-1">{row.id}</td>
    <td className="col-md-4">
      <a onClick={() => select(row.id)}>{row.label}</a>
    </td>
    <td className="col-md-1">
      <a onClick={() => setRows((rows) => rows.filter((each) => each !== row))}>
        <span className="glyphicon glyphicon-remove" aria-hidden="true" />
      </a>
    </td>
    <td className="col-md-6" />
  </tr>
));

function Body() {
  let rows, selected;
  [rows, setRows] = useState([]);
  [selected, select] = useState(0);
  return (
    <tbody>
      {rows.map((row) => (
        <Row key={row.id} row={row} selected={row.id === selected} />
      ))}
    </tbody>
  );
}

createRoot(table).render(<Body />);
addButtons({
  run: () => setRows(newRows(1000)),
  runlots: () => setRows(newRows(10000)),
  add: () => setRows((rows) => rows.concat(newRows(1000))),
  update: () => setRows((rows) => rows.map((row, i) => (i % 10 ? row : { ...row, label: row.label + " !!!" }))),
  clear: () => setRows([]),
  swaprows: () => setRows(swapped),
});
