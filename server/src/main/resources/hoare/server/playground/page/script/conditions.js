// The tab for the verification conditions.

/** @import { Condition } from "./answers.js" */
/** @import { Subject } from "./details.js" */
import { badge } from "./badges.js";
import { element } from "./dom.js";
import { counted, notice, sentence, sourceLink } from "./phrases.js";

const RESULTS = { right: "valid", wrong: "false", unknown: "undecided" };

/** @param {string} premise its number, its formula and its origin, padded into columns */
function fact(premise) {
  const [number, formula, ...origin] = premise.trim().split(/\s{2,}/);
  return element(
    "li",
    {},
    element("span", "aside", number),
    element("code", {}, formula),
    element("span", "aside", origin.join(" ")),
  );
}

/** @param {Condition} condition */
function listed({ premises, mark, claim, rule, range, from, goal }) {
  return element(
    "li",
    {},
    premises.length > 0 && element("ul", "premises", ...premises.map(fact)),
    element(
      "div",
      `condition ${mark}`,
      element(
        "div",
        "heading",
        badge(mark, RESULTS[mark]),
        element("span", "claim", ...sentence(claim)),
        element("span", "rule", rule),
        sourceLink(range),
      ),
      element(
        "p",
        "goal",
        element("span", "aside", from ? `from ${from} show ` : "show "),
        element("code", {}, goal),
      ),
    ),
  );
}

/** @param {Subject} subject */
export async function conditionsView({ entry, revision }) {
  if (entry.kind === "numbered_proof")
    return [notice("A numbered proof is checked line by line, in the tab Proof.")];
  if (entry.kind !== "triple") return [notice("Only a triple has verification conditions.")];
  const conditions = await revision.ask("conditions", entry.index);
  if (conditions.length === 0) return [notice("There are no conditions to show for this triple.")];
  const valid = conditions.filter((condition) => condition.mark === "right").length;
  return [
    element("h2", {}, `${valid} of ${counted(conditions.length, "condition")} valid`),
    element(
      "p",
      "aside",
      "Each must follow from the numbered facts. An index, as in x₁, names one value that a variable takes.",
    ),
    element("ol", "conditions", ...conditions.map(listed)),
  ];
}
