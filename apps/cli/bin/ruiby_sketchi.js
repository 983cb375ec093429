#!/usr/bin/env node
import { main } from "../dist/main.js";

await main(["sketchi", ...process.argv.slice(2)]);
