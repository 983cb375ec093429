import { cFunctions } from "../native/ffi.js";

const c = cFunctions([
  "void* FcConfigCreate()",
  "int FcConfigParseAndLoadFromMemory(void*, str, int)",
  "int FcConfigParseAndLoad(void*, str, int)",
  "int FcConfigSetCurrent(void*)",
  "void FcConfigDestroy(void*)",
]);

const FAMILIES = { Sans: "Sans", "sans-serif": "Sans", serif: "Serif", monospace: "Sans Mono" };

/** Makes the generic families mean DejaVu, as they do on headless. Each distribution has its own favourites. */
export function useTestFonts(): void {
  const rules = Object.entries(FAMILIES).map(
    ([generic, name]) => `<alias><family>${generic}</family><prefer><family>DejaVu ${name}</family></prefer></alias>`,
  );
  const config = c.FcConfigCreate();
  // The earlier rule wins, so the system's come second.
  c.FcConfigParseAndLoadFromMemory(config, `<fontconfig>${rules.join("")}</fontconfig>`, 1);
  if (c.FcConfigParseAndLoad(config, null, 0)) c.FcConfigSetCurrent(config);
  c.FcConfigDestroy(config);
}
