export { runSketchi } from "./sketchi.js";
