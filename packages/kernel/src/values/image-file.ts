/** Whether a name is that of a picture's file, and not of an icon. */
export const isImageFile = (name: string): boolean => /\.(?:png|jpe?g|svgz?|gif|webp|bmp|ico)$/i.test(name);
