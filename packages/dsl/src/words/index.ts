// Every value that is exported here is a word: the plugin registers them all.
export * from "./boxes.js";
export { button, buttoni, buttonIconText, colorChoice, htoolbar, toolbarButton, toolbarSeparator } from "./buttons.js";
export type { ButtonArguments, ButtonHandle, ButtonOptions } from "./buttons.js";
export * from "./change.js";
export * from "./choosers.js";
export * from "./combo.js";
export type { BoxArguments, BoxHandle, BoxOptions } from "./container.js";
export { alert, ask, dialog, error, panel, prompt, type DialogBuilder, type DialogOptions } from "./dialogs.js";
export { entry, sourceEditor, textArea } from "./entries.js";
export type {
  EntryHandle,
  EntryOptions,
  EntryWord,
  SourceEditorOptions,
  TextAreaHandle,
  TextAreaOptions,
} from "./entries.js";
export { regular, separator, slot, sloti, space, spacei, spacing, type Placed } from "./in-a-box.js";
export { clickable, label, labelClickable, labeli, type LabelHandle, type LabelOptions } from "./labels.js";
export * from "./log.js";
export * from "./numbers.js";
export { addIconSet, icon, iconNames, image, type PictureOptions } from "./pictures.js";
export * from "./progress.js";
export * from "./style.js";
export { thread, type Job, type ThreadOptions } from "../threads/thread.js";
export * from "./time.js";
export * from "./toggles.js";
export * from "./windows.js";
export * from "./accordion.js";
export * from "./calendar.js";
export * from "./edit.js";
export * from "./expander.js";
export * from "./forms.js";
export * from "./menus.js";
export * from "./notebook.js";
export * from "./paned.js";
export * from "./properties.js";
export * from "./require.js";
export * from "./rows.js";
export * from "./table.js";
export * from "./terminal.js";
export * from "./video.js";
export * from "./script.js";
