// @ts-check
import js from "@eslint/js";
import globals from "globals";
import { tooNewGlobals, tooNewProperties } from "./scripts/browser_floor.js";

export default [
  js.configs.recommended,
  {
    files: ["assets/web/**/*.js"],
    languageOptions: { ecmaVersion: 2023, globals: { ...globals.browser, vis: "readonly" } },
    rules: {
      eqeqeq: "error",
      "prefer-const": "error",
      "no-restricted-globals": ["error", ...tooNewGlobals()],
      // Users' text must never be parsed as markup.
      "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }, ...tooNewProperties()],
    },
  },
];
