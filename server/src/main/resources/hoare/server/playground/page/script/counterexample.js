// The tab for the runs that show a finding.

/** @import { Assessment, Counterexample } from "./answers.js" */
/** @import { Subject } from "./details.js" */
/** @import { Child } from "./dom.js" */
import { button, element, fill } from "./dom.js";
import * as editor from "./editor.js";
import { notice, prose, sentence, settings, sourceLink } from "./phrases.js";
import { setStart } from "./run-form.js";
import { stepper } from "./stepper.js";
import { goToTab } from "./tabs.js";

/** @param {Counterexample} counterexample */
function replay({ start, choices, difference }) {
  setStart({ values: settings(start), choices: choices.join(", "), side: difference?.witness ?? "left" });
  goToTab("run");
}

/**
 * The steps, and then the assertion that they break, which is no step itself.
 * @param {Counterexample} counterexample
 */
function story({ rows, finding, difference }) {
  const last = rows.at(-1);
  const { line } = finding.range.start;
  if (!last || difference) return rows;
  return [
    ...rows,
    { line, effect: `✗ ${finding.message.replaceAll("`", "")}`, omitted: 0, values: last.values },
  ];
}

/**
 * @param {string} term
 * @param {Child[]} description
 */
const fact = (term, ...description) => [element("dt", {}, term), element("dd", {}, ...description)];

/** @param {Counterexample} counterexample */
function stepped(counterexample) {
  const { finding, start, difference, rows } = counterexample;
  const facts = [
    fact("From", element("code", {}, settings(start) || "any state")),
    difference ? fact("Left side", ...prose(difference.left.description)) : [],
    difference ? fact("Right side", ...prose(difference.right.description)) : [],
  ];
  editor.light();
  return [
    element("h2", {}, ...sentence(finding.message)),
    element("dl", "facts", ...facts.flat()),
    difference && rows.length > 0 && element("h3", {}, `The run of the ${difference.witness} side`),
    rows.length > 0 && stepper(story(counterexample)),
    element(
      "div",
      "actions",
      button("", () => replay(counterexample), "Run it under a semantics"),
    ),
  ];
}

/**
 * No run is known, but perhaps a state in which a condition is false.
 * @param {Assessment} assessment
 */
function withoutRun({ verdict, findings }) {
  const failing = findings.find((finding) => finding.state);
  if (failing?.state) {
    const { where, values } = failing.state;
    const names = Object.keys(values).map((name) =>
      element("th", { scope: "col", className: "value" }, name),
    );
    const cells = Object.values(values).map((value) => element("td", "value", value));
    return [
      element("h2", {}, "No run was found that breaks the spec"),
      element(
        "p",
        {},
        "But the proof fails at ",
        sourceLink(failing.range),
        ` if this is the state ${where}:`,
      ),
      element(
        "div",
        "table-frame state",
        element("table", {}, element("tr", {}, ...names), element("tr", {}, ...cells)),
      ),
      element("p", "aside", "No run need reach this state. It is enough that the annotations allow it."),
    ];
  }
  switch (verdict) {
    case "verified":
    case "accepted":
      return [
        notice(
          "There is no counterexample: the triple is true.",
          button("primary", () => goToTab("proof"), "Show the proof"),
        ),
      ];
    case "equivalent":
      return [notice("There is no counterexample: no state tells the two sides apart.")];
    case null:
      return [
        notice(
          "This program claims nothing that a run could break.",
          button("primary", () => goToTab("run"), "Run it"),
        ),
      ];
    default:
      return [notice("No counterexample was found.")];
  }
}

/** @param {Subject} subject */
export async function counterexampleView({ entry, revision }) {
  const assessment = await revision.ask("assessment", entry.index);
  const all = assessment.counterexamples;
  if (!all[0]) return withoutRun(assessment);
  const shown = element("div", "stack", ...stepped(all[0]));
  const options = all.map(
    ({ finding }) =>
      new Option(`line ${finding.range.start.line + 1}: ${finding.message.replaceAll("`", "")}`),
  );
  const menu = element("select", { ariaLabel: "Counterexample" }, ...options);
  menu.onchange = () => {
    const chosen = all[menu.selectedIndex];
    if (chosen) fill(shown, ...stepped(chosen));
  };
  return [all.length > 1 && menu, shown];
}
