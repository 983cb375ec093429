#!/usr/bin/env node
import { main } from "./start.js";

await main(["demo", ...process.argv.slice(2)]);
