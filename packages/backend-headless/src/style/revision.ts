/** Golden images record it. Raise the last number when a change in the kernel's theme or in a widget alters pixels. */
export const THEME_VERSION: string = "GTK 4.8 Default, revision 2";
