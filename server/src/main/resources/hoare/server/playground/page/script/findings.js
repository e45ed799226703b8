// A list of findings, each linked to its place.

/** @import { Finding } from "./answers.js" */
import { sign } from "./badges.js";
import { element } from "./dom.js";
import { prose, sentence, settings, sourceLink } from "./phrases.js";

/** @param {Finding} finding */
function listed({ severity, message, range, label, state, notes }) {
  return element(
    "li",
    {},
    sign(severity),
    element(
      "div",
      {},
      element("p", "message", ...sentence(message)),
      label && element("p", "aside", ...prose(label)),
      state &&
        element(
          "p",
          "aside",
          `The state ${state.where}: `,
          element("code", {}, settings(state.values) || "any"),
        ),
      ...notes.map((note) => element("p", "aside", ...sentence(note))),
    ),
    sourceLink(range),
  );
}

/** @param {Finding[]} findings */
export function findingList(findings) {
  return findings.length > 0 && element("ul", "findings", ...findings.map(listed));
}
