// Recognises a call from a hook that tabtab or omelette once installed. Every start runs this.
import type { Env } from "../system/context.ts";
import { offers } from "../tree/builtins.ts";
import { declaredOption } from "../tree/lookup.ts";
import type { Command } from "../tree/model.ts";

/** Omelette's line in an rc file asks for a script at each start; the other calls are Tabs. */
export type LegacyCall = "tabtab" | "omelette" | "omelette-script";

export function legacyCall(
  root: Command,
  argv: readonly string[],
  env: Env,
): LegacyCall | undefined {
  const call = shapeOf(argv, env);
  const ours = call && offers(root, "completion") && !declaredOption(root, argv[0] ?? "");
  return ours ? call : undefined;
}

function shapeOf([first = "", second]: readonly string[], env: Env): LegacyCall | undefined {
  if (second === "--compgen" && /^--comp(?:bash|zsh|fish)$/.test(first)) return "omelette";
  if (second === undefined && /^--completion(?:-fish)?$/.test(first)) return "omelette-script";
  const asked = second === "--" && /^completion(?:-server)?$/.test(first);
  return asked && env.COMP_CWORD && env.COMP_LINE ? "tabtab" : undefined;
}
