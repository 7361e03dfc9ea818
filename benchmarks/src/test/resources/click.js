// Clicks at the start of a frame. Gives the time until the page's scripts are done, and until that frame has been painted.
async ([selector, check]) => {
  const cell = (row, column) =>
    document.querySelector(`tbody > tr:nth-child(${row}) > td:nth-child(${column})`)?.textContent;
  const look = () => ({
    count: document.querySelectorAll("tbody > tr").length,
    first: cell(1, 1),
    second: cell(2, 1),
    label: cell(991, 2),
    selected: document.querySelector(".danger > td")?.textContent,
  });
  const frame = () => new Promise(requestAnimationFrame);
  const task = () =>
    new Promise((resolve) =>
      Object.assign(new MessageChannel(), {
        go() {
          this.port1.onmessage = resolve;
          this.port2.postMessage(0);
        },
      }).go(),
    );
  const target = document.querySelector(selector);
  const before = look();
  await frame();
  await frame();
  const start = performance.now();
  target.click();
  // Each framework renders in a microtask, or in one that that queues.
  for (let i = 0; i < 20; i++) await null;
  const script = performance.now() - start;
  const done = JSON.stringify([document.querySelector("tbody")?.lastElementChild?.firstChild.textContent, cell(2, 1)]);
  await task();
  const paint = performance.now() - start;
  const after = look();
  if (done !== JSON.stringify([document.querySelector("tbody")?.lastElementChild?.firstChild.textContent, cell(2, 1)]))
    throw new Error("The page went on after its script time was taken.");
  if (!new Function("before", "after", `return ${check}`)(before, after))
    throw new Error(`${selector} did not give ${check}: ${JSON.stringify(after)}`);
  return [script, paint];
};
