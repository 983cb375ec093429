// Writes the text of docs/words.md. test/reference.test.ts keeps the file equal to it, and draws its pictures.
import { basename } from "node:path";
import { Declarations } from "./signatures.mjs";
import { GROUPS } from "./word-docs.mjs";

const INTRODUCTION = `<!-- Made from the doc comments by \`npm run docs\`. -->

# Words

All come from \`@ruiby/dsl\`. Each example is the body of an app, and each picture is that example drawn headless.

- A word adds its widget to the container that is being built, and returns a handle.
- \`options\` may be left out before a callback or a builder.
- \`Value<T>\` is a \`T\`, or a DynVar of one: two-way where the user can edit it, and one-way otherwise.
- \`Text\` is a string, number, boolean, date, \`null\` or \`undefined\`. It always shows as it is, and a date as
  \`2025-01-15\`, with its time unless that is midnight.
- A callback runs once for each change by the user, and never for a write from code.
- Widgets share their container's spare room, except those of words that end in \`i\`.
`;

const UNSEEN_GROUPS = ["Windows", "Desktop", "Time", "Stock"];
const UNSEEN_FILES = ["choosers", "require"];
const UNSEEN_WORDS = ["addIconSet", "exe"];

/** Whether a word shows something, and so gets a picture. */
export function isVisible({ name, group, file }) {
  return (
    !UNSEEN_GROUPS.includes(group) && !UNSEEN_FILES.includes(basename(file, ".ts")) && !UNSEEN_WORDS.includes(name)
  );
}

const anchor = (name) => `[${name}](#${name.toLowerCase()})`;
const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;
const typesIn = (text) =>
  text.match(/\b(?:[A-Z]\w*)?(?:Options|Handle|Handlers|Result|Row|Choices|Timer|Drawn|Job)\b/g) ?? [];

function wordSection(word, calls) {
  const types = [...new Set(calls.flatMap(typesIn))];
  return [
    `### ${word.name}`,
    calls.map((call) => `\`${call}\``).join("\\\n"),
    word.summary + (types.length > 0 ? ` See ${types.map(anchor).join(", ")}.` : ""),
    `\`\`\`ts body\n${word.example}\n\`\`\``,
    ...(isVisible(word) ? [`![${word.name}](images/words/${word.name}.png)`] : []),
  ].join("\n\n");
}

/** A section for each of these types, and for each that they mention in turn. */
function typeSections(declarations, names) {
  const sections = new Map();
  const queue = new Set(names);
  for (const name of queue) {
    const { alias, parents, members = [] } = declarations.describe(name);
    const base = alias ?? parents;
    const mentioned = typesIn([base ?? "", ...members.map(({ member }) => member)].join(" "));
    for (const other of mentioned) queue.add(other);
    const links = [...new Set(typesIn(base ?? ""))].map(anchor).join(", ");
    const rows = members.map(({ member, doc }) => `| ${code(member)} | ${doc} |`);
    const parts = [
      `### ${name}`,
      base && `${alias ? "Is" : "Extends"} \`${base}\`.${links ? ` See ${links}.` : ""}`,
      rows.length > 0 && ["| Member | |", "|---|---|", ...rows].join("\n"),
    ];
    sections.set(name, parts.filter(Boolean).join("\n\n"));
  }
  return [...sections.keys()].sort((a, b) => a.localeCompare(b, "en")).map((name) => sections.get(name));
}

export function referenceText(words) {
  const declarations = new Declarations();
  const calls = new Map(words.map(({ name }) => [name, declarations.callsOf(name)]));
  const inGroup = (title) => words.filter(({ group }) => group === title);
  const titles = Object.keys(GROUPS);
  const index = titles.map(
    (title) =>
      `| ${title} | ${inGroup(title)
        .map(({ name }) => anchor(name))
        .join(" ")} |`,
  );
  const parts = [
    INTRODUCTION.trimEnd(),
    ["| Group | Words |", "|---|---|", ...index].join("\n"),
    ...titles.flatMap((title) => [
      `## ${title} words`,
      ...inGroup(title).map((word) => wordSection(word, calls.get(word.name))),
    ]),
    "## Options and handles",
    ...typeSections(declarations, [...calls.values()].flat().flatMap(typesIn)),
  ];
  return `${parts.join("\n\n")}\n`;
}
