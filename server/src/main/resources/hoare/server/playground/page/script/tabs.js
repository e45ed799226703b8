// The row of tabs, with the keys of the ARIA pattern.

import { part } from "./dom.js";

const tabs = [...part("tabs", HTMLElement).querySelectorAll("button")];

/** @param {Element} tab */
const panelOf = (tab) => tab.getAttribute("aria-controls") ?? "";

/** @type {() => void} */
let listener = () => {};

export const openTab = () => tabs.filter((tab) => tab.ariaSelected === "true").map(panelOf)[0];

/** @param {string} name */
export function showTab(name) {
  for (const tab of tabs) {
    const isOpen = panelOf(tab) === name;
    tab.ariaSelected = String(isOpen);
    tab.tabIndex = isOpen ? 0 : -1;
    part(panelOf(tab), HTMLElement).hidden = !isOpen;
  }
}

/**
 * As if the user had chosen it.
 * @param {string} name
 */
export function goToTab(name) {
  showTab(name);
  part(`tab-${name}`, HTMLElement).focus();
  listener();
}

/** @param {() => void} onChoice */
export function setUpTabs(onChoice) {
  listener = onChoice;
  showTab("counterexample");
  tabs.forEach((tab, index) => {
    tab.onclick = () => goToTab(panelOf(tab));
    tab.onkeydown = (event) => {
      const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[
        event.key
      ];
      if (target === undefined) return;
      event.preventDefault();
      tabs.at(target)?.click();
    };
  });
}
