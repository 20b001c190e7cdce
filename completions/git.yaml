# Live values for the catalog's git. A repository's own configuration must not get to run anything:
# with no protocol allowed, a partial clone cannot start a remote helper to fetch a missing object.
extends: git
params:
  # Under its own key, so that a subcommand's -C cannot be mistaken for it.
  C: null
  start-in: { type: dir, flags: [-C], local: true, description: Work in this directory. }
  alias:
    type: str
    positional: true
    description: An alias, or a command from outside git.
    complete:
      command: [git, "--list-cmds=list-mainporcelain,list-complete,others,nohelpers,alias"]
      cwd: &cwd "{{ values.start-in }}"
      cache: 30
  arguments:
    type: list:str
    positional: true
    nargs: "..."
    hidden: true
    complete: &refs-and-files
      command: &list-refs
        - env
        - GIT_ALLOW_PROTOCOL=none
        - git
        - for-each-ref
        - "--format=%(refname:lstrip=2)"
        - refs/heads
        - refs/tags
        - refs/remotes
      cwd: *cwd
      files: true

commands:
  add: &add
    params:
      paths: &unstaged
        type: list:str
        positional: true
        metavar: PATH
        complete: { source: git-unstaged, cwd: *cwd }
  stage: *add
  commit:
    params:
      paths: { type: "list:str", positional: true, complete: &files { files: true, cwd: *cwd } }
      fixup: &ref-value { complete: &refs { command: *list-refs, cwd: *cwd } }
      squash: *ref-value
      reuse-message: *ref-value
      reedit-message: *ref-value
  restore:
    params:
      paths:
        type: list:str
        positional: true
        metavar: PATH
        complete: { source: git-changes, cwd: *cwd }
      source: *ref-value
  status:
    params:
      paths: { type: "list:str", positional: true, complete: *files }
  diff:
    params:
      revisions: &refs-or-changes
        type: list:str
        positional: true
        metavar: REVISION_OR_PATH
        complete: { command: *list-refs, source: git-changes, cwd: *cwd }
  reset:
    params: { revisions: *refs-or-changes }
  checkout:
    params:
      revisions:
        type: list:str
        positional: true
        metavar: BRANCH_OR_PATH
        complete:
          command:
            - env
            - GIT_ALLOW_PROTOCOL=none
            - git
            - for-each-ref
            # origin/topic is offered as topic too, which makes a local branch of it.
            - "--format=%(refname:lstrip=2)%(if:equals=refs/remotes)%(refname:rstrip=-2)%(then)%0a%(refname:lstrip=3)%(end)"
            - refs/heads
            - refs/tags
            - refs/remotes
          source: git-changes
          cwd: *cwd
  log: &history
    params:
      revisions:
        type: list:str
        positional: true
        metavar: REVISION_OR_PATH
        complete: *refs-and-files
  show: *history
  reflog: *history
  grep: *history

  switch:
    params:
      branch:
        type: str
        positional: true
        complete: &branch-names
          command:
            - env
            - GIT_ALLOW_PROTOCOL=none
            - git
            - for-each-ref
            # Local and remote branches alike, without the remote's name.
            - "--format=%(if)%(symref)%(then)%(else)%(if:equals=refs/remotes)%(refname:rstrip=-2)%(then)%(refname:lstrip=3)%(else)%(refname:lstrip=2)%(end)%(end)"
            - refs/heads
            - refs/remotes
          cwd: *cwd
      start-point: &ref { type: str, positional: true, complete: *refs }
  branch:
    params:
      branches:
        type: list:str
        positional: true
        metavar: BRANCH
        complete:
          command:
            [
              env,
              GIT_ALLOW_PROTOCOL=none,
              git,
              for-each-ref,
              "--format=%(refname:lstrip=2)",
              refs/heads,
            ]
          cwd: *cwd
      delete: &switch { type: bool, nargs: null, metavar: null, complete: null }
      D: *switch
      move: *switch
      M: *switch
      edit-description: *switch
      track: *switch
      no-track: *switch
      unset-upstream: *switch
      set-upstream-to: *ref-value
      merged: *ref-value
      no-merged: *ref-value
      contains: *ref-value
      no-contains: *ref-value
      points-at: *ref-value
  merge: &commits
    params:
      commits: { type: "list:str", positional: true, metavar: COMMIT, complete: *refs }
  cherry-pick: *commits
  revert: *commits
  rebase:
    params: { upstream: *ref, branch: *ref, onto: *ref-value }
  tag:
    params:
      tag:
        type: str
        positional: true
        complete:
          command:
            [
              env,
              GIT_ALLOW_PROTOCOL=none,
              git,
              for-each-ref,
              "--format=%(refname:lstrip=2)",
              refs/tags,
            ]
          cwd: *cwd
      commit: *ref
      points-at: *ref-value
  bisect:
    commands: { start: *commits, bad: *commits, good: *commits, skip: *commits, reset: *commits }
  worktree:
    commands:
      add:
        params: { path: { type: dir, positional: true }, commit: *ref }
  stash:
    commands:
      push:
        params: { paths: *unstaged }

  push:
    params:
      remote:
        &remote { type: str, positional: true, complete: { command: [git, remote], cwd: *cwd } }
      refs:
        type: list:str
        positional: true
        metavar: REF
        complete:
          command:
            [
              env,
              GIT_ALLOW_PROTOCOL=none,
              git,
              for-each-ref,
              "--format=%(refname:lstrip=2)",
              refs/heads,
              refs/tags,
            ]
          cwd: *cwd
  pull: &download
    params:
      remote: *remote
      branches:
        type: list:str
        positional: true
        metavar: BRANCH
        complete: *branch-names
  fetch: *download
  ls-remote: &one-remote
    params: { remote: *remote }
  remote:
    commands:
      remove: *one-remote
      get-url: *one-remote
      show: *one-remote
      prune: *one-remote
      update: *one-remote
      rename:
        params: { remote: *remote, new-name: { type: str, positional: true } }
      set-url:
        params:
          remote: *remote
          url: { type: str, positional: true }
          old-url: { type: str, positional: true }
      set-head: *download
      set-branches: *download
