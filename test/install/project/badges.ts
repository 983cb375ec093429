import { labeli } from "@ruiby/dsl";
import { currentApp, definePlugin, defineWord } from "@ruiby/kernel";

// currentApp() finds the app only if this kernel is the one that the words use.
export const badge = defineWord("badge", (text: string) => labeli(`${text} on ${currentApp().backend.name}`));
export const badges = definePlugin({ name: "badges", requires: ["binding"], words: [badge] });
