// Everyday git lines, in a clone that has something of every kind.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { offered } from "../catalog/known.ts";
import { needs } from "../support/needs.ts";
import { sandbox } from "../support/sandbox.ts";
import { checkLines, sh } from "./lines.ts";

const box = sandbox({
  "up/kept.txt": "",
  "up/staged.txt": "",
  "up/gone.txt": "",
  "up/lib/boat.c": "",
  "up/lib/oar.c": "",
  "up/.gitmodules": '[submodule "sail"]\n\tpath = vendor/sail\n',
  ".gitconfig": `[user]
    name = Ada
    email = ada@example.org
  [alias]
    co = checkout
    back = co
    unstage = restore --staged
    lg = log "--format=%h %s"
    sw = !git switch
    tidy = "!f() { : git branch ; git branch -d $1; }; f"
    loop = loop
    shell = !echo hi; git log
    tag = log
  [pretty]
    mine = %h
  [mergetool "own"]
    cmd = true`,
});
const work = join(box.home, "work");
const lines = (rows, cwd = work) => checkLines(box, rows, cwd);

describe("git", needs("git"), () => {
  before(() => {
    box.write("bin/git-hoist", "", 0o755);
    sh(
      box,
      `git init -q -b main up; cd up; git add .; git commit -qm one; git branch topic; git tag v1
      git clone -q . ../work; cd ../work; git remote add fork https://me:pw@example.invalid/x
      git branch alpha; git checkout -qb feat/x; git checkout -qb zed; git checkout -q main
      git worktree add -q ../side alpha
      for n in 1 2; do echo $n > kept.txt; git stash -q; done
      echo x | tee new.txt staged.txt lib/boat.c; git add staged.txt; rm gone.txt
      mkdir -p fresh/deep; touch fresh/a fresh/deep/b`,
    );
  });

  test("refs by kind, the latest visited first", () =>
    lines(`
      git switch ⇥ = zed feat/x alpha main topic
      git switch -c new origin/t⇥ = origin/topic
      git switch --detach v⇥ = v1
      git checkout to⇥ = topic
      git checkout -b new ⇥ main origin/main v1 !topic !lib/
      git checkout --track ⇥ origin/topic !main
      git checkout -t origin/t⇥ = origin/topic
      git checkout -t ⇥ origin/topic !main
      git switch -t ⇥ origin/topic !direct
      git switch -C to⇥ = topic
      git branch -d ⇥ feat/x !origin/main !v1
      git branch -D zed ⇥ feat/x !zed
      git branch -dr ⇥ origin/topic !main
      git branch -m z⇥ = zed
      git branch -u origin/m⇥ = origin/main
      git branch --set-upstream-to=origin/m⇥ = --set-upstream-to=origin/main
      git branch --merged ma⇥ = main
      git branch --contains v⇥ = v1
      git tag -d ⇥ = v1
      git tag -a v2 -m text ma⇥ = main
      git merge --no-ff origin/t⇥ = origin/topic
      git merge refs/heads/f⇥ = refs/heads/feat/x
      git rebase -i ma⇥ = main
      git rebase --onto ze⇥ = zed
      git reset --hard ⇥ HEAD origin/main !staged.txt
      git cherry-pick -x ze⇥ = zed
      git revert HE⇥ = HEAD
      git bisect good v⇥ = v1
      git describe --tags ma⇥ = main
      git worktree add ../new to⇥ = topic
      git worktree add -b new ../new ma⇥ = main
      git -C .. -C up switch ⇥ = main topic
      git --git-dir=../up/.git switch ⇥ = main topic`));

  test("ranges and paths in a revision", () =>
    lines(`
      git log main..ze⇥ = main..zed
      git diff v1...origin/t⇥ = v1...origin/topic
      git log ^ze⇥ = ^zed
      git range-diff main..ze⇥ = main..zed
      git show v1:li⇥ = v1:lib/
      git show HEAD:lib/o⇥ = HEAD:lib/oar.c
      git show :2:lib/o⇥ = :2:lib/oar.c
      git for-each-ref refs/tags/⇥ = refs/tags/v1
      git show stash@⇥ = stash@{0} stash@{1}
      git show s⇥ stash@{0} staged.txt
      git cat-file t⇥ tag tree
      git reset HEAD@⇥ HEAD@{0} HEAD@{1}
      git checkout tags/v⇥ = tags/v1
      git log @{u⇥ = @{upstream}
      git show nowhere:⇥ =`));

  test("remotes, refspecs, stashes, worktrees and submodules", () =>
    lines(`
      git push ⇥ = origin fork
      git push -u origin ⇥ = main zed feat/x alpha v1 HEAD ORIG_HEAD
      git push --force-with-lease or⇥ = origin
      git push origin +ze⇥ = +zed
      git push origin zed:to⇥ = zed:topic
      git push origin :⇥ = :main :topic :v1
      git push origin :ze⇥ =
      git push origin zed:al⇥ = zed:alpha
      git push origin --delete ⇥ topic !zed
      git pull --rebase origin ⇥ main topic !zed !HEAD
      git pull fork to⇥ =
      git fetch origin topic:ze⇥ = topic:zed
      git remote show origin ⇥ = fork
      git pull ../u⇥ = ../up/
      git remote add new ../u⇥ = ../up/
      git remote rm f⇥ = fork
      git remote set-url o⇥ = origin
      git stash pop ⇥ = stash@{0} stash@{1}
      git stash show -p ⇥ = stash@{0} stash@{1}
      git worktree remove ⇥ = ../side
      git worktree remove si⇥ = side
      git submodule update --init ⇥ = vendor/sail`));

  test("files by state", async () => {
    await lines(`
      git add ⇥ = gone.txt lib/boat.c fresh/ new.txt
      git add lib/⇥ = lib/boat.c
      git add ./n⇥ = ./new.txt
      git add fresh/⇥ = fresh/a fresh/deep/b
      git add fresh/deep/⇥ = fresh/deep/b
      git add -u ⇥ = gone.txt lib/boat.c
      git add -p l⇥ = lib/boat.c
      git restore ⇥ = gone.txt lib/boat.c
      git restore --staged ⇥ = staged.txt
      git restore -SW ⇥ = gone.txt lib/boat.c staged.txt
      git restore --source v1 k⇥ = kept.txt
      git checkout -- ⇥ = gone.txt lib/boat.c
      git checkout v1 -- k⇥ = kept.txt
      git diff --cached s⇥ = staged.txt
      git diff --staged s⇥ = staged.txt
      git diff stag⇥ = staged.txt
      git diff -- stag⇥ =
      git diff -- lib/⇥ = lib/boat.c
      git diff main lib/⇥ = lib/boat.c lib/oar.c
      git reset HEAD s⇥ = staged.txt
      git reset v1 k⇥ = kept.txt
      git add --renormalize k⇥ = kept.txt
      git commit -m text ⇥ = gone.txt lib/boat.c staged.txt
      git stash -- g⇥ = gone.txt
      git stash push -u n⇥ = new.txt
      git clean -f ⇥ = fresh/ new.txt
      git rm --cached ⇥ kept.txt !new.txt
      git rm -r li⇥ = lib/
      git blame lib/o⇥ = lib/oar.c
      git log -p -- k⇥ = kept.txt
      git -C lib add ⇥ = boat.c`);
    await lines("git add ../⇥ = ../gone.txt ../lib/boat.c ../fresh/ ../new.txt", join(work, "lib"));
  });

  test("the options of log and diff, where a page only points to them", () =>
    lines(`
      git stash show --word-diff=po⇥ = --word-diff=porcelain
      git stash list --sin⇥ --since
      git difftool --diff-algorithm=h⇥ = --diff-algorithm=histogram
      git commit --word-d⇥ =`));

  test("the options that only git knows, asked once and away from the repository", async () => {
    const git = sh(box, "command -v git").trim();
    box.write("spy/git", `#!/bin/sh\necho "$PWD $*" >> ${box.home}/asked\nexec ${git} "$@"`, 0o755);
    const env = { ...box.env, PATH: `${box.home}/spy:${box.env.PATH}` };
    const words = (line) => offered({ ...box, env }, line, work);

    assert.deepEqual(await words("git commit --no-v"), ["--no-verify", "--no-verbose"]);
    assert.deepEqual(await words("git commit --no-verbose --no-v"), ["--no-verify"]);
    assert.ok(!(await words("git commit --")).includes("--no-verbose"));
    assert.deepEqual(await words("git remote add --ma"), ["--master="]);
    assert.deepEqual(await words("git commit --he"), ["--help"]);
    await words("git maintenance start --no-");
    await words("git daemon --no-");

    const asked = sh(box, "grep completion-helper asked").trim().split("\n");
    const [folders, commands] = [/^\S+/, /(?<= ).*(?= --)/].map((part) =>
      asked.map((line) => part.exec(line)[0]),
    );
    assert.deepEqual(commands, ["commit", "remote add"]);
    assert.deepEqual(folders.filter(existsSync), []);
  });

  test("commands, and aliases as what they stand for", () =>
    lines(`
      git uns⇥ = unstage
      git hoi⇥ = hoist
      git chec⇥ checkout !checkout-index
      git maintenance ⇥ !kept.txt
      git diff-t⇥ = diff-tree
      git sparse⇥ = sparse-checkout
      git help rev-p⇥ = rev-parse
      git co ze⇥ = zed
      git back ze⇥ = zed
      git sw to⇥ = topic
      git tidy -d ze⇥ = zed
      git unstage ⇥ = staged.txt
      git lg --date=rel⇥ = --date=relative
      git co --conflict=z⇥ = --conflict=zdiff3
      git loop ze⇥ =
      git shell ze⇥ =
      git tag -d ⇥ = v1`));

  test("settings and fixed values", () =>
    lines(`
      git config --global user.em⇥ = user.email
      git config init.defaultb⇥ = init.defaultbranch
      git config --unset alias.l⇥ = alias.lg alias.loop
      git config --unset ⇥ alias.lg !core.autocrlf
      git config remote.fork.pushu⇥ = remote.fork.pushurl
      git config branch.zed.rem⇥ = branch.zed.remote
      git config --remove-section remote.f⇥ = remote.fork
      git config pull.rebase ⇥ true merges
      git config branch.zed.remote f⇥ = fork
      git config core.excludesFile k⇥ = kept.txt
      git -c core.autoc⇥ = core.autocrlf=
      git -c push.default=cu⇥ = push.default=current
      git log --pretty=m⇥ --pretty=medium --pretty=mine
      git log --format=on⇥ = --format=oneline
      git commit -a -m one -⇥ -m !-a
      git log --author=A⇥ = --author=Ada
      git log --decorate ze⇥ = zed
      git log --color ze⇥ = zed
      git diff --word-diff=p⇥ = --word-diff=plain --word-diff=porcelain
      git status --untracked-files=a⇥ = --untracked-files=all
      git status -u k⇥ = kept.txt
      git merge -X th⇥ = theirs
      git merge -s ou⇥ = ours
      git branch --sort=-com⇥ = --sort=-committerdate
      git mergetool --tool=ow⇥ = --tool=own`));
});
