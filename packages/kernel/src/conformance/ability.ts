/**
 * What a backend may declare that it lacks, because it cannot be seen from outside.
 *
 * - `layout`: sizes and positions in pixels, by GTK's rules
 * - `pointer`: clicks, drags and the wheel
 * - `keyboard`: keys, typing and the order of Tab
 * - `editing`: a caret and a selection in text
 */
export type Ability = "layout" | "pointer" | "keyboard" | "editing";

/** Ends a case that needs something which the backend does not have. */
export class Unsupported extends Error {}
