// The binary's main script. Node compiles all of that at every start, so it is only this loader:
// dist/'s files are assets, in CommonJS form, each compiled when it is first needed.
const { getAsset } = require("node:sea");
const { pathToFileURL } = require("node:url");

const url = pathToFileURL(process.execPath).href;
const modules = new Map();

function load(name) {
  if (!name.startsWith("./")) return require(name);
  if (!modules.has(name)) {
    const module = { exports: {}, url };
    modules.set(name, module);
    // Unlike `vm`, `Function` lends this script's `import()` to the code.
    const source = `${getAsset(name.slice(2), "utf8").replace(/^#!/, "//")}\n//# sourceURL=${name}`;
    new Function("module", "exports", "require", source)(module, module.exports, load);
  }
  return modules.get(name).exports;
}

load("./paramtree.js");
