#!/usr/bin/env node
import { main } from "../dist/main.js";

await main(["demo", ...process.argv.slice(2)]);
