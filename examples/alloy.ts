// A value type from metallurgy. Try: tsx examples/alloy.ts AlSi0.43Mg0.48Fe0.2
import { type Choice, define, defineType, run } from "paramtree";

/** Standard atomic weights, in g/mol, of the usual bases and additions. */
const ELEMENTS = new Map<string, readonly [name: string, weight: number]>([
  ["Ag", ["silver", 107.87]],
  ["Al", ["aluminium", 26.982]],
  ["B", ["boron", 10.81]],
  ["C", ["carbon", 12.011]],
  ["Co", ["cobalt", 58.933]],
  ["Cr", ["chromium", 51.996]],
  ["Cu", ["copper", 63.546]],
  ["Fe", ["iron", 55.845]],
  ["Li", ["lithium", 6.94]],
  ["Mg", ["magnesium", 24.305]],
  ["Mn", ["manganese", 54.938]],
  ["Mo", ["molybdenum", 95.95]],
  ["N", ["nitrogen", 14.007]],
  ["Nb", ["niobium", 92.906]],
  ["Ni", ["nickel", 58.693]],
  ["P", ["phosphorus", 30.974]],
  ["Pb", ["lead", 207.2]],
  ["S", ["sulfur", 32.06]],
  ["Sc", ["scandium", 44.956]],
  ["Si", ["silicon", 28.085]],
  ["Sn", ["tin", 118.71]],
  ["Ti", ["titanium", 47.867]],
  ["V", ["vanadium", 50.942]],
  ["W", ["tungsten", 183.84]],
  ["Zn", ["zinc", 65.38]],
  ["Zr", ["zirconium", 91.224]],
]);

const SYMBOL = /[A-Z][a-z]?/g;
const FORMULA = /^[A-Z][a-z]?(?:[A-Z][a-z]?(?:\d+(?:\.\d+)?|\.\d+))*$/;

/** By element, the balance first. They add up to 1. */
type Fractions = Readonly<Record<string, number>>;

interface Alloy {
  readonly formula: string;
  readonly weight: Fractions;
  readonly atoms: Fractions;
}

function cast(formula: string): Alloy {
  if (!FORMULA.test(formula)) {
    throw new Error("expected the balance, then elements with their percent, like AlSi7Mg0.3");
  }
  const symbols: readonly string[] = formula.match(SYMBOL) ?? [];
  const repeated = symbols.find((symbol, index) => symbols.indexOf(symbol) < index);
  if (repeated) throw new Error(`${repeated} is there twice`);

  const additions = (formula.match(/[\d.]+/g) ?? []).map(Number);
  const balance = 100 - sum(additions);
  if (balance <= 0) throw new Error(`the additions leave nothing for ${symbols[0]}`);
  const percents = [balance, ...additions];
  const moles = symbols.map((symbol, index) => (percents[index] ?? 0) / atomicWeight(symbol));
  return { formula, weight: fractions(symbols, percents), atoms: fractions(symbols, moles) };
}

function atomicWeight(symbol: string): number {
  const element = ELEMENTS.get(symbol);
  if (!element) throw new Error(`${symbol} is not among the known elements`);
  return element[1];
}

function fractions(symbols: readonly string[], amounts: readonly number[]): Fractions {
  const total = sum(amounts);
  return Object.fromEntries(symbols.map((symbol, at) => [symbol, (amounts[at] ?? 0) / total]));
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Finishes the symbol being typed, or offers the next. The word always goes on. */
function suggest(word: string): Choice[] {
  const isBalance = ELEMENTS.has(word) && word.length === 2;
  const done = isBalance ? word : word.replace(/[A-Za-z][a-z]?$/, "");
  const used: readonly string[] = done.match(SYMBOL) ?? [];
  return [...ELEMENTS]
    .filter(([symbol]) => !used.includes(symbol))
    .map(([symbol, [description]]) => ({ value: done + symbol, description, partial: true }));
}

const alloy = defineType({
  name: "alloy",
  describe: "weight percent, the first element being the balance",
  cast,
  suggest,
  format: ({ formula }) => formula,
});

const { values } = await run(
  define({
    name: "alloy",
    description: "Convert an alloy from weight percent to atom fractions.",
    params: { alloy: { type: alloy, positional: true, required: true } },
    examples: ["alloy AlSi0.43Mg0.48Fe0.2"],
  }),
);

console.log("    weight  atoms");
for (const [symbol, weight] of Object.entries(values.alloy.weight)) {
  console.log(
    `${symbol.padEnd(2)}  ${weight.toFixed(4)}  ${values.alloy.atoms[symbol]?.toFixed(4)}`,
  );
}
