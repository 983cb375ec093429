// node scripts/with-gtk.mjs 4.22 COMMAND...: runs a command on another version of GTK.
import { gtkEnvironment } from "./setup/conda.mjs";
import { run } from "./setup/shell.mjs";

const [version, command, ...args] = process.argv.slice(2);
if (!command) {
  console.error("Usage: node scripts/with-gtk.mjs VERSION COMMAND [ARGUMENT...]");
  process.exit(2);
}
process.exit(run(command, args, gtkEnvironment(version)) ? 0 : 1);
