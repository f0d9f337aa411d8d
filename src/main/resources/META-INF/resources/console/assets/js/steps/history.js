// Fetches a job's steps a stretch at a time, since a full history has no bound.
import { call } from '../lib/api.js';

const STEPS_A_FETCH = 1000;
/** Enough for any history that was thinned. */
const FETCHES_AT_ONCE = 11;

export class History {
  /** @type {Api.Step[]} */
  steps = [];
  total = 0;
  thinned = false;
  /** Whether more steps are on their way without being asked for. */
  loading = false;
  #path;
  /** @type {number | null} */
  #next = 0;

  /** @param {string} jobId */
  constructor(jobId) {
    this.#path = `/v1/jobs/${jobId}/iterations`;
  }

  get complete() {
    return this.#next == null;
  }

  /** Adds the next stretch, and calls `onGrowth` after each part of it. @param {() => void} onGrowth */
  async extend(onGrowth) {
    for (let k = 0; k < FETCHES_AT_ONCE && !this.complete; k++) {
      this.loading = false;
      /** @type {Api.StepPage} */
      const page = await call(`${this.#path}?after=${this.#next}&limit=${STEPS_A_FETCH}`);
      this.steps.push(...page.items);
      this.total = page.total;
      this.thinned = page.thinned;
      this.#next = page.next;
      this.loading = !this.complete && k + 1 < FETCHES_AT_ONCE;
      onGrowth();
    }
  }

  /** The position of the step whose index is nearest to this one. @param {number} index */
  nearest(index) {
    const after = this.steps.findIndex((step) => step.index >= index);
    if (after < 0) return this.steps.length - 1;
    return after > 0 && index - this.steps[after - 1].index < this.steps[after].index - index ? after - 1 : after;
  }
}
