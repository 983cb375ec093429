import Module from "node:module";

// Node has it from 22.8. It serves only what loads after this call, which is why the import below is not static.
Module.enableCompileCache?.();

export const { main } = await import("../dist/main.js");
