export const shipit = {
  name: "shipit",
  description: "Deploy a service.",
  params: {
    verbose: { type: "count", aliases: ["v"], description: "Say more." },
    db: {
      type: "ns",
      params: {
        host: { type: "str", default: "localhost", env: "DB_HOST" },
        port: { type: "int", default: 5432, min: 1, max: 65535 },
      },
    },
  },
  commands: {
    deploy: {
      aliases: ["d"],
      description: "Roll out a revision.",
      params: {
        target: { choices: ["staging", "production"], positional: true, required: true },
        tags: { type: "list:str", default: ["latest"] },
        manifest: { type: "path" },
      },
    },
  },
};

/** Something of every kind that a page can show. */
export const kiln = {
  name: "kiln",
  version: "2.1.0",
  description:
    "Fire pottery to a schedule.\n\nThe kiln keeps a `log` of each firing:\n\n    kiln log | tail",
  fromFile: "@",
  groups: {
    safety: { title: "Safety", order: 2, description: "These hold whatever the schedule says." },
    glaze: { title: "Glaze", order: 1 },
    air: { title: "Air flow", order: 2 },
    debug: { hidden: true },
  },
  params: {
    pieces: { type: "list:path", positional: true, exists: true, description: "What to fire." },
    cone: { type: "int", required: true, aliases: ["c"], min: 1, max: 14, description: "How hot" },
    mode: {
      description: "The kind of firing.",
      default: "bisque",
      choices: [
        { value: "bisque", description: "The first firing" },
        { value: "glaze", description: "The second, hotter one" },
      ],
    },
    note: { description: "Anything to keep in the log." },
    fan: { default: true, group: "air", description: "Run the fan." },
    damper: { type: "float", min: 0, max: 1, step: 0.25, clamp: true, group: "air" },
    tint: { type: "color", default: "#f80", group: "glaze", requires: ["coats"] },
    coats: { type: "int", exclusiveMin: 0, softMin: 2, softMax: 3, group: "glaze" },
    limit: { type: "range", default: [20, 1300], group: "safety", env: "KILN_LIMIT" },
    key: { type: "str", pattern: "[a-z]{4}", required: true, group: "safety" },
    shelf: { items: ["str", "int"], description: "A shelf and its height." },
    depth: { type: "quantity", unit: "cm", default: 40 },
    rate: { type: "float", dependsOn: ["rise", "hours"], derive: (v) => v.rise / v.hours },
    rise: { type: "float", dependsOn: ["rate", "hours"], derive: (v) => v.rate * v.hours },
    hours: { type: "float", dependsOn: ["rate", "rise"], derive: (v) => v.rise / v.rate },
    gas: { type: "bool", description: "Burn gas." },
    wood: { type: "bool", deprecated: "use --gas", description: "Burn wood." },
    color: { choices: ["auto", "never"], nargs: "?", const: "auto", attached: true },
    probes: { type: "list:int", minItems: 1, maxItems: 3, separator: "," },
    model: { default: "K2", constant: true },
    extra: { type: "dict", description: "Settings for the controller." },
    secret: { type: "bool", hidden: true },
    trace: { type: "bool", group: "debug" },
    net: {
      aliases: ["n"],
      description: "Where the controller listens.",
      params: {
        user: { type: "str" },
        pass: { type: "str" },
        tls: { params: { ca: { type: "path" } } },
      },
    },
  },
  exclusive: [{ params: ["gas", "wood"], required: true }],
  together: [{ params: ["net.user", "net.pass"] }],
  allButOne: [{ params: ["rate", "rise", "hours"] }],
  commands: {
    log: { aliases: ["l"], description: "Show past firings.\nThe newest comes last." },
    wipe: { hidden: true, description: "Forget all firings." },
  },
  examples: [{ command: "kiln -c 6 --gas mug.stl", description: "Fire one mug." }, "kiln log"],
  sections: [{ title: "Files", text: "The log is `~/.kiln`." }],
  epilog: "Never open a hot kiln.",
};

export function withOptions(count, description = undefined) {
  const params = Array.from({ length: count }, (_, index) => [
    `option-${index}`,
    { type: "bool", description: description ?? `Turn on feature number ${index}.` },
  ]);
  return { name: "big", params: Object.fromEntries(params) };
}
