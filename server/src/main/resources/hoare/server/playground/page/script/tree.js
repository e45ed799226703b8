// Draws a derivation as textbooks do: the premises over a bar, the conclusion under it.

/** @import { Derivation, Texts } from "./answers.js" */
import { button, element } from "./dom.js";
import { legend } from "./phrases.js";

const SMALLEST_PERCENT = 20;
const LEGIBLE_PERCENT = 70;

/** Where a conclusion may wrap: around the command of a triple, and before an arrow. */
const BETWEEN_PARTS = /(?<= [}\]]) | (?=[{[] |→ )/;

/**
 * @param {Derivation} derivation
 * @returns {HTMLElement}
 */
function drawn({ rule, conclusion, premises }) {
  const isInferred = rule !== "" || premises.length > 0;
  return element(
    "div",
    isInferred ? "inference" : "inference side-condition",
    premises.length > 0 && element("div", "above", ...premises.map(drawn)),
    isInferred && element("span", "bar-line"),
    isInferred && element("span", "rule-name", rule),
    element(
      "span",
      "conclusion",
      ...conclusion.split(BETWEEN_PARTS).flatMap((piece) => [element("span", {}, piece), " "]),
    ),
  );
}

/**
 * @param {Derivation} derivation
 * @param {Texts} names what its abbreviations stand for
 */
export function tree(derivation, names) {
  const root = drawn(derivation);
  const frame = element(
    "div",
    { className: "tree", tabIndex: 0, role: "group", ariaLabel: "Derivation tree" },
    root,
  );
  const zoom = element("input", { type: "range", min: String(SMALLEST_PERCENT), max: "120", value: "100" });

  /** @param {number} percent */
  function scale(percent) {
    zoom.valueAsNumber = percent;
    root.style.zoom = `${zoom.value}%`;
    frame.scrollTo((frame.scrollWidth - frame.clientWidth) / 2, frame.scrollHeight);
  }

  const fitting = () =>
    Math.min(100, Math.floor((zoom.valueAsNumber * frame.clientWidth) / root.getBoundingClientRect().width));
  // It has a width only once it is in sight.
  const sight = new ResizeObserver(() => {
    if (frame.clientWidth === 0) return;
    sight.disconnect();
    requestAnimationFrame(() => scale(Math.max(fitting(), LEGIBLE_PERCENT)));
  });
  sight.observe(frame);
  zoom.oninput = () => scale(zoom.valueAsNumber);

  const fullScreen = async () => {
    await (document.fullscreenElement ? document.exitFullscreen() : figure.requestFullscreen());
  };
  const enlarge = button("", fullScreen, "Full screen");
  const controls = element(
    "div",
    "controls",
    element("label", {}, "Zoom", zoom),
    button("", () => scale(fitting()), "Fit"),
    document.fullscreenEnabled && enlarge,
  );
  const figure = element("figure", "derivation", controls, frame, legend(names));
  figure.onfullscreenchange = () => {
    enlarge.textContent = document.fullscreenElement ? "Leave full screen" : "Full screen";
    sight.observe(frame);
  };
  return figure;
}
