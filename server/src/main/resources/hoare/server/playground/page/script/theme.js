// Light or dark: as the system is, until the user chooses.

import { part } from "./dom.js";
import { recall, remember } from "./memory.js";

export function setUpTheme() {
  const toggle = part("theme", HTMLElement);
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.documentElement;
  const isDark = () => (dataset.theme ? dataset.theme === "dark" : system.matches);
  const label = () => {
    toggle.textContent = isDark() ? "Light" : "Dark";
    toggle.ariaLabel = `${toggle.textContent} theme`;
  };
  dataset.theme = recall("theme") ?? "";
  label();
  system.onchange = label;
  toggle.onclick = () => {
    dataset.theme = isDark() ? "light" : "dark";
    remember("theme", dataset.theme);
    label();
  };
}
