export { registerTypeScript } from "./register.js";
export { alternativesTo, compile, readSource } from "./source.js";
