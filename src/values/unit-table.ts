/** Prefixes that any unit marked `si` takes. */
export const SI_PREFIXES: Readonly<Record<string, number>> = {
  P: 1e15,
  T: 1e12,
  G: 1e9,
  M: 1e6,
  k: 1e3,
  h: 1e2,
  d: 1e-1,
  c: 1e-2,
  m: 1e-3,
  u: 1e-6,
  µ: 1e-6,
  μ: 1e-6,
  n: 1e-9,
  p: 1e-12,
  f: 1e-15,
};

export interface UnitDefinition {
  /** Its symbols, parted by spaces. Tab offers the first. */
  readonly symbols: string;
  /** One of it in other units; absent for the base unit of a dimension. */
  readonly is?: readonly [factor: number, unit: string];
  /** The prefixes that Tab offers. Having the key at all admits every SI prefix. */
  readonly si?: string;
  /** How far its zero lies above absolute zero, in its own degrees. */
  readonly zero?: number;
}

export const UNITS: readonly UnitDefinition[] = [
  { symbols: "m", si: "kcmun" },
  { symbols: "in", is: [0.0254, "m"] },
  { symbols: "ft", is: [12, "in"] },
  { symbols: "yd", is: [3, "ft"] },
  { symbols: "mi", is: [1760, "yd"] },
  { symbols: "Å angstrom", is: [1e-10, "m"] },
  { symbols: "ha", is: [1e4, "m2"] },
  { symbols: "L l", is: [1e-3, "m3"], si: "m" },
  { symbols: "g", si: "kmu" },
  { symbols: "t", is: [1000, "kg"] },
  { symbols: "lb", is: [453.59237, "g"] },
  { symbols: "oz", is: [1 / 16, "lb"] },
  { symbols: "s sec", si: "mun" },
  { symbols: "min", is: [60, "s"] },
  { symbols: "h hr", is: [60, "min"] },
  { symbols: "d day days", is: [24, "h"] },
  { symbols: "week weeks", is: [7, "d"] },
  { symbols: "Hz", is: [1, "s^-1"], si: "kMG" },
  { symbols: "mph", is: [1, "mi/h"] },
  { symbols: "K", si: "" },
  { symbols: "degC °C", is: [1, "K"], zero: 273.15 },
  { symbols: "degF °F", is: [5 / 9, "K"], zero: 459.67 },
  { symbols: "mol", si: "m" },
  { symbols: "N", is: [1, "kg*m/s2"], si: "k" },
  { symbols: "Pa", is: [1, "N/m2"], si: "hkMG" },
  { symbols: "bar", is: [1e5, "Pa"], si: "m" },
  { symbols: "atm", is: [101325, "Pa"] },
  { symbols: "psi", is: [9.80665, "lb*m/s2/in2"] },
  { symbols: "J", is: [1, "N*m"], si: "kM" },
  { symbols: "cal", is: [4.184, "J"], si: "k" },
  { symbols: "eV", is: [1.602176634e-19, "J"], si: "" },
  { symbols: "W", is: [1, "J/s"], si: "mkM" },
  { symbols: "Wh", is: [1, "W*h"], si: "k" },
  { symbols: "A", si: "m" },
  { symbols: "V", is: [1, "W/A"], si: "mk" },
  { symbols: "ohm Ω", is: [1, "V/A"], si: "kM" },
  { symbols: "rad", si: "" },
  { symbols: "deg °", is: [Math.PI / 180, "rad"] },
  { symbols: "B", si: "kMGT" },
  { symbols: "bit", is: [1 / 8, "B"], si: "kMG" },
  { symbols: "KiB", is: [1024, "B"] },
  { symbols: "MiB", is: [1024, "KiB"] },
  { symbols: "GiB", is: [1024, "MiB"] },
  { symbols: "TiB", is: [1024, "GiB"] },
];
