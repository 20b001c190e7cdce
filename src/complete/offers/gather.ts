// Asks each of a parameter's sources at once, loading only the code that they need.
import { partialValues } from "../../parse/bind.ts";
import { onDemand } from "../../system/on-demand.ts";
import { pathAt } from "../../system/paths.ts";
import { withoutProject } from "../../system/programs.ts";
import { renderTemplate } from "../../text/template.ts";
import type {
  CompleteFunction,
  CompleteRequest,
  CompleteSources,
} from "../../tree/complete-spec.ts";
import type { Param } from "../../tree/model.ts";
import { suggestValues } from "../../tree/param-words.ts";
import type { Choice, ValueType } from "../../values/value-type.ts";
import type { Cursor } from "../cursor.ts";
import { inTime, type Limit } from "../deadline.ts";
import { NO_FILES, offerFiles } from "../files.ts";
import { after, failedWith, fromChoice, type Offer } from "../offer.ts";
import { type Line, lineOf } from "../sources/line.ts";
import { applicable, leadsOf } from "./cases.ts";

const sourceTable = onDemand(() => import("../sources/table.ts"));
const commandProvider = onDemand(() => import("../providers/command.ts"));
const patterns = onDemand(() => import("../patterns.ts"));

type Provide = (request: CompleteRequest) => Promise<Offer>;

export async function gatherValues(
  cursor: Cursor,
  param: Param,
  type: ValueType,
  word: string,
): Promise<Offer[]> {
  const { complete = {} } = param.spec;
  const whole = typeof complete === "function" ? { values: complete } : complete;
  const { sources, stem } = applicable(whole, cursor.scan, word);
  const providers = declaredProviders(sources, cursor);
  if (providers.length === 0 && sources === whole)
    providers.push(providerOfType(cursor, param, type));

  const name = sources.command?.[0] ?? `completing ${[sources.source].flat()[0] ?? param.name}`;
  const gathered = providers.map((provide) =>
    inTime(name, cursor.deadline, async (limit) => {
      const request = await requestFor(cursor, sources, word.slice(stem.length), limit);
      const offer = await provide(request);
      // Whoever else lists paths would start from the shell's own directory.
      if (!offer.paths || request.cwd === cursor.query.cwd) return offer;
      return offerFiles(request.word, request, offer.paths === "files" ? undefined : NO_FILES);
    }).catch(failedWith),
  );
  return after(stem, await Promise.all(gathered));
}

/** Whether a word that looks like an option may be one of its values, as `-KILL` is. */
export function takesDashedWords({ spec: { complete } }: Param): boolean {
  return typeof complete === "object" && Object.keys(complete.after ?? {}).includes("-");
}

async function requestFor(
  { scan, query }: Cursor,
  sources: CompleteSources,
  word: string,
  limit: Limit,
): Promise<CompleteRequest> {
  const { cwd, env } = query;
  let values: CompleteRequest["values"] | undefined;
  const at = (directory: string): CompleteRequest => ({
    word,
    get signal(): AbortSignal {
      return limit.signal;
    },
    // From elsewhere, the shell's own project would no longer be known for one.
    env: directory === cwd ? env : withoutProject(query),
    cwd: directory,
    // Most sources never look, and binding visits every parameter on the path.
    get values(): CompleteRequest["values"] {
      values ??= partialValues(scan, env);
      return values;
    },
  });
  return at((await pathFrom(sources.cwd, at(cwd))) ?? cwd);
}

async function pathFrom(
  template: string | undefined,
  request: CompleteRequest,
): Promise<string | undefined> {
  const path = template && (await renderTemplate(template, request));
  return path ? pathAt(path, request) : undefined;
}

function declaredProviders(sources: CompleteSources, { scan }: Cursor): Provide[] {
  const { values, command, source = [], files, ...rest } = sources;
  const providers: Provide[] = [];
  if (rest.after) providers.push(async () => ({ items: leadsOf(sources) }));
  if (typeof values === "function") providers.push((request) => offerReturned(values, request));
  else if (values) providers.push(async () => ({ items: values.map(fromChoice) }));
  if (command) {
    providers.push(async (request) => {
      const { offerOutput } = await commandProvider();
      return offerOutput(command, rest, request);
    });
  }
  const names = [source].flat();
  let line: Line | undefined;
  for (const name of names) {
    // Beside other sources it only marks a nested line, whose first word they give.
    if (name === "command-line" && names.length > 1) continue;
    providers.push(async (request) => {
      const { SOURCES } = await sourceTable();
      const { word, cwd, env } = request;
      const from = await pathFrom(rest.from, request);
      // A spec that names the directory has read its own -C, which a source must not follow again.
      line ??= { ...lineOf(scan), ...(rest.cwd && { program: "" }) };
      return SOURCES[name]({
        word,
        cwd,
        env,
        from,
        line,
        get signal(): AbortSignal {
          return request.signal;
        },
      });
    });
  }
  if (files !== undefined) providers.push((request) => offerMatchingFiles(files, request));
  return providers;
}

function providerOfType({ scan }: Cursor, param: Param, type: ValueType): Provide {
  return async (request) => {
    if (param.builtin === "profile") {
      const { listProfiles } = await import("../../config/tree-profiles.ts");
      return { items: (await listProfiles(scan.command, request)).map(fromChoice) };
    }
    const items = suggestValues(param, request.word, type).map(fromChoice);
    return items.length > 0 || !type.paths ? { items } : { items, paths: type.paths };
  };
}

async function offerMatchingFiles(
  files: boolean | readonly string[],
  request: CompleteRequest,
): Promise<Offer> {
  if (files === false) return { items: [] };
  if (files === true) return { items: [], paths: "files" };
  const { filterByPatterns } = await patterns();
  return offerFiles(request.word, request, filterByPatterns(files));
}

async function offerReturned(complete: CompleteFunction, request: CompleteRequest): Promise<Offer> {
  const choices: unknown = (await complete(request)) ?? [];
  if (Array.isArray(choices) && choices.every(isChoice)) return { items: choices.map(fromChoice) };
  throw new TypeError("a complete function must return a list of values or { value, description }");
}

function isChoice(data: unknown): data is Choice {
  const { value = data, description = "" } = Object(data);
  return ["string", "number", "boolean"].includes(typeof value) && typeof description === "string";
}
