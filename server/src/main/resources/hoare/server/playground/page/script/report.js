// Under the editor: the items, and the verdict, findings and fixes of the current one.

/** @import { Status } from "./badges.js" */
/** @import { Checking, Item } from "./checking.js" */
import { badge, sign } from "./badges.js";
import { button, element, fill, part } from "./dom.js";
import * as editor from "./editor.js";
import { findingList } from "./findings.js";
import { prose } from "./phrases.js";

/** @type {Partial<Record<Status, string>>} */
const MEANINGS = {
  verified: "The solver proved every condition.",
  refuted: "A real run breaks the spec.",
  unproved: "An annotation is false or too weak. No run was found that breaks the spec.",
  accepted: "Every step of the proof is right.",
  rejected: "A step of the proof is wrong.",
  equivalent: "Both sides mean the same, in every state.",
  different: "One state tells the two sides apart.",
  unknown: "hoare could not decide this.",
  error: "The text needs mending first.",
  program: "There is nothing to prove. Run it, or put `{ assertions }` before and after it.",
};

const chips = part("items", HTMLElement);
const verdict = part("verdict", HTMLElement);
const findings = part("findings", HTMLElement);

/**
 * @param {Item} item
 * @returns {Status}
 */
function status({ assessment, failure }) {
  if (failure) return "unknown";
  return assessment ? (assessment.verdict ?? "program") : "checking";
}

/** @param {Checking} checking */
export function showItems({ items = [], current }) {
  const hadFocus = chips.contains(document.activeElement);
  chips.inert = false;
  chips.hidden = items.length < 2;
  fill(
    chips,
    ...items.map((item) => {
      const { name, range } = item.entry;
      const chip = button(
        "chip",
        () => editor.moveTo(range.start),
        sign(status(item)),
        name ?? `line ${range.start.line + 1}`,
      );
      chip.ariaPressed = String(item === current);
      return chip;
    }),
  );
  if (hadFocus && current) chips.querySelectorAll("button")[current.entry.index]?.focus();
}

/**
 * @param {Status} word
 * @param {string} meaning
 */
function showVerdict(word, meaning = MEANINGS[word] ?? "") {
  const shown = [
    badge(word, word === "checking" ? "checking…" : word),
    element("span", {}, ...prose(meaning)),
  ];
  // A screen reader would repeat a verdict that is written again.
  if (verdict.textContent !== shown.map((piece) => piece.textContent).join("")) fill(verdict, ...shown);
}

/** The findings stay in sight, but they point into an older text. */
export function showChecking() {
  showVerdict("checking");
  findings.inert = true;
  chips.inert = true;
}

/**
 * @param {Checking} checking
 * @param {() => void} retry
 */
export function showReport({ current, failure = current?.failure }, retry) {
  if (failure) {
    showVerdict("unknown", failure);
    fill(findings, element("div", "actions", button("", retry, "Try again")));
  } else if (!current) {
    showVerdict("note", "Write a triple, such as `{ x > 0 } x := x + 1 { x > 1 }`, or open an example.");
    fill(findings);
  } else if (current.assessment) {
    const fixes = current.assessment.fixes.map((fix) =>
      button("primary fix", () => editor.apply(fix), fix.title),
    );
    showVerdict(status(current));
    fill(
      findings,
      fixes.length > 0 && element("div", "actions", ...fixes),
      findingList(current.assessment.findings),
    );
  } else if (current.preview) {
    showVerdict("checking", "The proof fails, and the verdict will say why.");
    fill(findings, findingList(current.preview));
  } else {
    showVerdict("checking");
    findings.inert = true;
    return;
  }
  findings.inert = false;
}
