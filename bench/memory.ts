// The daemon's resident memory over many Tabs from a real bash, and its CPU time when idle. Linux.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { session, succeeds } from "../test/support/daemon.ts";
import type { Table } from "./figures.ts";

const CHECKPOINTS = [1000, 10_000, 50_000, 100_000];
const IDLE_SECONDS = 60;
/** V8 shrinks its heap, and the daemon sweeps its mailbox, in the first minutes of quiet. */
const SETTLING_SECONDS = 150;

const ASK_IN_TURN = `
eval "$1"
_paramtree_paramtree_wake
lines=('git comm' 'docker run --ne' 'tar --ex' 'sudo systemctl res' 'kubectl get --out')
for ((tab = 0; tab < $2; tab++)); do
  COMP_TYPE=9 _paramtree_paramtree_send "\${lines[tab % 5]}"
  _paramtree_paramtree_receive && ((\${#COMPREPLY[@]})) || exit 1
done`;

function cpuTicks(pid: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1]?.split(" ") ?? [];
  return Number(fields[11]) + Number(fields[12]);
}

export async function memory(): Promise<Table[]> {
  const all = session();
  try {
    const box = all.box();
    succeeds(box.paramtree(["daemon", "start"]));
    const hook = succeeds(box.paramtree(["init", "bash"]));
    const status = (): { pid: number; requests: number; memoryBytes: number } =>
      JSON.parse(succeeds(box.paramtree(["daemon", "status", "--format", "json"])));

    const rows = [0, ...CHECKPOINTS].map((checkpoint) => {
      const tabs = String(checkpoint - status().requests);
      succeeds(
        box.exec("bash", ["--norc", "-c", ASK_IN_TURN, "bash", hook, tabs], {
          timeout: 0,
          stdio: ["ignore", "pipe", "pipe"],
        }),
      );
      const { requests, memoryBytes } = status();
      return { Tabs: requests, MB: Math.round(memoryBytes / 1e6) };
    });

    const { pid } = status();
    await sleep(SETTLING_SECONDS * 1000);
    const before = cpuTicks(pid);
    await sleep(IDLE_SECONDS * 1000);
    const idle = { seconds: IDLE_SECONDS, "CPU, ms": (cpuTicks(pid) - before) * 10 };
    return [
      { title: "The daemon's resident memory", rows },
      { title: "The daemon when idle", rows: [idle] },
    ];
  } finally {
    await all.end();
  }
}
