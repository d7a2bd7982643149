import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** Imports run one way, and the library touches neither the page nor Node. */
const below = (folder, ...forbidden) => ({
  files: [`lib/${folder}**/*.ts`],
  rules: {
    "no-restricted-imports": [
      "error",
      {patterns: ["node:*", "**/src/**", ...forbidden.map((name) => `**/${name}/**`)]}
    ],
    "no-restricted-globals": ["error", "document", "window", "process", "Buffer"]
  }
});

export default [
  {ignores: ["build/", "dist/", "src/bundle/", "src/.observablehq/"]},
  js.configs.recommended,
  ...typescript.configs.recommended,
  {languageOptions: {globals: {...globals.node, ...globals.browser}}},
  {rules: {eqeqeq: "error", "@typescript-eslint/no-unused-vars": ["error", {argsIgnorePattern: "^_"}]}},
  below(""),
  below("rings/", "graph", "splines", "render", "exercises"),
  below("graph/", "splines", "render", "exercises"),
  below("splines/", "render", "exercises"),
  below("render/", "exercises")
];
