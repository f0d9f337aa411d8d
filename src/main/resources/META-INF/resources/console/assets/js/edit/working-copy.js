// The request that is being edited, with what it was before each change.
import { Change, parse } from './json.js';

const UNDO_STEPS = 200;
/** The steps to undo and to redo are saved as whole requests, up to this many characters each way. */
const SAVED_LENGTH = 1_000_000;

/** @typedef {{request?: JsonObject, json?: string, spot: Spot}} Step one that was loaded has only its JSON */

export class WorkingCopy {
  /** @param {JsonObject} request @param {SavedSteps | undefined} steps @param {() => void} onChange */
  constructor(request, steps, onChange) {
    /** @type {Step[]} */
    this.past = steps?.past ?? [];
    /** @type {Step[]} */
    this.future = steps?.future ?? [];
    this.request = request;
    this.json = JSON.stringify(request);
    this.onChange = onChange;
  }

  /**
   * Makes one step, which is undone as a whole.
   * @template T
   * @param {Spot} spot where it was made
   * @param {(change: Change) => T} work
   */
  apply(spot, work) {
    const change = new Change(this.request);
    const result = work(change);
    if (change.request !== this.request) {
      this.past = [...this.past.slice(1 - UNDO_STEPS), this.#step(spot)];
      this.future = [];
      this.#become(change.request);
    }
    return result;
  }

  /** Completes the last step, and says whether there was anything to do. @param {(change: Change) => void} work */
  amend(work) {
    const change = new Change(this.request);
    work(change);
    if (change.request !== change.before) this.#become(change.request);
    return change.request !== change.before;
  }

  /** Undoes or redoes a step, and returns where it was made. @param {boolean} back */
  travel(back) {
    const [from, to] = back ? [this.past, this.future] : [this.future, this.past];
    const step = from.pop();
    if (!step) return null;
    to.push(this.#step(step.spot));
    this.#become(step.request ?? /** @type {JsonObject} */ (parse(step.json ?? '')));
    return step.spot;
  }

  /** @returns {SavedSteps} */
  get savedSteps() {
    /** @param {Step[]} steps */
    const nearest = (steps) => {
      let room = SAVED_LENGTH;
      const firstLeftOut = steps.findLastIndex(({ json }) => {
        room -= json?.length ?? Infinity;
        return room < 0;
      });
      return steps.slice(firstLeftOut + 1).map(({ json, spot }) => ({ json, spot }));
    };
    return { past: nearest(this.past), future: nearest(this.future) };
  }

  /** @param {Spot} spot */
  #step(spot) {
    return { request: this.request, json: this.json.length <= SAVED_LENGTH ? this.json : undefined, spot };
  }

  /** @param {JsonObject} request */
  #become(request) {
    this.request = request;
    this.json = JSON.stringify(request);
    this.onChange();
  }
}
