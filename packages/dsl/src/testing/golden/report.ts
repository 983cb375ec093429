import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { replaceFile, reviewFiles } from "./files.js";
import { reportPage, type Failure } from "./report-page.js";

/**
 * The page that shows every golden which failed when it was last compared. Each failure is a file of its own, so
 * workers and shards add to one page with no process to lead them, and users have nothing to configure.
 */
export class Report {
  readonly page: string;
  readonly #records: string;

  constructor(folder: string = process.env.RUIBY_GOLDEN_REPORT || "golden-report") {
    this.page = resolve(folder, "index.html");
    this.#records = resolve(folder, ".failures");
  }

  add(failure: Failure): void {
    replaceFile(this.#recordOf(failure.file), JSON.stringify(failure));
    this.#refresh();
  }

  remove(golden: string): void {
    const record = this.#recordOf(golden);
    if (!existsSync(record)) return;
    rmSync(record, { force: true });
    this.#refresh();
  }

  /** Forgets what an earlier run of a test file left, and what has been dealt with by hand since. */
  startTestFile(testFile: string): void {
    const isStale = ({ file, test }: Failure): boolean =>
      !existsSync(reviewFiles(file).actual) ||
      (test !== undefined && (test.file === testFile || !existsSync(test.file)));
    const stale = this.#parse(this.#read()).filter(isStale);
    for (const { file } of stale) rmSync(this.#recordOf(file), { force: true });
    if (stale.length > 0) this.#refresh();
  }

  /** Makes the page show exactly these failures. With none, there is no page. */
  show(failures: readonly Failure[]): void {
    if (failures.length > 0) replaceFile(this.page, reportPage(failures));
    else rmSync(this.page, { force: true });
  }

  /** Whoever writes the page last has looked again afterwards, so a slow writer never hides a newer failure. */
  #refresh(): void {
    let shown: string[] | undefined;
    for (let now = this.#read(); !shown || !isSameList(shown, now); now = this.#read()) {
      shown = now;
      this.show(this.#parse(shown));
    }
  }

  #recordOf(golden: string): string {
    return join(this.#records, `${createHash("sha256").update(golden).digest("hex").slice(0, 24)}.json`);
  }

  #read(): string[] {
    const names = existsSync(this.#records) ? readdirSync(this.#records).filter((name) => name.endsWith(".json")) : [];
    return names.sort().flatMap((name) => {
      try {
        return [readFileSync(join(this.#records, name), "utf8")];
      } catch {
        // Another worker has just removed it.
        return [];
      }
    });
  }

  #parse(records: readonly string[]): Failure[] {
    return records.flatMap((record) => {
      try {
        return [JSON.parse(record) as Failure];
      } catch {
        // The report is a convenience: a damaged record must not fail other tests.
        return [];
      }
    });
  }
}

function isSameList(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
