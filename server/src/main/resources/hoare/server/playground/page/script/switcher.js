// Two or more forms of one thing, of which one is in sight.

/** @import { Child } from "./dom.js" */
import { button, element, fill } from "./dom.js";

/**
 * The last choice among each set of forms, which outlasts an edit.
 * @type {Map<string, string>}
 */
const choices = new Map();

/** @param {Record<string, () => Child[]>} forms by their labels */
export function switcher(forms) {
  const labels = Object.keys(forms);
  const shown = element("div", "stack");
  const buttons = labels.map((label) => button("", () => choose(label), label));

  /** @param {string} label */
  function choose(label) {
    choices.set(String(labels), label);
    buttons.forEach((one) => (one.ariaPressed = String(one.textContent === label)));
    fill(shown, ...(forms[label]?.() ?? []));
  }

  choose(choices.get(String(labels)) ?? labels[0] ?? "");
  return {
    control: element("div", { className: "switcher", role: "group", ariaLabel: "Form" }, ...buttons),
    shown,
  };
}
