// The menu of examples.

/** @import { Example } from "./answers.js" */
import { element, part } from "./dom.js";
import * as editor from "./editor.js";

const menu = part("examples", HTMLSelectElement);

/**
 * @param {Example[]} examples
 * @param {(example: Example) => void} open
 */
export function offerExamples(examples, open) {
  for (const label of new Set(examples.map((example) => example.topic))) {
    const options = examples.flatMap((example, index) =>
      example.topic === label ? [new Option(example.title, String(index))] : [],
    );
    menu.append(element("optgroup", { label }, ...options));
  }
  menu.onchange = () => {
    const example = menu.value ? examples[Number(menu.value)] : undefined;
    if (example) open(example);
  };
  // The menu names an example only while the text is still that example.
  const follow = () => {
    const text = editor.text();
    const index = examples.findIndex((example) => example.text === text);
    menu.value = index < 0 ? "" : String(index);
  };
  editor.onEdit(follow);
  follow();
}
