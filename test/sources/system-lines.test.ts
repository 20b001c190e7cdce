// Everyday lines of ssh, the system's tools and the wrappers, against stand-ins.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { offered, shellTab, tab } from "../catalog/known.ts";
import { needs } from "../support/needs.ts";
import { sandbox } from "../support/sandbox.ts";
import { checkLines, sh } from "./lines.ts";

function machine(programs, files = {}) {
  const box = sandbox({ "work/notes.txt": "", "work/docs/a.md": "", ...files });
  for (const [name, script] of Object.entries(programs)) {
    box.write(`bin/${name}`, `#!/bin/sh\necho "$*" >> ~/${name}.log\n${script}\n`, 0o755);
  }
  const calls = (name) => readFileSync(join(box.home, `${name}.log`), "utf8");
  return { box, calls, lines: (rows) => checkLines(box, rows, join(box.home, "work")) };
}

test("ssh, scp, sftp and rsync, with no connection", async () => {
  const { box, calls, lines } = machine(
    { ssh: "echo aes128-ctr; echo aes256-ctr" },
    {
      ".ssh/config": "Host t-web dock",
      ".ssh/id_boat": "",
      ".ssh/id_boat.pub": "",
      "work/conf": "Host t-own",
    },
  );
  await lines(`
    ssh me@t-⇥ = me@t-web
    ssh -p 22 -v t-⇥ = t-web
    ssh -F conf t-⇥ = t-own
    ssh -J dock,t-⇥ = dock,t-web
    ssh -i ⇥ ${box.home}/.ssh/id_boat !${box.home}/.ssh/id_boat.pub
    ssh -o Strict⇥ = StrictHostKeyChecking=
    ssh -o stricthostkeychecking=acc⇥ = stricthostkeychecking=accept-new
    ssh -oBatchMode=y⇥ = -oBatchMode=yes
    ssh -o IdentityFile=no⇥ = IdentityFile=notes.txt
    ssh -o Ciphers=+aes2⇥ = Ciphers=+aes256-ctr
    sftp t-⇥ = t-web
    scp do⇥ = dock: docs/
    scp -r docs me@t-⇥ = me@t-web:
    scp t-web:/et⇥ =
    rsync -av docs/⇥ = docs/a.md
    rsync -av docs t-web:⇥ =
    rsync -a --hard⇥ = --hard-links
    rsync -a --no-pe⇥ = --no-perms
    rsync --dry-run --dry⇥ =
    ssh-keygen -t ed⇥ ed25519`);
  assert.match(calls("ssh"), /^(-Q cipher\n)+$/);
});

const SYSTEMCTL = `case "$*" in
  *--user*) echo "mine.service loaded active running Mine" ;;
  *list-units*) printf '%s\\n' "web.service loaded active running Web" "● wet.service loaded failed failed Wet" "wed.service not-found inactive dead wed" ;;
  *) printf '%s\\n' "web.service enabled enabled" "wet.service disabled enabled" "well@.service disabled -" "weir.service masked -" ;;
esac`;

test("systemd's units by state, and never another machine's", async () => {
  const { calls, lines } = machine({ systemctl: SYSTEMCTL });
  await lines(`
    systemctl status we⇥ = web.service wet.service well@ weir.service
    systemctl stop we⇥ = web.service
    systemctl start we⇥ = wet.service well@
    systemctl start web⇥ = web.service
    systemctl enable --now we⇥ = wet.service well@
    systemctl disable we⇥ = web.service
    systemctl unmask ⇥ = weir.service
    systemctl reset-failed ⇥ = wet.service
    systemctl --user restart ⇥ = mine.service
    systemctl -H elsewhere status ⇥ =
    systemctl list-units --state=fa⇥ = --state=failed
    systemctl list-units -t service,ti⇥ = service,timer
    journalctl -fu web⇥ = web.service
    journalctl -p err..wa⇥ = err..warning`);
  assert.doesNotMatch(calls("systemctl"), /elsewhere/);
});

test("Debian's packages, installed or not", async () => {
  const stanza = (name, state) => `Package: ${name}\nStatus: install ok ${state}\n`;
  const status = [stanza("kelp", "installed"), stanza("keel", "config-files")].join("\n");
  const { box, lines } = machine(
    { "apt-cache": "echo kelp; echo ketch" },
    { "dpkg/status": status, "work/x.deb": "" },
  );
  box.env.DPKG_ADMINDIR = join(box.home, "dpkg");
  await lines(`
    apt install -y ke⇥ = kelp ketch
    apt install ./⇥ = ./docs/ ./x.deb
    apt-get install ket⇥ = ketch
    apt remove ke⇥ = kelp
    apt-get purge ke⇥ = kelp keel
    apt-cache policy ket⇥ = ketch
    dpkg -L ke⇥ = kelp
    dpkg -s ke⇥ = kelp
    dpkg --purge ke⇥ = kelp keel
    dpkg -i ./⇥ = ./docs/ ./x.deb
    dpkg -S no⇥ = notes.txt`);
});

test("Homebrew's packages, from its folders or else from brew", async () => {
  const brew = 'case "$*" in formulae) echo wget;; casks) echo wez;; *--formula*) echo wren;; esac';
  const { box, lines } = machine({ brew });
  await lines(`
    brew install w⇥ = wget wez
    brew install --cask w⇥ = wez
    brew uninstall w⇥ = wren`);
  box.write("Cellar/wader/1/x", "");
  box.write("cache/api/formula_names.txt", "whelk\n");
  box.env.HOMEBREW_CACHE = join(box.home, "cache");
  await lines(`
    brew install --formula w⇥ = whelk
    brew upgrade w⇥ = wader
    brew services restart w⇥ = wader`);
});

test("processes, signals, owners, modes and pages", async () => {
  const { box, lines } = machine(
    { oarlock: "" },
    { "man/man1/oarlock.1": "", "man/man5/oars.conf.5.gz": "", "man/man1/keel-lay.1": "" },
  );
  const { username } = userInfo();
  const group = sh(box, "id -gn").trim();
  await lines(`
    kill -9 ${process.pid}⇥ ${process.pid}
    kill -TERM ${process.pid}⇥ ${process.pid}
    chrt -p 5 ${process.pid}⇥ ${process.pid}
    taskset -p 1 ${process.pid}⇥ ${process.pid}
    runuser ${username}⇥ ${username}
    kill -KI⇥ = -KILL
    kill -s SIGHU⇥ = SIGHUP
    pkill -HU⇥ = -HUP
    pkill -9 -u ${username}⇥ ${username}
    pkill -u ${username}⇥ ${username}
    chown -R ${username}:${group}⇥ ${username}:${group}
    chown ${username} no⇥ = notes.txt
    chgrp ${group}⇥ ${group}
    chmod 75⇥ = 755 750
    chmod u+⇥ u+x
    chmod +x no⇥ = notes.txt
    chmod -x no⇥ = notes.txt
    man oar⇥ = oarlock oars.conf
    man 5 oar⇥ = oars.conf
    man keel l⇥ = lay
    man keel oarl⇥ = oarlock
    find . -path ./no⇥ = ./notes.txt
    which oarl⇥ = oarlock
    ps -o pid,pp⇥ = pid,ppid
    ps --sort=-rs⇥ = --sort=-rss`);
});

test("an owner leaves room for a group", async () => {
  const { candidates } = await tab(machine({}).box, "chown roo");
  assert.deepEqual([candidates[0].value, candidates[0].partial], ["root", true]);
});

test("a shell gets few processes for an empty word, first those of its directory", async (t) => {
  const { box } = machine({});
  const start = (cwd) => spawn("sleep", ["60"], { cwd, detached: true, stdio: "ignore" });
  const children = [box.home, ...Array(14).fill("/")].map(start);
  t.after(() => children.map((child) => child.kill()));
  const all = await offered(box, "kill ");
  const [near, ...far] = children.map(({ pid }) => all.indexOf(String(pid)));
  if (process.platform === "linux") assert.ok(near >= 0 && near < Math.min(...far));
  const { candidates, hint } = await shellTab(box, "kill ");
  assert.ok(candidates.length <= 12);
  assert.match(hint, /^and \d+ more/);
});

test("a wrapper's own options, and then the command that it runs", async () => {
  const { box, lines } = machine({ oarlock: "" });
  box.env.OAR_COUNT = "2";
  const wrappers = [
    "sudo -u root",
    "doas",
    "env -i A=1",
    "xargs -0 -n 1",
    "xargs -I {}",
    "time",
    "watch -n 2",
    "watch -d",
    "nice -n 5",
    "nohup",
    "setsid",
    "timeout -s KILL 5",
    "stdbuf -oL",
    "ionice -c 3",
    "taskset 1",
    "chrt 5",
    "runuser -u root --",
    "flock lock",
    "strace -f",
    "sudo env nice",
  ];
  await lines(wrappers.map((it) => `${it} oarl⇥ = oarlock\n${it} dd stat⇥ = status=`).join("\n"));
  await lines(`
    env OAR_⇥ = OAR_COUNT=
    env -u OAR_⇥ = OAR_COUNT
    timeout -s KI⇥ = KILL`);
});

test("find's commands end at their marks, and other words change what a word is", () =>
  machine({}).lines(`
    find . -exec cat no⇥ = notes.txt
    find . -exec cat {} ; -type d⇥ = d
    find . -exec cat {} + -exec git stash po⇥ = pop
    sudo -e no⇥ = notes.txt
    tar cf x.tar -C docs a⇥ = a.md
    dpkg -i ⇥ = docs/
    dpkg --force-ov⇥ = --force-overwrite
    mvn -D⇥ -DskipTests
    pip do⇥ = download
    cargo help bui⇥ = build`));

test("a shell goes before a list that is only a sample, and after one that is whole", async () => {
  const { box } = machine({});
  const sample = await shellTab(box, "npm config get regi");
  assert.deepEqual([sample.candidates[0].value, sample.handOff], ["registry", "shell"]);
  assert.equal((await shellTab(box, "npm version pat")).handOff, undefined);
});

test("words with a key or a mark before the value", () =>
  machine({}).lines(`
    dd ⇥ if= of= !notes.txt
    dd if=no⇥ = if=notes.txt
    dd conv=sync,noe⇥ = conv=sync,noerror
    curl -X PO⇥ = POST
    curl -d @no⇥ = @notes.txt
    curl -F file=@no⇥ = file=@notes.txt
    find do⇥ = docs/
    find . -type f,⇥ f,d f,l
    find . -name x -newer no⇥ = notes.txt
    ls --color=n⇥ = --color=never
    ls --color no⇥ = notes.txt
    ip ro⇥ = route
    ip link set dev lo u⇥ up`));

for (const [program, pack, rows] of [
  [
    "tar",
    "tar czf a.tgz docs notes.txt; rm -r docs",
    `tar xzf ⇥ = a.tgz
    tar -xzf a.tgz ⇥ = docs/ notes.txt
    tar tf a.tgz docs/⇥ = docs/a.md
    tar czf new.tgz no⇥ = notes.txt
    tar xf host:a.tgz ⇥ =`,
  ],
  [
    "zip",
    "zip -qr a.zip docs; rm -r docs",
    `unzip ⇥ = a.zip
    unzip a.zip ⇥ = docs/
    unzip -q a docs/⇥ = docs/a.md
    zip -r out.zip no⇥ = notes.txt`,
  ],
  [
    "gzip",
    "gzip -k notes.txt",
    "gunzip no⇥ = notes.txt.gz\ngzip -d no⇥ = notes.txt.gz\ngzip -9 no⇥ notes.txt",
  ],
]) {
  test(`${program}: archives and their members`, needs(program), () => {
    const { box, lines } = machine({});
    sh(box, pack, join(box.home, "work"));
    return lines(rows);
  });
}

test("gcc's options and standards, as it tells them", () =>
  machine(
    { gcc: `printf '%s\\n' -Wextra -std= -std=c11 -std=c17 "libraries: =$HOME/lib:/none"` },
    { "lib/liboar.so": "", "lib/liboar.so.1": "" },
  ).lines(`
    gcc -loa⇥ = -loar
    gcc -Werror=ext⇥ = -Werror=extra
    gcc -I⇥ -Idocs/
    gcc -Wext⇥ = -Wextra
    gcc -std⇥ -std= !-std=c11
    gcc -std=c1⇥ -std=c11 -std=c17
    gcc -Wall -o out no⇥ = notes.txt
    gcc -Ido⇥ = -Idocs/`));

test("tmux's sessions, windows and panes", needs("tmux"), async (t) => {
  const { box, lines } = machine({});
  box.env.TMUX_TMPDIR = box.env.XDG_RUNTIME_DIR;
  await lines("tmux attach -t ⇥ =");
  t.after(() => sh(box, "tmux -L own kill-server"));
  sh(box, "tmux -L own -f /dev/null new-session -d -s deck cat");
  await lines(`
    tmux -L own attach -t ⇥ = deck
    tmux -L own a -t ⇥ = deck
    tmux -L own kill-session -t d⇥ = deck
    tmux -L own select-window -t deck:⇥ = deck:0
    tmux -L own send-keys -t deck:0.⇥ = deck:0.0`);
});
