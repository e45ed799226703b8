// The small pieces of text that every view needs.

/** @import { Range, Texts } from "./answers.js" */
/** @import { Child } from "./dom.js" */
import { button, element } from "./dom.js";
import * as editor from "./editor.js";

/**
 * A message, with what it has between backticks set as code.
 * @param {string} message
 */
export function prose(message) {
  return message.split(/`([^`]*)`/).map((piece, index) => (index % 2 ? element("code", {}, piece) : piece));
}

/** @param {string} message */
export const sentence = (message) =>
  prose(message.replace(/^[a-z](?=[a-z ])/, (first) => first.toUpperCase()));

/** @param {Texts} values */
export function settings(values) {
  return Object.entries(values)
    .map(([name, value]) => `${name} = ${value}`)
    .join(", ");
}

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** @param {Range} range */
export function sourceLink(range) {
  return button("link", () => editor.select(range), `line ${range.start.line + 1}`);
}

/**
 * What a tab says when it has nothing to show.
 * @param {string} message
 * @param {Child[]} actions
 */
export function notice(message, ...actions) {
  return element("div", "notice", element("p", {}, ...prose(message)), ...actions);
}

/**
 * What abbreviations stand for.
 * @param {Texts} names
 */
export function legend(names) {
  const rows = Object.entries(names).flatMap(([name, meaning]) => [
    element("dt", {}, name),
    element("dd", {}, meaning),
  ]);
  return rows.length > 0 && element("div", "legend", element("h3", {}, "where"), element("dl", {}, ...rows));
}
