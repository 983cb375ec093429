// The text of this function is copied into each module that `precompile` writes, so it can import nothing.

/** What a CommonJS file exports, from the bytecode beside it if that fits. `undefined` if there is no such file. */
export function loadPrecompiled(url) {
  const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
  const { Script } = process.getBuiltinModule("node:vm");
  const filename = process.getBuiltinModule("node:url").fileURLToPath(url);
  if (!existsSync(filename)) return undefined;
  const source = readFileSync(filename);
  const saved = existsSync(`${filename}.v8`) ? readFileSync(`${filename}.v8`) : Buffer.alloc(0);
  // V8 checks its version and flags, but not the platform, and the source only by length. So the file starts with both.
  const head = Buffer.concat([Buffer.from(`${process.version} ${process.platform} ${process.arch}\n`), source]);
  const cachedData = head.equals(saved.subarray(0, head.length)) ? saved.subarray(head.length) : undefined;
  const code = source.toString();
  let run = new Script(`(function (module) {${code}})`, { filename, cachedData }).runInThisContext();
  // oxlint-disable-next-line no-implied-eval -- Only this reaches the context that some test runners load modules in.
  if (!(run instanceof Function)) run = new Function("module", code);
  const module = {};
  run(module);
  return module.exports;
}
