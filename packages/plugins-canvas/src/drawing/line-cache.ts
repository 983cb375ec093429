/** The wrapped texts of this frame and the one before. To wrap a text costs many times what it costs to draw it. */
export class LineCache {
  #before = new Map<string, readonly string[]>();
  #now = new Map<string, readonly string[]>();

  startFrame(): void {
    if (this.#now.size + this.#before.size > 0) [this.#before, this.#now] = [this.#now, new Map()];
  }

  get(key: string, wrap: () => readonly string[]): readonly string[] {
    const lines = this.#now.get(key) ?? this.#before.get(key) ?? wrap();
    this.#now.set(key, lines);
    return lines;
  }
}
