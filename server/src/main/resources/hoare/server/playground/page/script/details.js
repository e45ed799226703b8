// Fills the open tab. The others cost nothing until they are opened.

/** @import { Entry } from "./answers.js" */
/** @import { Checking } from "./checking.js" */
/** @import { Child } from "./dom.js" */
/** @import { Revision } from "./server.js" */
import { conditionsView } from "./conditions.js";
import { counterexampleView } from "./counterexample.js";
import { button, fill, part } from "./dom.js";
import * as editor from "./editor.js";
import { notice } from "./phrases.js";
import { proofView } from "./proof.js";
import { runView } from "./run.js";
import { reason } from "./server.js";
import { openTab } from "./tabs.js";

/** @typedef {{ revision: Revision, entry: Entry }} Subject */

/** @type {Record<string, (subject: Subject) => Promise<Child[]>>} */
const VIEWS = {
  counterexample: counterexampleView,
  conditions: conditionsView,
  proof: proofView,
  run: runView,
};

/** Counts the calls, so that a slow answer cannot replace a later one. */
let turn = 0;

/** What is in sight stays there, dimmed, so that typing does not make it flicker. */
export function fadeDetails() {
  turn++;
  editor.light();
  for (const tab of Object.keys(VIEWS)) part(`${tab}-answer`, HTMLElement).inert = true;
}

/**
 * @param {Checking} checking
 * @param {string} tab
 * @returns {Promise<Child[] | undefined>} nothing while the verdict is awaited
 */
async function content(checking, tab) {
  const { revision, items, current, failure = current?.failure } = checking;
  if (failure || items?.length === 0) return [notice("There is nothing to show yet.")];
  if (!current || (!current.assessment && tab !== "run")) return undefined;
  if (current.entry.kind === "unreadable") return [notice("Mend the underlined text first.")];
  try {
    return await VIEWS[tab]?.({ revision, entry: current.entry });
  } catch (refusal) {
    return [
      notice(
        reason(refusal),
        button("", () => showDetails(checking), "Try again"),
      ),
    ];
  }
}

/** @param {Checking} checking */
export async function showDetails(checking) {
  fadeDetails();
  const tab = openTab();
  if (!tab || checking.revision.isOutdated) return;
  const mine = turn;
  const children = await content(checking, tab);
  if (!children || mine !== turn) return;
  const answer = part(`${tab}-answer`, HTMLElement);
  fill(answer, ...children);
  answer.inert = false;
}
