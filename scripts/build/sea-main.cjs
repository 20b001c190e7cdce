// The binary's main script: a loader for dist/'s files, which are assets in CommonJS form.
// In a V8 snapshot, what every call needs has been loaded and run once already.
const { setFlagsFromString, startupSnapshot } = require("node:v8");

const modules = new Map();

function load(name) {
  if (!name.startsWith("./")) return require(name);
  if (!modules.has(name)) {
    const module = {
      exports: {},
      get url() {
        return require("node:url").pathToFileURL(process.execPath).href;
      },
    };
    modules.set(name, module);
    compile(name)(module, module.exports, load);
  }
  return modules.get(name).exports;
}

function compile(name) {
  const wrapped = (source) =>
    `(function (module, exports, require) {${source}\n})\n//# sourceURL=${name}`;
  if (startupSnapshot.isBuildingSnapshot()) {
    const source = require("node:fs").readFileSync(`${process.env.SEA_ASSETS}/${name}`, "utf8");
    return require("node:vm").runInThisContext(wrapped(source));
  }
  // After a snapshot, only code that Node compiles as a module can `import()` a user's file.
  const host = new (require("node:module"))(name);
  const source = require("node:sea").getAsset(name.slice(2), "utf8");
  host._compile(`module.exports = ${wrapped(source)}`, process.execPath);
  return host.exports;
}

function assertSuccess(status) {
  if (status !== 0) throw new Error(`a call for the snapshot ended with status ${status}`);
}

/** V8 compiles a function when it is first called, and paramtree checks its tree at first use. */
async function warmUp(spec) {
  const silent = {
    env: {},
    cwd: process.env.SEA_ASSETS,
    stdout: { write() {} },
    exit: assertSuccess,
  };
  const words = ["--", "--to", ".", "-v", "--level=2", "notes"];
  const scripts = ["yaml", "json", "toml"].map((format) => [
    "parse",
    `--spec=warm-up.${format}`,
    "--format=sh",
    ...words,
  ]);
  for (const argv of [["--version"], ["parse", ...words], ...scripts]) {
    await load("./index.js").run(spec, { ...silent, argv });
  }
}

async function prepareSnapshot() {
  // Machine code is not kept, and V8 would make it again at every start for all that had some.
  setFlagsFromString("--no-sparkplug");
  const { main, paramtreeSpec } = load("./paramtree.js");
  await warmUp(paramtreeSpec);
  setFlagsFromString("--sparkplug");
  startupSnapshot.setDeserializeMainFunction(async () => {
    await main();
    // Left to end by itself, Node would first free its heap a page at a time.
    if (process.listenerCount("beforeExit") === 0) process.on("beforeExit", () => process.exit());
  });
}

if (startupSnapshot.isBuildingSnapshot()) prepareSnapshot();
else load("./paramtree.js").main();
