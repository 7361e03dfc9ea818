import { For, batch, createSelector, createSignal } from "solid-js";
import { render } from "solid-js/web";
import { addButtons, newRows, swapped, table } from "./shared.js";

const [rows, setRows] = createSignal([]);
const [selected, select] = createSignal(0);
const make = (count) =>
  newRows(count, (id, text) => {
    const [label, setLabel] = createSignal(text);
    return { id, label, setLabel };
  });

render(() => {
  const isSelected = createSelector(selected);
  return (
    <tbody>
      <For each={rows()}>
        {(row) => (
          <tr class={isSelected(row.id) ? "danger" : ""}>
            <td class="col-md-1" textContent={row.id} />
            <td class="col-md-4">
              <a onClick={() => select(row.id)} textContent={row.label()} />
            </td>
            <td class="col-md-1">
              <a onClick={() => setRows(rows().filter((each) => each !== row))}>
                <span class="glyphicon glyphicon-remove" aria-hidden="true" />
              </a>
            </td>
            <td class="col-md-6" />
          </tr>
        )}
      </For>
    </tbody>
  );
}, table);

addButtons({
  run: () => setRows(make(1000)),
  runlots: () => setRows(make(10000)),
  add: () => setRows(rows().concat(make(1000))),
  update: () => batch(() => rows().forEach((row, i) => i % 10 || row.setLabel((text) => text + " !!!"))),
  clear: () => setRows([]),
  swaprows: () => setRows(swapped),
});
