import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "**/dist/"] },
  js.configs.recommended,
  { languageOptions: { ecmaVersion: 2022, globals: globals.browser } },
  { files: ["benchmarks/peers/**"], languageOptions: { globals: globals.node } },
  {
    files: ["integrations/vscode/**", "e2e/src/test/editors/**"],
    languageOptions: { sourceType: "commonjs", globals: globals.node },
  },
  {
    files: ["**/*.jsx"],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    // ESLint alone does not see that a tag uses its component.
    rules: { "no-unused-vars": ["error", { varsIgnorePattern: "^[A-Z]" }] },
  },
];
