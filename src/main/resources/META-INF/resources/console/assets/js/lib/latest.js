// Work of which only the latest counts.

export class Latest {
  #stop = new AbortController();

  /** Gives up the work under way, and returns the signal of the next. */
  restart() {
    this.#stop.abort();
    this.#stop = new AbortController();
    return this.#stop.signal;
  }
}
