import type { Shell } from "../shell.ts";
import { encodeForBash } from "./bash.ts";
import { encodeForFish } from "./fish.ts";
import type { Encoder } from "./reply.ts";
import { encodeForZsh } from "./zsh.ts";

export const ENCODERS: Readonly<Record<Shell, Encoder>> = {
  bash: encodeForBash,
  zsh: encodeForZsh,
  fish: encodeForFish,
};
