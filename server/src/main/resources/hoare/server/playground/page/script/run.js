// The tab for a run under one of the semantics.

/** @import { Derivation, Step, Trace } from "./answers.js" */
/** @import { Subject } from "./details.js" */
import { badge } from "./badges.js";
import { button, element } from "./dom.js";
import * as editor from "./editor.js";
import { findingList } from "./findings.js";
import { legend, settings } from "./phrases.js";
import { startFor } from "./run-form.js";
import { gapRow } from "./stepper.js";
import { switcher } from "./switcher.js";
import { tree } from "./tree.js";

const DEEPEST_INDENT = 12;

/** @param {Trace} trace */
function table({ first, omitted, last }) {
  const hasRules = [...first, ...last].some((step) => step.rule);
  const headings = ["Line", ...(hasRules ? ["Rule"] : []), "Step"];

  /** @param {Step} step */
  function row({ line, rule, effect, depth }) {
    const show = () => {
      editor.light(line);
      editor.reveal(line);
    };
    const text = element("div", {}, effect);
    text.style.marginLeft = `${Math.min(depth, DEEPEST_INDENT) * 1.5}ch`;
    return element(
      "tr",
      {},
      element("td", "line", button("link", show, String(line + 1))),
      hasRules && element("td", "rule-name", rule),
      element("td", "effect", text),
    );
  }

  const head = element("tr", {}, ...headings.map((word) => element("th", { scope: "col" }, word)));
  const body = element("tbody", {}, ...first.map(row), gapRow(omitted, headings.length), ...last.map(row));
  return element("div", "table-frame", element("table", {}, element("thead", {}, head), body));
}

/**
 * @param {Step[]} steps each conclusion before its premises
 * @returns {Derivation[]}
 */
function nested(steps) {
  /** @type {Derivation[][]} */
  const levels = [[]];
  for (const { rule, effect, depth } of steps) {
    levels[depth + 1] = [];
    levels[depth]?.push({ rule, conclusion: effect, premises: levels[depth + 1] ?? [] });
  }
  return levels[0] ?? [];
}

/** @param {Trace} trace */
function traced(trace) {
  const steps = [...trace.first, ...trace.last];
  if (steps.length === 0) return [];
  const code = trace.code.length > 0 && element("pre", "machine-code", trace.code.join("\n"));
  const lines = () => [code, table(trace), legend(trace.names)];
  if (!trace.tree || trace.omitted > 0) return lines();
  const { control, shown } = switcher({
    Lines: lines,
    Tree: () => nested(steps).map((root) => tree(root, trace.names)),
  });
  return [control, shown];
}

/** @param {Subject} subject */
export async function runView({ entry, revision }) {
  const { verdict, findings, trace } = await revision.ask("run", entry.index, startFor(entry));
  const state = settings(trace?.state ?? {});
  return [
    element(
      "p",
      "ending",
      badge(verdict),
      state && element("span", {}, " with ", element("code", {}, state)),
    ),
    findingList(findings),
    findings.some(({ id }) => id === "fault.unset") &&
      element("p", "aside", "Give it a first value above, and run again."),
    ...(trace ? traced(trace) : []),
  ];
}
