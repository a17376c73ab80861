import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  { ignores: ["target", "fuzz", "dist*", "test-results"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  // tsc knows the names that the build defines.
  { files: ["static/**"], rules: { "no-undef": "off" } },
];
