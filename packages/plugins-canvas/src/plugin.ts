import { definePlugin, type Plugin } from "@ruiby/kernel";
import { canvas } from "./canvas.js";
import { plot } from "./plot/plot.js";

/** The words `canvas` and `plot`. They work on the bare kernel, and follow DynVars where a binder is provided. */
export const canvasPlugin: Plugin = definePlugin({ name: "canvas", isDefault: true, words: [canvas, plot] });
