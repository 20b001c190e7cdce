import { join, resolve } from "node:path";
import { statOf } from "../../../../system/paths.ts";
import { cachedByFiles, type Source } from "../../source.ts";
import {
  captures,
  listAt,
  offerNames,
  offerWords,
  tableAt,
  textAt,
  textsAt,
  valueAt,
} from "../manifest.ts";
import { type Crate, cratesMeant, dependenciesOf, nameOf, workspaceFor } from "./workspace.ts";

/** For each kind of target: where cargo finds them by itself, and the key that stops it. */
const DISCOVERY = {
  bin: ["src/bin", "autobins"],
  example: ["examples", "autoexamples"],
  test: ["tests", "autotests"],
  bench: ["benches", "autobenches"],
} as const;

type Target = readonly [name: string, path: string];

const targetsIn = cachedByFiles((files, folder: string) =>
  files
    .names(folder)
    .filter((name) => name[0] !== ".")
    .flatMap((name): Target[] => {
      const path = join(folder, name);
      if (name.endsWith(".rs")) return [[name.slice(0, -".rs".length), path]];
      return files.names(path).includes("main.rs") ? [[name, join(path, "main.rs")]] : [];
    }),
);

function targetsOf(crate: Crate, kind: keyof typeof DISCOVERY): string[] {
  const { folder, manifest } = crate;
  const [place, key] = DISCOVERY[kind];
  const declared = listAt(manifest, kind);
  const names = declared.flatMap((target) => textAt(target, "name") ?? []);
  // In the first edition, to declare one target of a kind is to declare them all.
  const isFirstEdition = (valueAt(manifest, "package", "edition") ?? "2015") === "2015";
  if (!(valueAt(manifest, "package", key) ?? !(isFirstEdition && names.length > 0))) return names;

  const main = join(folder, "src/main.rs");
  const own: Target[] = kind === "bin" && statOf(main) ? [[nameOf(crate), main]] : [];
  const taken = new Set(declared.map((it) => resolve(folder, textAt(it, "path") ?? ".")));
  const found = [...own, ...targetsIn(join(folder, place))].filter(([, path]) => !taken.has(path));
  return [...names, ...found.map(([name]) => name)];
}

const targets =
  (kind: keyof typeof DISCOVERY): Source =>
  (request) =>
    offerWords(cratesMeant(request).flatMap((crate) => targetsOf(crate, kind)));

export const cargoBinaries: Source = targets("bin");
export const cargoExamples: Source = targets("example");
export const cargoTests: Source = targets("test");
export const cargoBenches: Source = targets("bench");

/** One word may list several, parted by commas or spaces. */
export const cargoFeatures: Source = (request) => {
  const [, stem = "", member] = /^((?:.*[, ])?(?:([^/]+)\/)?)/.exec(request.word) ?? [];
  const crates = member
    ? (workspaceFor(request)?.members ?? []).filter((crate) => nameOf(crate) === member)
    : cratesMeant(request);
  const features = crates.flatMap(featuresOf);
  return { ...offerNames(features.filter(([name]) => !stem.split(/[, ]/).includes(name))), stem };
};

function featuresOf(crate: Crate): (readonly [string, string])[] {
  const table = tableAt(crate.manifest, "features");
  const declared = Object.keys(table).map((name) => [name, textsAt(table, name)] as const);
  const enabled = new Set(declared.flatMap(([, others]) => others));
  // An optional dependency is a feature too, unless some feature names it with `dep:`.
  const implied = dependenciesOf(crate)
    .filter(([name, details]) => valueAt(details, "optional") && !enabled.has(`dep:${name}`))
    .map(([name]) => [name, "optional dependency"] as const);
  return [...declared.map(([name, others]) => [name, others.join(", ")] as const), ...implied];
}

export const cargoPackages: Source = (request) =>
  offerNames(
    (workspaceFor(request)?.members ?? []).map((crate) => [
      nameOf(crate),
      textAt(crate.manifest, "package", "description"),
    ]),
  );

const lockedIn = cachedByFiles((files, path: string) =>
  captures(files.text(path), /^name = "(.*)"/gm),
);

/** Those in Cargo.toml; but for `remove`, also the indirect ones in Cargo.lock. */
export const cargoDependencies: Source = (request) => {
  const direct = cratesMeant(request)
    .flatMap(dependenciesOf)
    .map(([name, it]) => [name, typeof it === "string" ? it : textAt(it, "version")] as const);
  const root = workspaceFor(request)?.root;
  if (!root || request.line.commands[0] === "remove") return offerNames(direct);
  const locked = lockedIn(join(root.folder, "Cargo.lock"));
  return offerNames([...direct, ...locked.map((name) => [name] as const)]);
};

export const cargoProfiles: Source = (request) => {
  const own = Object.keys(tableAt(workspaceFor(request)?.root.manifest, "profile"));
  return offerWords(["dev", "release", "test", "bench", ...own]);
};
