export { GALLERY_WINDOW, gallery, galleryPages } from "./gallery.js";
