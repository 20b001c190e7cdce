// The licences of the packages that are bundled, which must travel with every copy.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

/** One notice for each package that any of these files belongs to. */
export function noticesFor(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => file.match(PACKAGE_FOLDER) ?? []));
  const notices = [...new Set([...folders].map(packageNotice))].sort();
  return ["paramtree contains the following works, under these licences.\n", ...notices].join("");
}

export function notice(title: string, text: string): string {
  return `\n${"=".repeat(80)}\n${title}\n\n${text.trim()}\n`;
}

function packageNotice(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8");
  const manifest: Manifest = JSON.parse(read("package.json"));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map(read);
  return notice(`${manifest.name} ${manifest.version}`, texts.join("\n") || declared(manifest));
}

/** A few packages name their licence but ship no copy of it. Only MIT's text is at hand. */
function declared({ name, license, author }: Manifest): string {
  const holder = typeof author === "object" ? author.name : author;
  if (license !== "MIT" || !holder) throw new Error(`${name} is bundled but has no licence file`);
  return readFileSync("LICENSE", "utf8").replace(/^Copyright .*/m, `Copyright (c) ${holder}`);
}
