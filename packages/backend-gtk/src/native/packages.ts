/** The package managers that remedies are given for. */
export type PackageManager = "apt" | "dnf" | "pacman";

/** The system packages that supply each thing that the backend uses. */
export const PACKAGES = {
  compiler: {
    apt: "build-essential pkg-config python3 libgirepository1.0-dev libcairo2-dev",
    dnf: "gcc-c++ make python3 gobject-introspection-devel cairo-gobject-devel",
    pacman: "base-devel python gobject-introspection cairo",
  },
  gtk: {
    apt: "gir1.2-gtk-4.0 gir1.2-girepository-2.0 libharfbuzz-gobject0",
    dnf: "gtk4 gobject-introspection",
    pacman: "gtk4 gobject-introspection-runtime",
  },
  svg: { apt: "librsvg2-common", dnf: "librsvg2", pacman: "librsvg" },
  source: { apt: "gir1.2-gtksource-5", dnf: "gtksourceview5", pacman: "gtksourceview5" },
  video: {
    apt: "libgtk-4-media-gstreamer gstreamer1.0-plugins-base gstreamer1.0-plugins-good",
    dnf: "gstreamer1-plugins-base gstreamer1-plugins-good",
    pacman: "gst-plugins-base gst-plugins-good",
  },
  codecs: { apt: "gstreamer1.0-libav", dnf: "gstreamer1-plugin-libav", pacman: "gst-libav" },
  xvfb: { apt: "xvfb", dnf: "xorg-x11-server-Xvfb", pacman: "xorg-server-xvfb" },
  xtest: { apt: "libxtst6", dnf: "libXtst", pacman: "libxtst" },
} satisfies Record<string, Record<PackageManager, string>>;

/** A thing that system packages supply. */
export type Supply = keyof typeof PACKAGES;

const COMMANDS: Record<PackageManager, string> = {
  apt: "On Debian or Ubuntu: sudo apt install",
  dnf: "On Fedora: sudo dnf install",
  pacman: "On Arch: sudo pacman -S --needed",
};

/** The packages that supply some things, for one manager. */
export const packagesOf = (supplies: readonly Supply[], manager: PackageManager): string[] => [
  ...new Set(supplies.flatMap((supply) => PACKAGES[supply][manager].split(" "))),
];

/** The commands that install some things, a line for each package manager. */
export function installAdvice(supplies: readonly Supply[]): string {
  const managers = Object.keys(COMMANDS) as PackageManager[];
  return managers.map((manager) => `${COMMANDS[manager]} ${packagesOf(supplies, manager).join(" ")}`).join("\n");
}
