// Resolves `window.changed` with the time at which the heading first shows the marker, in its text or its styles.
(marker) => {
  window.changed = new Promise((resolve, reject) => {
    const timeout = setTimeout(() => reject(new Error(`The page never showed ${marker}.`)), 60_000);
    const check = () => {
      const heading = document.querySelector("h1");
      const style = heading && getComputedStyle(heading);
      const shown = style
        ? [heading.textContent, style.getPropertyValue("--sheet"), style.getPropertyValue("--scoped")]
        : [];
      if (!shown.join(" ").split(" ").includes(marker)) return;
      observer.disconnect();
      clearTimeout(timeout);
      resolve(performance.timeOrigin + performance.now());
    };
    const observer = new MutationObserver(check);
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
  });
};
