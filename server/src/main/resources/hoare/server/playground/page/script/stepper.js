// A run as a table of its variables, to be stepped through.

/** @import { Row } from "./answers.js" */
import { button, element, fill } from "./dom.js";
import * as editor from "./editor.js";
import { counted } from "./phrases.js";

/**
 * @param {Row} row
 * @param {Row | undefined} before
 * @param {string[]} names
 */
function tableRow(row, before, names) {
  const cells = names.map((name) => {
    const isChanged = before && before.values[name] !== row.values[name];
    return element("td", "value", isChanged ? element("mark", {}, row.values[name]) : row.values[name]);
  });
  return element(
    "tr",
    "step",
    element("td", "line", String(row.line + 1)),
    element("td", "effect", row.effect),
    ...cells,
  );
}

/**
 * @param {number} omitted
 * @param {number} colSpan
 */
export function gapRow(omitted, colSpan) {
  return (
    omitted > 0 && element("tr", "gap", element("td", { colSpan }, `… ${counted(omitted, "more step")} …`))
  );
}

/**
 * Scrolls the table, but not the page around it.
 * @param {HTMLElement} frame
 * @param {HTMLElement} row
 */
function keepInSight(frame, row) {
  const lowest = row.offsetTop + 2 * row.offsetHeight - frame.clientHeight;
  frame.scrollTop = Math.min(Math.max(frame.scrollTop, lowest), row.offsetTop - 2 * row.offsetHeight);
}

/** @param {Row[]} rows */
export function stepper(rows) {
  const names = [...new Set(rows.flatMap((row) => Object.keys(row.values)))];
  const lines = rows.map((row, index) => tableRow(row, rows[index - 1], names));
  const headings = ["Line", "Step"].map((word) => element("th", { scope: "col" }, word));
  const variables = names.map((name) => element("th", { scope: "col", className: "value" }, name));
  const body = rows.flatMap((row, index) => [gapRow(row.omitted, names.length + 2), lines[index]]);
  const table = element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...headings, ...variables)),
    element("tbody", {}, ...body),
  );
  const frame = element("div", "table-frame", table);
  const slider = element("input", {
    type: "range",
    min: "0",
    max: String(rows.length - 1),
    value: "0",
    ariaLabel: "Step",
  });
  const place = element("span", "place");
  const source = element("code", "source-line");

  /** @param {number} index */
  function show(index) {
    const row = rows[index];
    if (!row) return;
    slider.value = String(index);
    slider.ariaValueText = `line ${row.line + 1}: ${row.effect}`;
    fill(place, `${index + 1} of ${rows.length}`);
    fill(source, editor.lineText(row.line).trim());
    lines.forEach((line, other) => (line.ariaCurrent = other === index ? "step" : null));
    editor.light(row.line);
  }

  /** @param {number} index */
  function go(index) {
    const [row, line] = [rows[index], lines[index]];
    if (!row || !line) return;
    show(index);
    editor.reveal(row.line);
    keepInSight(frame, line);
  }

  slider.oninput = () => go(slider.valueAsNumber);
  lines.forEach((line, index) => (line.onclick = () => go(index)));
  show(0);
  const back = button("", () => go(slider.valueAsNumber - 1), "Back");
  const next = button("primary", () => go(slider.valueAsNumber + 1), "Next");
  return element("div", "stepper", element("div", "controls", back, next, slider, place), source, frame);
}
