import js from "@eslint/js";

export default [
  { ignores: ["target"] },
  js.configs.recommended,
  {
    rules: {
      // The type check knows the browser's names, and reports any other.
      "no-undef": "off",
      eqeqeq: "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "max-lines": ["error", 450],
      "max-lines-per-function": ["error", 70],
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Program text is only ever rendered as text.",
        })),
      ],
    },
  },
];
