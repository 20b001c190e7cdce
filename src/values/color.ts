import { expected } from "./data.ts";
import type { ValueType } from "./value-type.ts";

const COLOR_FORM = "RGB hex, like #ff8800";
const BASIC_COLORS: Readonly<Record<string, string>> = {
  black: "#000000",
  white: "#ffffff",
  red: "#ff0000",
  green: "#00ff00",
  blue: "#0000ff",
  yellow: "#ffff00",
  magenta: "#ff00ff",
  cyan: "#00ffff",
};

export const color: ValueType<string> = {
  name: "color",
  shape: "scalar",
  metavar: "COLOR",
  // The "#" is optional because it starts a comment in a shell.
  cast(text) {
    const [, hex = ""] = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text) ?? expected(COLOR_FORM);
    return `#${hex.length === 3 ? hex.replace(/./g, "$&$&") : hex}`.toLowerCase();
  },
  adopt: (data, rules) =>
    typeof data === "string" ? color.cast(data, rules) : expected(COLOR_FORM),
  describe: () => COLOR_FORM,
  suggest: () =>
    Object.entries(BASIC_COLORS).map(([description, value]) => ({ value, description })),
};
