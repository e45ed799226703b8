// Has each item of one text assessed, the one at the cursor first.

/** @import { Assessment, Entry } from "./answers.js" */
import * as editor from "./editor.js";
import { reason, Revision } from "./server.js";

/** @typedef {{ entry: Entry, assessment?: Assessment, failure?: string }} Item */

export class Checking {
  revision = new Revision(editor.text());
  /** @type {Item[] | undefined} */
  items;
  /**
   * Why the text could not be read.
   * @type {string | undefined}
   */
  failure;

  /** The item that the cursor is in, or else after, or else the first. */
  get current() {
    const { line, character } = editor.cursor();
    const begun = this.items?.findLast(
      ({ entry: { range } }) => (range.start.line - line || range.start.character - character) <= 0,
    );
    return begun ?? this.items?.[0];
  }

  /** @param {() => void} onProgress is not called once the text has changed */
  async run(onProgress) {
    try {
      this.items = (await this.revision.ask("entries")).map((entry) => ({ entry }));
    } catch (failure) {
      this.failure = reason(failure);
    }
    if (this.revision.isOutdated) return;
    editor.clearUnderlines(this.items?.length ?? 0);
    onProgress();
    for (let item = this.#next(); item; item = this.#next()) {
      try {
        item.assessment = await this.revision.ask("assessment", item.entry.index);
      } catch (failure) {
        item.failure = reason(failure);
      }
      if (this.revision.isOutdated) return;
      editor.underline(item.entry.index, item.assessment?.findings ?? []);
      onProgress();
    }
  }

  #next() {
    return [this.current, ...(this.items ?? [])].find((item) => item && !item.assessment && !item.failure);
  }
}
