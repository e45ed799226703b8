// Verdicts and marks. Each has a sign and a word, and colour only repeats them.

/** @import { Finding, Mark, Verdict } from "./answers.js" */
import { element } from "./dom.js";

const SIGNS = { good: "✓", bad: "✗", doubtful: "?", warning: "!", neutral: "•" };

/** @typedef {Verdict | Mark | Finding["severity"] | "program" | "checking"} Status */

/** @type {Record<Status, keyof typeof SIGNS>} */
const TONES = {
  verified: "good",
  accepted: "good",
  written: "good",
  finished: "good",
  equivalent: "good",
  right: "good",
  refuted: "bad",
  rejected: "bad",
  fault: "bad",
  different: "bad",
  error: "bad",
  wrong: "bad",
  unproved: "warning",
  blocked: "warning",
  warning: "warning",
  unknown: "doubtful",
  unfinished: "doubtful",
  note: "neutral",
  program: "neutral",
  checking: "neutral",
};

/**
 * @param {Status} status
 * @param {string} word
 */
export function badge(status, word = status) {
  const tone = TONES[status];
  return element("span", `badge ${tone}`, element("span", { ariaHidden: "true" }, `${SIGNS[tone]} `), word);
}

/**
 * For a tight place: the word is there for screen readers and under the pointer.
 * @param {Status} status
 */
export function sign(status) {
  const tone = TONES[status];
  return element(
    "span",
    { className: `sign ${tone}`, role: "img", ariaLabel: status, title: status },
    SIGNS[tone],
  );
}
