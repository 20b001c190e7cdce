// Makes docs/images/*.svg, or the ones named, from what the built program prints. Needs zsh.
import { writeFileSync } from "node:fs";
import { THEME_NAMES } from "../src/help/theme/names.ts";
import { record, type Scene } from "./pictures/record.ts";
import { DARK, LIGHT, type Palette, svgOf } from "./pictures/svg.ts";

interface Picture extends Scene {
  readonly title: string;
  readonly palette?: Palette;
}

const SHIPIT = 'shipit() { paramtree run shipit.yaml "$@" }';

const PICTURES: Readonly<Record<string, Picture>> = {
  help: {
    title: "A help page, and a mistake with its suggestion",
    setup: SHIPIT,
    steps: [
      ["shipit deploy --help\r", "--db.port"],
      ["shipit deploy staging --db.prot 80\r", "did you mean"],
    ],
  },
  tab: {
    title: "Tab in zsh: choices, the options of a namespace, and a value that needs quoting",
    setup: [
      SHIPIT,
      "autoload -U compinit && compinit -u",
      "unsetopt always_last_prompt",
      "paramtree add shipit.yaml >/dev/null",
      'eval "$(paramtree init zsh)"',
    ].join("\n"),
    steps: [
      ["shipit deploy \t", "production"],
      ["st\t", "deploy staging"],
      ["--db.\t", "Its port"],
      ["p\t6432 --region \t", "Frankfurt"],
      ["N\t", "New\\ York"],
    ],
  },
  explain: {
    title: "paramtree explain and paramtree search",
    columns: 88,
    steps: [
      ["paramtree explain -- sudo -u www tar -xzf site.tgz -C /srv\r", "--directory"],
      ["paramtree search --in tar -n 3 skip hiden git files\r", "--exclude"],
    ],
  },
  browse: {
    title: "paramtree browse, in a search",
    columns: 110,
    rows: 25,
    steps: [
      ["paramtree browse git\r", "USAGE"],
      ["/delete brnch", "found"],
    ],
  },
  ...Object.fromEntries(
    THEME_NAMES.filter((name) => name !== "default" && name !== "plain").map((name) => [
      `theme-${name}`,
      {
        title: `The ${name} theme`,
        palette: name === "light" ? LIGHT : DARK,
        steps: [[`paramtree show shipit.yaml deploy --theme ${name}\r`, "--db.port"]],
      },
    ]),
  ),
};

const wanted: string[] = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES);
for (const name of wanted) {
  const picture = PICTURES[name];
  if (!picture) throw new Error(`no picture "${name}"; use ${Object.keys(PICTURES).join(", ")}`);
  const file = `docs/images/${name}.svg`;
  writeFileSync(file, svgOf(await record(picture), picture.palette ?? DARK, picture.title));
  console.log(file);
}
