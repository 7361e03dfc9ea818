// Swaps the stylesheets of a running page.

// Loads the stylesheets that have changed without applying them, and returns the function that does.
export async function loadStyles(styles, nonce) {
  const swaps = await Promise.all(
    styles.map(async (markup, position) => {
      const old = document.querySelector(`[data-jyew-style^="${position}-"]`);
      const [, version] = markup.match(/data-jyew-style="([^"]+)"/);
      if (!old || old.dataset.jyewStyle === version) return () => {};
      if (old.localName === "style") {
        const text = markup.slice(markup.indexOf(">") + 1, markup.lastIndexOf("<"));
        return () => Object.assign(old, { textContent: text }).setAttribute("data-jyew-style", version);
      }
      const fresh = document.importNode(new DOMParser().parseFromString(markup, "text/html").querySelector("link"));
      const media = fresh.media;
      Object.assign(fresh, {
        nonce,
        media: "not all",
        href: fresh.href === old.href.split("?")[0] ? `${fresh.href}?${version}` : fresh.href,
      });
      const loaded = await new Promise((resolve) => {
        fresh.onload = () => resolve(true);
        fresh.onerror = () => resolve(false);
        old.after(fresh);
      });
      return () => {
        fresh.media = media;
        (loaded ? old : fresh).remove();
      };
    }),
  );
  return () => swaps.forEach((swap) => swap());
}
