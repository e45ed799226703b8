// A link carries the text in its fragment.

import { part } from "./dom.js";
import * as editor from "./editor.js";

const NOTICE_MILLISECONDS = 2000;

function follow() {
  const text = new URLSearchParams(location.hash.slice(1)).get("text");
  if (text !== null) editor.replaceAll(text);
}

/** @param {HTMLElement} share */
async function copy(share) {
  history.replaceState(null, "", `#${new URLSearchParams({ text: editor.text() })}`);
  share.textContent = await navigator.clipboard.writeText(location.href).then(
    () => "✓ Copied",
    () => "See the address bar",
  );
  setTimeout(() => (share.textContent = "Copy link"), NOTICE_MILLISECONDS);
}

export function setUpLinks() {
  const share = part("share", HTMLElement);
  share.onclick = () => copy(share);
  // Otherwise a reload would bring the link's text back over the edits.
  editor.onEdit(() => location.hash && history.replaceState(null, "", location.pathname));
  addEventListener("hashchange", follow);
  follow();
}
