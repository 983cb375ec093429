// Importing this first lets Skia scan the system's fonts while the rest of a program loads.
import { loadSkia } from "./paint/load-skia.js";

try {
  if (!/^(?:gtk|web)$/i.test(process.env.RUIBY_BACKEND?.trim() ?? "")) loadSkia();
} catch {
  // The backend tries again if it is used, and then says what is wrong.
}
