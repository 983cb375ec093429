import { setStandardPlugins, type Plugin } from "@ruiby/kernel";
import { canvasPlugin } from "@ruiby/plugins-canvas";
import { bindingPlugin } from "../binding/plugin.js";
import { componentsPlugin } from "../components/plugin.js";
import { persistWithWords } from "../stock/plugin.js";
import { wordsPlugin } from "./words-plugin.js";

/** The plugins that every app has, before its own. */
export const defaultPlugins: readonly Plugin[] = [
  bindingPlugin,
  wordsPlugin,
  componentsPlugin,
  persistWithWords,
  canvasPlugin,
];

setStandardPlugins(defaultPlugins);
