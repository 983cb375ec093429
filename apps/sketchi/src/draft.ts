import { basename, resolve } from "node:path";
import { TextFile, ask, askFileToRead, askFileToWrite, batch, computed, error, makeStockDynObject } from "@ruiby/dsl";

/** Sketches share this stock, so it is a name that none would choose. */
const STOCK_ID = "sketchi:draft";

const WELCOME = `// Change anything: the preview follows.
const name = new DynVar("world");
const size = new DynVar(20);

flowi(() => {
  labeli("Name");
  entry(name);
});
sloti(islider(size, { min: 8, max: 40 }));
label(name.map((text) => \`Hello, \${text}\`), {
  font: size.map((points) => \`bold \${points}\`),
  fg: "#1c71d8",
});
buttoni("Greet", () => alert(name.value));
`;

/** The text that is being edited, kept in stock, and the file that it belongs to. */
export class Draft {
  /** `saved` is the text as it was last opened or saved. `origin` is where its imports start, such as an example. */
  readonly #stock = makeStockDynObject(STOCK_ID, { text: WELCOME, saved: WELCOME, file: "", origin: "" });
  readonly text = this.#stock.text;
  readonly isChanged = computed(() => this.text.value !== this.#stock.saved.value);
  readonly name = computed(() => (basename(this.#stock.file.value) || "Untitled") + (this.isChanged.value ? " •" : ""));

  get origin(): string {
    return this.#stock.origin.value || resolve("sketch.ts");
  }

  startNew(): Promise<void> {
    return this.#replace(() => "", "", "");
  }

  async open(path?: string): Promise<void> {
    const chosen = path ?? (await askFileToRead(this.#stock.file.value));
    if (chosen) await this.#replace(() => new TextFile(chosen).text, resolve(chosen), resolve(chosen));
  }

  /** An example becomes an untitled draft, so that saving never changes it. */
  openExample(path: string): Promise<void> {
    return this.#replace(() => new TextFile(path).text, "", path);
  }

  async save(): Promise<void> {
    const { file, saved } = this.#stock;
    if (!file.value) return this.saveAs();
    await this.#write(
      file.value,
      (onDisk) =>
        ["", saved.value].includes(onDisk) ||
        ask(`Another program has changed "${file.value}". Replace its changes with yours?`),
    );
  }

  async saveAs(): Promise<void> {
    const path = await askFileToWrite(this.#stock.file.value || "sketch.ts");
    if (path) await this.#write(resolve(path), () => true);
  }

  async #write(path: string, mayReplace: (onDisk: string) => boolean | Promise<boolean>): Promise<void> {
    try {
      const file = new TextFile(path);
      if (!(await mayReplace(file.text))) return;
      const text = this.text.value;
      await file.save(text);
      this.#belongTo(path, path, text);
    } catch (failure) {
      await error(failure as Error);
    }
  }

  async #replace(read: () => string, file: string, origin: string): Promise<void> {
    try {
      const text = read();
      if (this.isChanged.value && !(await ask("The draft has changes that are not in a file. Replace it?"))) return;
      batch(() => this.#belongTo(file, origin, (this.text.value = text)));
    } catch (failure) {
      await error(failure as Error);
    }
  }

  #belongTo(file: string, origin: string, saved: string): void {
    this.#stock.file.value = file;
    this.#stock.origin.value = origin;
    this.#stock.saved.value = saved;
  }
}
