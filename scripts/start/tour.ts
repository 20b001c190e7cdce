import type { Playground } from "./playground.ts";

const TYPED: readonly string[] = ["shipit ", "shipit deploy --db.", "shipit deploy --region N"];

/** Has the real bash client ask the daemon, as it does when Tab lists the candidates. */
const LIST = `
eval "$(paramtree init bash)"
COLUMNS=80 COMP_TYPE=63 COMP_LINE=$1 COMP_POINT=\${#1}
_paramtree_paramtree_complete shipit
printf '%s\\n' "\${COMPREPLY[@]}"`;

export function printTour({ run }: Playground): void {
  const show = (typed: string, output: string): void =>
    console.log(`$ ${typed}\n${output.replace(/ +$/gm, "")}`);
  const command = (line: string): void => show(line, run("sh", "-c", line));

  command("shipit deploy staging -vv --db.port 6543 --tags canary");
  command("shipit deploy --help");
  command("paramtree daemon start");
  for (const line of TYPED) show(`${line}<Tab>`, run("bash", "-c", LIST, "bash", line));
  console.log("Run `npm start` in a terminal to press Tab yourself.");
}
