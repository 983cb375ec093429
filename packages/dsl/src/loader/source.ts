// How a program's source is read. The loader and `ruiby pack` must agree on it.
import { readFile } from "node:fs/promises";
import type { TransformFailure } from "esbuild";

const ENCODINGS: Record<string, string | undefined> = { fffe: "utf-16le", feff: "utf-16be" };

/** An error whose message says all. The code survives the way to the main thread, which a class would not. */
function badSource(message: string): SyntaxError {
  return Object.assign(new SyntaxError(message), { code: "RUIBY_BAD_SOURCE" });
}

/** What a TypeScript author may mean by a relative import that names no file. */
export function alternativesTo(specifier: string): string[] {
  if (!/^(\.|\/|file:)/.test(specifier)) return [];
  if (/\.[cm]?js$/.test(specifier)) return [specifier.replace(/js$/, "ts")];
  return [".ts", ".js", "/index.ts", "/index.js"].map((ending) => specifier + ending);
}

/** A module's text. Node itself would read a legacy code page as UTF-8, and show the wrong letters without a word. */
export async function readSource(file: string): Promise<{ text: string; isUtf8: boolean }> {
  const bytes = await readFile(file);
  const encoding = ENCODINGS[bytes.toString("hex", 0, 2)];
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), isUtf8: !encoding };
  } catch {
    throw badSource(`${file} is not UTF-8 text. Save it as UTF-8.`);
  }
}

/** TypeScript as an ES module for this Node. */
export async function compile(text: string, file: string, sourcemap: "inline" | false): Promise<string> {
  if (file.endsWith(".cts"))
    throw badSource(`${file} is CommonJS TypeScript, which needs a build. Make it a .ts file.`);
  const { transform, formatMessages } = await import("esbuild");
  try {
    const { code } = await transform(text, {
      loader: "ts",
      format: "esm",
      target: `node${process.versions.node}`,
      sourcefile: file,
      sourcemap,
      tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    });
    return code;
  } catch (failure) {
    const messages = await formatMessages((failure as TransformFailure).errors ?? [], { kind: "error", color: false });
    const marked = messages.map((message) => message.replace(/^\S+ \[ERROR\] /, "")).join("");
    throw marked ? badSource(marked.trimEnd()) : failure;
  }
}
