import { app } from "@ruiby/dsl";
import { GALLERY_WINDOW, gallery } from "./gallery.js";

await app(GALLERY_WINDOW, gallery);
