export { createBackend } from "./backend.js";
export { headlessPeer, type ControlState, type HeadlessPeerParts } from "./outside-peer.js";
