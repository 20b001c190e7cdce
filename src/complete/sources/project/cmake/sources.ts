// CMake's presets, targets and settings, from the source and build folders.
import { dirname, join, resolve } from "node:path";
import { pathAt, statOf } from "../../../../system/paths.ts";
import { cachedByFiles, type Source, type SourceRequest } from "../../source.ts";
import { executables } from "../../system/programs.ts";
import {
  captures,
  listAt,
  offerNames,
  offerWords,
  readData,
  textAt,
  textsAt,
  valueAt,
} from "../manifest.ts";
import { COMMON_SETTINGS, type Setting, SWITCH } from "./settings.ts";

const MAX_FILES = 1000;
const PRESET_FILES = ["CMakePresets.json", "CMakeUserPresets.json"] as const;
const CACHED_AS: Readonly<Record<string, Setting["values"]>> = {
  BOOL: SWITCH,
  PATH: "directories",
  FILEPATH: "files",
};

function sourceFolder(request: SourceRequest): string {
  const { line } = request;
  const named = line.valuesOf("-S").at(-1) ?? line.operands.at(-1);
  // The source is often named last, and from a build folder it is most often `..`.
  const folders = (named ? [named] : [".", ".."]).map((path) => pathAt(path, request));
  return folders.find((folder) => statOf(join(folder, "CMakeLists.txt"))) ?? request.cwd;
}

function buildFolder(request: SourceRequest): string {
  return pathAt(request.line.valuesOf("-B", "--build", "--test-dir").at(-1) ?? ".", request);
}

const presetsIn = cachedByFiles((files, folder: string, kind: string) => {
  const paths = new Set(PRESET_FILES.map((name) => join(folder, name)));
  const presets: unknown[] = [];
  for (const path of paths) {
    const data = readData(files, path, JSON.parse);
    presets.push(...listAt(data, `${kind}Presets`).filter((it) => !valueAt(it, "hidden")));
    if (paths.size > MAX_FILES) continue;
    for (const name of textsAt(data, "include")) paths.add(resolve(dirname(path), name));
  }
  return presets.map(
    (it) =>
      [textAt(it, "name") ?? "", textAt(it, "displayName") ?? textAt(it, "description")] as const,
  );
});

export const cmakePresets: Source = (request) => {
  const { line } = request;
  const mode = ["build", "workflow"].find((name) => line.has(`--${name}`)) ?? "configure";
  return offerNames(presetsIn(sourceFolder(request), line.program === "ctest" ? "test" : mode));
};

/** The options and targets that CMakeLists.txt and those of its subdirectories declare. */
const declaredIn = cachedByFiles((files, top: string) => {
  const [folders, targets, options] = [
    new Set([top]),
    new Set<string>(),
    new Map<string, Setting>(),
  ];
  for (const folder of folders) {
    const text = files.text(join(folder, "CMakeLists.txt")) ?? "";
    if (/^\s*install\s*\(/im.test(text)) targets.add("install");
    if (/^\s*(?:enable_testing\s*\(|include\s*\(\s*CTest\b)/im.test(text)) targets.add("test");
    const calls = text.matchAll(
      /^[ \t]*(\w+)[ \t]*\(\s*"?([\w./+-]+)"?(?=[\s)])\s*(?:"([^"\n]*)"|(\w+))?/gm,
    );
    for (const [, command = "", name = "", description, kind = ""] of calls) {
      if (/^(cmake_dependent_)?option$/i.test(command))
        options.set(name, { description, values: SWITCH });
      if (/^add_subdirectory$/i.test(command) && folders.size < MAX_FILES)
        folders.add(resolve(folder, name));
      const builds = !/^(IMPORTED|ALIAS|INTERFACE)$/.test(kind);
      if (/^add_(executable|library|custom_target)$/i.test(command) && builds) targets.add(name);
    }
  }
  return { targets, options };
});

/** Every generator writes this list. */
const generatedIn = cachedByFiles((files, folder: string) =>
  captures(
    files.text(join(folder, "CMakeFiles/TargetDirectories.txt")),
    /\/CMakeFiles\/(.+)\.dir$/gm,
  ),
);

export const cmakeTargets: Source = (request) => {
  const generated = generatedIn(buildFolder(request));
  const own = generated.length > 0 ? generated : declaredIn(sourceFolder(request)).targets;
  return offerWords(["all", "clean", ...own]);
};

const cacheIn = cachedByFiles((files, folder: string) => {
  const text = files.text(join(folder, "CMakeCache.txt")) ?? "";
  return Array.from(
    text.matchAll(/^(?:\/\/(.*)\n)?([\w.-]+):(BOOL|PATH|FILEPATH|STRING)=/gm),
    ([, description, name = "", type = ""]) =>
      [name, { description, values: CACHED_AS[type] }] as const,
  );
});

/** `NAME=`, then its values. */
export const cmakeVariables: Source = async (request) => {
  const settings = new Map<string, Setting>([
    ...cacheIn(buildFolder(request)),
    ...declaredIn(sourceFolder(request)).options,
    ...Object.entries(COMMON_SETTINGS),
  ]);
  const [stem, name = ""] = /^([^:=]+)(?::\w+)?=/.exec(request.word) ?? [];
  if (!stem) {
    const items = [...settings].map(([key, { description }]) => ({
      value: `${key}=`,
      description,
      partial: true,
    }));
    return { items };
  }
  const { values = "files" } = settings.get(name) ?? {};
  if (values === "programs") {
    const programs = await executables({ ...request, word: request.word.slice(stem.length) });
    return { ...programs, stem: stem + (programs.stem ?? "") };
  }
  return typeof values === "string"
    ? { stem, items: [], paths: values }
    : { ...offerWords(values), stem };
};
