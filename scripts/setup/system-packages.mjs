import { createInterface } from "node:readline/promises";
import { capture, run } from "./shell.mjs";

const names = (text) => text.trim().split(/\s+/);

/** What node-gtk is compiled with and against, and what the words use at run time. */
export const APP_PACKAGES = names(`
  build-essential pkg-config python3 libgirepository1.0-dev libcairo2-dev gir1.2-gtk-4.0 libharfbuzz-gobject0
  librsvg2-common adwaita-icon-theme fonts-dejavu-core gir1.2-gtksource-5 procps
  libgtk-4-media-gstreamer gstreamer1.0-plugins-base gstreamer1.0-plugins-good`);

export const TEST_PACKAGES = [
  ...APP_PACKAGES,
  ...names("xvfb xauth xdotool openbox dbus-x11 gstreamer1.0-tools chromium desktop-file-utils"),
  ...names("sway weston wtype wl-clipboard at-spi2-core python3-pyatspi python3-gi dunst waybar grim"),
  ...names("fonts-dejavu-extra fonts-cantarell fonts-noto-color-emoji fonts-wqy-microhei"),
];

export const BENCH_PACKAGES = [...TEST_PACKAGES, "gjs"];

function missingOf(packages) {
  const { output } = capture("dpkg-query", ["--show", "--showformat=${db:Status-Status} ${Package}\\n", ...packages]);
  const lines = output.split("\n");
  return packages.filter((name) => !lines.includes(`installed ${name}`));
}

/** Releases differ: newer ones fold GTK's video module into GTK, and Ubuntu has Chromium only as a snap. */
function offeredOf(packages) {
  const isOffered = (name) => /Candidate: (?!\(none\))/.test(capture("apt-cache", ["policy", name]).output);
  // With no package lists yet, nothing is known about any of them.
  return /Packages$/m.test(capture("apt-cache", ["policy"]).output) ? packages.filter(isOffered) : packages;
}

async function userAgrees(question) {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question(`${question} [y/N] `);
  terminal.close();
  return /^y/i.test(answer.trim());
}

/** Installs the missing packages as root. Anyone else is asked, or is given the command. */
export async function ensureSystemPackages(packages) {
  if (!capture("apt-get", ["--version"]).ok) {
    console.log(
      `This is not Debian or Ubuntu. For GTK, install your system's equivalents of:\n  ${packages.join(" ")}`,
    );
    return;
  }
  const missing = offeredOf(missingOf(packages));
  if (missing.length === 0) return;
  const install = ["install", "-y", "--no-install-recommends"];
  const command = `sudo apt-get update && sudo apt-get ${[...install, ...missing].join(" ")}`;
  const isRoot = process.getuid() === 0;
  console.log(`\n== System packages are missing. ${isRoot ? "Installing them" : "This installs them"}:\n  ${command}`);
  if (!isRoot && !(await userAgrees("Run it now?"))) return;

  const aptGet = (...args) => {
    const [program, ...rest] = [
      ...(isRoot ? [] : ["sudo"]),
      "env",
      "DEBIAN_FRONTEND=noninteractive",
      "apt-get",
      "-qq",
      "-o",
      "DPkg::Lock::Timeout=300",
      ...args,
    ];
    return run(program, rest);
  };
  aptGet("update");
  if (!aptGet(...install, ...offeredOf(missing))) console.error("The system packages could not be installed.");
}
