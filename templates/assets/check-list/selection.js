// The visitor's files and answers. They live in this page's memory alone.

/** @import { Chosen, Content, Given, Role, Sorted } from "./types.js" */

export class Selection {
  /** @type {Chosen[]} */
  files = [];
  /** Files that have not been told apart yet. @type {Content[]} */
  arrived = [];
  /** @type {Given[]} */
  answers = [];
  isExample = false;

  /** @param {Role | null} role */
  with(role) {
    return this.files.filter((file) => file.role === role);
  }

  /** Two files of one name, from two folders, must both be checked. @param {Content[]} contents */
  receive(contents, isExample = false) {
    if (isExample || this.isExample) this.clear();
    this.isExample = isExample;
    this.arrived = this.arrived.filter((each) => !contents.some(({ name }) => name === each.name));
    for (const { name, bytes } of contents) {
      let own = name;
      for (let copy = 2; this.arrived.some((each) => each.name === own); copy += 1) own = `(${copy}) ${name}`;
      this.arrived.push({ name: own, bytes });
    }
  }

  /**
   * New lists take the place of earlier ones, with whatever else comes with them: a corrected list is often saved
   * under a new name. A decision alone is added, since it may be an amendment.
   * @param {Record<string, Sorted>} found By name, what each file that has arrived turned out to be.
   */
  place(found) {
    const sorted = this.arrived.map((content) => {
      const { role = null, is_scan = false } = found[content.name] ?? {};
      return { ...content, role, is_scan, isAsked: role === null };
    });
    const roles = new Set(sorted.map((file) => file.role));
    /** @param {Chosen} file */
    const isReplaced = (file) =>
      sorted.some(({ name }) => name === file.name) ||
      (roles.has(file.role) && (roles.has("list") || file.role === "guide"));
    this.arrived = [];
    this.files = [...this.files.filter((file) => !isReplaced(file)), ...sorted];
    // A guide that was downloaded from here already has the answers.
    if (roles.has("guide")) this.answers = [];
    this.forgetStrayAnswers();
  }

  /** @param {string} name */
  remove(name) {
    this.files = this.files.filter((file) => file.name !== name);
    this.arrived = this.arrived.filter((file) => file.name !== name);
    this.forgetStrayAnswers();
  }

  clear() {
    Object.assign(this, { files: [], arrived: [], answers: [], isExample: false });
  }

  forgetStrayAnswers() {
    this.answers = this.answers.filter((answer) => this.with("list").some(({ name }) => name === answer.file));
  }
}
