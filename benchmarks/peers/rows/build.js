// Writes a page for each peer to dist/NAME, in production mode.
import { transformFileSync } from "@babel/core";
import { buildSync } from "esbuild";
import { cpSync, writeFileSync } from "node:fs";

writeFileSync("solid.js", transformFileSync("solid.jsx", { presets: ["solid"] }).code);
for (const [name, entry] of Object.entries({ plain: "plain.js", react: "react.jsx", solid: "solid.js" })) {
  buildSync({
    entryPoints: [entry],
    outfile: `dist/${name}/main.js`,
    bundle: true,
    minify: true,
    format: "esm",
    jsx: "automatic",
  });
  cpSync("index.html", `dist/${name}/index.html`);
}
