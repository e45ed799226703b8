// The form that says how a run starts.

/** @import { Entry, RunStart } from "./answers.js" */
import { part } from "./dom.js";

const fields = {
  semantics: part("run-semantics", HTMLSelectElement),
  values: part("run-values", HTMLInputElement),
  choices: part("run-choices", HTMLInputElement),
  side: part("run-side", HTMLSelectElement),
};

/** @param {string[]} names */
export function offerSemantics(names) {
  fields.semantics.append(...names.map((name) => new Option(name)));
}

/** @param {Partial<RunStart>} start */
export function setStart(start) {
  for (const name of /** @type {(keyof RunStart)[]} */ (Object.keys(start))) {
    fields[name].value = start[name] ?? "";
  }
}

/**
 * Fits the form to the item, and reads it.
 * @param {Entry} entry
 * @returns {RunStart}
 */
export function startFor(entry) {
  const hasSides = entry.kind === "equivalence";
  part("run-side-field", HTMLElement).hidden = !hasSides;
  return {
    semantics: fields.semantics.value,
    values: fields.values.value,
    choices: fields.choices.value,
    side: hasSides ? fields.side.value : "",
  };
}

/** @param {() => void} listener */
export function onRun(listener) {
  part("run-form", HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    listener();
  };
  fields.semantics.onchange = listener;
  fields.side.onchange = listener;
}
