# Which of git's words take which values. Options and their meanings come from its manual.
# A `summary` goes first where the manual opens with background.
params:
  start-in: { type: dir, flags: [-C], local: true, complete: &folders { source: directories } }
  c: { local: true, repeatable: true, complete: { source: git-config-assignments } }
  git-dir: { local: true, complete: *folders }
  work-tree: { local: true, complete: *folders }
  alias:
    type: str
    positional: true
    local: true
    description: An alias, or a command from outside git.
    complete: { source: [git-aliases, git-commands] }
  arguments: { type: "list:str", positional: true, nargs: "...", hidden: true }

commands:
  add: &add
    params:
      paths:
        <<: &list { type: "list:str", positional: true }
        description: The files to stage.
        complete:
          source: [git-modified-files, git-untracked-files]
          when:
            --force: { files: true }
            --chmod: { files: true }
            --renormalize: { source: git-tracked-files }
            -u: { source: git-modified-files }
      chmod: { complete: { values: [+x, -x] } }
      force: { summary: Add ignored files too. }
  stage: *add
  rm:
    params:
      paths: &tracked
        <<: *list
        description: The files to look at.
        complete: { source: git-tracked-files }
  mv:
    params:
      paths: { <<: *list, description: The files to work on., complete: { files: true } }
  clean:
    params:
      path:
        <<: *list
        description: The untracked files.
        complete:
          { source: git-untracked-files, when: { -x: { files: true }, -X: { files: true } } }
      exclude: { aliases: [e], complete: { files: true } }
      force: { summary: Really delete the untracked files. }
  status:
    params:
      paths:
        <<: *list
        description: The files to look at.
        complete: { source: [git-tracked-files, git-untracked-files] }
      untracked-files: &untracked-files
        <<: &optional { nargs: "?", attached: true }
        aliases: [u]
        complete: { values: ["no", normal, all] }
      ignored: { <<: *optional, complete: { values: [traditional, matching, "no"] } }
      porcelain: { <<: *optional, complete: { values: [v1, v2] } }
      ignore-submodules: &ignore-submodules
        <<: *optional
        complete: { values: [none, untracked, dirty, all] }
      column: &column
        <<: *optional
        complete: { values: [always, never, auto, column, row, plain, dense, nodense] }
  commit:
    params:
      paths: { <<: *list, description: The changed files., complete: { source: git-changes } }
      reuse-message: { aliases: [C], complete: &commits { source: [git-commits, git-refs] } }
      reedit-message: { aliases: [c], complete: *commits }
      squash: { complete: *commits }
      fixup: { complete: { <<: *commits, after: { "amend:": *commits, "reword:": *commits } } }
      author: &author { complete: { source: git-authors } }
      cleanup: &cleanup { complete: { values: [strip, whitespace, verbatim, scissors, default] } }
      untracked-files: *untracked-files
      file: &message-file { aliases: [F], complete: { files: true } }
      template: { aliases: [t], complete: { files: true } }
      trailer:
        complete:
          values:
            - { value: "Co-authored-by:", partial: true }
            - { value: "Reviewed-by:", partial: true }
            - { value: "Signed-off-by:", partial: true }
      no-verify: { summary: Skip the pre-commit and commit-msg hooks. }
      verify: { summary: Run the pre-commit and commit-msg hooks. }
      allow-empty: { summary: Commit even with no changes. }
      edit: { summary: Open the message in the editor. }
      reset-author: { summary: "Make yourself the author, as of now." }
  restore:
    params:
      paths:
        <<: *list
        description: The files to work on.
        complete: &differing { source: git-differing-files }
      source: { aliases: [s], complete: &refs { source: git-refs } }
      conflict: &conflict { complete: { values: [merge, diff3, zdiff3] } }
      staged: { summary: "Restore the index, which unstages." }
      worktree: { summary: Restore the files in the work tree. }
      ours: { summary: Take our side of a conflict. }
      theirs: { summary: Take their side of a conflict. }
  reset:
    examples:
      - command: git reset --soft HEAD~1
        description: Undo the last commit, and keep its changes staged.
    params:
      revisions:
        <<: *list
        description: A commit, or a path.
        complete:
          source: [git-refs, git-differing-files]
          when: { "--": *differing, --hard: *refs, --soft: *refs }
      soft: { summary: "Move HEAD, and keep all changes staged." }
      mixed: { summary: "Move HEAD, and keep all changes unstaged." }
      hard: { summary: "Move HEAD, and discard all changes to tracked files." }

  checkout:
    params:
      revisions:
        <<: *list
        description: A commit, or a path.
        complete:
          source: [git-branches, git-remote-only-branches, git-refs, git-differing-files]
          when:
            "--": *differing
            --ours: &conflicts { source: git-unmerged-files }
            --theirs: *conflicts
            -b: *refs
            -B: *refs
            --detach: *refs
            --track: &remote-branches { source: git-remote-branches }
            -t: *remote-branches
      b: { complete: &remote-only { source: git-remote-only-branches } }
      B: { complete: &any-branch { source: [git-branches, git-remote-only-branches] } }
      conflict: *conflict
      force: { summary: "Go ahead, and discard local changes." }
      ours: { summary: Take our side of a conflict. }
      theirs: { summary: Take their side of a conflict. }
      merge: { summary: Carry local changes over by merging them. }
      track: &track
        <<: *optional
        summary: Set the new branch's upstream.
        complete: { values: [direct, inherit] }
  switch:
    params:
      branch:
        <<: &one { type: str, positional: true }
        description: A branch.
        complete:
          source: [git-branches, git-remote-only-branches]
          when: { -c: *refs, -C: *refs, --detach: *refs, --track: *remote-branches }
      start-point: &ref { <<: *one, description: "A branch, a tag or a commit.", complete: *refs }
      create: { aliases: [c], complete: *remote-only }
      force-create: { aliases: [C], complete: *any-branch }
      conflict: *conflict
      merge: { summary: Carry local changes over by merging them. }
      track: *track
  branch:
    params:
      branches:
        <<: *list
        description: A branch.
        complete:
          source: [git-branches, git-remote-branches, git-tags]
          when:
            -r: *remote-branches
            -d: &branches { source: git-branches }
            -D: *branches
            -m: *branches
            -M: *branches
            -c: *branches
            -C: *branches
            -u: *branches
            --unset-upstream: *branches
            --edit-description: *branches
      abbrev: *optional
      set-upstream-to: { aliases: [u], complete: { source: [git-remote-branches, git-branches] } }
      column: *column
      <<: &ref-filters
        contains: &ref-value { complete: *refs }
        no-contains: *ref-value
        merged: *ref-value
        no-merged: *ref-value
        points-at: *ref-value
        color: &color { <<: *optional, complete: { values: [always, never, auto] } }
        sort:
          complete:
            values:
              &fields [
                refname,
                "version:refname",
                committerdate,
                authordate,
                creatordate,
                taggerdate,
                authorname,
                authoremail,
                subject,
                "refname:short",
                objectname,
                objecttype,
                objectsize,
                upstream,
              ]
            after: { "-": { values: *fields } }
  tag:
    params:
      tag: { <<: *one, description: A tag., complete: &tags { source: git-tags } }
      commit:
        <<: *one
        description: A branch, a tag or a commit.
        complete: { <<: *refs, when: { -d: *tags, -v: *tags } }
      "n": { <<: *optional, type: str }
      more-tags: { <<: *list, hidden: true, complete: *tags }
      file: *message-file
      cleanup: { complete: { values: [verbatim, whitespace, strip] } }
      column: *column
      <<: *ref-filters
  for-each-ref:
    params:
      <<: *ref-filters
      patterns:
        <<: *list
        description: The refs to list.
        complete:
          after:
            refs/heads/: *branches
            refs/remotes/: *remote-branches
            refs/tags/: *tags

  merge:
    params:
      commits: &ref-list { <<: *list, description: "A branch, a tag or a commit.", complete: *refs }
      message: { type: str, aliases: [m], description: The merge commit's message. }
      cleanup: *cleanup
      <<: &strategies
        strategy:
          aliases: [s]
          complete: &strategy-names { values: [ort, recursive, resolve, octopus, ours, subtree] }
        strategy-option: &strategy-option
          aliases: [X]
          complete:
            values:
              [
                ours,
                theirs,
                patience,
                histogram,
                ignore-space-change,
                ignore-all-space,
                ignore-space-at-eol,
                ignore-cr-at-eol,
                renormalize,
                no-renormalize,
                find-renames,
                no-renames,
                subtree,
              ]
            after:
              diff-algorithm=:
                &algorithms { values: [default, myers, minimal, patience, histogram] }
      no-verify: { summary: Skip the pre-merge-commit and commit-msg hooks. }
      allow-unrelated-histories: { summary: Merge even with no common ancestor. }
      continue: { summary: Finish the merge once its conflicts are resolved. }
      ff: { summary: Fast-forward where possible. }
      no-ff: { summary: Always make a merge commit. }
      ff-only: { summary: "Fast-forward, or else refuse." }
  rebase:
    params:
      upstream: *ref
      branch: *ref
      onto: *ref-value
      exec: { aliases: [x], complete: { source: executables } }
      empty: { complete: { values: [drop, keep, ask] } }
      whitespace: &whitespace { complete: { values: [nowarn, warn, fix, error, error-all] } }
      rebase-merges:
        {
          <<: *optional,
          complete: { values: [rebase-cousins, no-rebase-cousins] },
          summary: Keep merge commits.,
        }
      <<: *strategies
      autosquash: { summary: Fold fixup! and squash! commits into their targets. }
      no-autosquash: { summary: Leave fixup! and squash! commits where they are. }
  cherry-pick:
    params:
      commits: &revisions
        <<: *list
        description: A commit, a range or a path.
        complete: { source: git-revisions }
      <<: &picking
        cleanup: *cleanup
        strategy: { complete: *strategy-names }
        strategy-option: *strategy-option
      no-commit: { summary: Apply the changes without committing. }
      mainline: { summary: "Pick a merge, against the parent with this number." }
      allow-empty: { summary: Keep commits that were empty. }
  revert:
    params:
      commits:
        <<: *list
        description: A commit.
        complete: { source: [git-commits, git-revisions] }
      <<: *picking
  mergetool:
    params:
      files: { <<: *list, description: The files in conflict., complete: *conflicts }
      tool: &tool { aliases: [t], complete: { source: git-diff-tools } }

  diff:
    params: &diff-params
      revisions:
        <<: *list
        description: A commit, or a path.
        complete:
          source: [git-differing-files, git-revisions]
          when: { --no-index: { files: true }, "--": *differing }
      staged:
        type: bool
        flags: [--staged]
        description: Compare the index instead of the work tree.
      <<: &diff-options
        diff-algorithm: { complete: *algorithms }
        diff-filter:
          complete:
            values:
              - { value: A, description: added }
              - { value: C, description: copied }
              - { value: D, description: deleted }
              - { value: M, description: modified }
              - { value: R, description: renamed }
              - { value: T, description: of another type }
              - { value: U, description: unmerged }
        color: *color
        color-moved:
          <<: *optional
          complete: { values: ["no", default, plain, blocks, zebra, dimmed-zebra] }
        color-moved-ws:
          complete:
            separator: ","
            values:
              [
                "no",
                ignore-space-at-eol,
                ignore-space-change,
                ignore-all-space,
                allow-indentation-change,
              ]
        word-diff: { <<: *optional, complete: { values: [color, plain, porcelain, none] } }
        submodule: { <<: *optional, complete: { values: [short, log, diff] } }
        dirstat:
          <<: *optional
          complete: { separator: ",", values: [changes, lines, files, cumulative] }
        ws-error-highlight:
          complete: { separator: ",", values: [context, old, new, all, none, default] }
        ignore-submodules: *ignore-submodules
  difftool:
    params:
      <<: *diff-params
      tool: *tool
      cached: { type: bool, description: Compare the index instead of the work tree. }
  range-diff: { params: { ranges: *revisions, <<: *diff-options } }
  log: &log
    params: &log-params
      revisions: &history
        <<: *list
        description: A commit, or a path.
        complete:
          source: [git-revisions, git-tracked-files]
          when: { "--": { source: git-tracked-files }, --follow: { source: git-tracked-files } }
      <<: *diff-options
      author: *author
      committer: *author
      since: &day { aliases: [after], complete: { values: [yesterday, midnight, 1.week, 1.month] } }
      until: { <<: *day, aliases: [before] }
      format: &format { complete: { source: git-pretty-formats } }
      pretty: &pretty { <<: *optional, complete: { source: git-pretty-formats } }
      date: &date
        complete:
          values:
            [
              relative,
              local,
              iso,
              iso-local,
              iso-strict,
              iso-strict-local,
              iso8601,
              iso8601-local,
              iso8601-strict,
              rfc,
              rfc2822,
              { value: "auto:", partial: true },
              short,
              short-local,
              raw,
              human,
              unix,
              default,
              default-local,
              { value: "format:", partial: true },
              { value: "format-local:", partial: true },
            ]
      decorate: { <<: *optional, complete: { values: [short, full, auto, "no"] } }
      diff-merges:
        complete:
          values: ["off", "on", first-parent, separate, combined, dense-combined, remerge]
      exit-code: { type: bool, description: Exit with 1 if there are changes. }
      remotes: { <<: *optional, complete: { source: git-remotes } }
      no-walk: { <<: *optional, complete: { values: [sorted, unsorted] } }
  show:
    params:
      <<: *log-params
      revisions:
        <<: *history
        complete:
          source: [git-revisions, git-stashes, git-tracked-files]
          when: { "--": { source: git-tracked-files } }
      quiet: { type: bool, aliases: [q], description: Leave out the changes. }
  whatchanged: *log
  rev-list: *log
  shortlog:
    params:
      revisions: *history
      author: *author
      group: { complete: { values: [author, committer, { value: "trailer:", partial: true }] } }
  reflog:
    params:
      revisions: *ref-list
      # The pages of reflog and stash only point to those of log and diff.
      <<: &brief-log
        date: { <<: *date, description: Show dates in this format. }
        format: { <<: *format, description: Show entries in this format. }
        pretty: *pretty
        oneline: { type: bool, description: One line for each entry. }
        <<: &brief-diff
          patch: { type: bool, aliases: [p], description: Show the changes. }
          stat: { type: bool, description: Count the changed lines of each file. }
          name-only: { type: bool, description: List the changed files. }
          name-status: { type: bool, description: "List the changed files, and how each changed." }
    commands:
      show:
        description: Show where a ref has been.
        params: { revisions: *ref-list, <<: *brief-log }
      expire: { description: Drop old entries., params: { refs: *ref-list } }
      delete: { description: Drop single entries., params: { refs: *ref-list } }
      exists: { description: Check that a ref has a log., params: { ref: *ref } }
  blame: &blame
    params:
      file:
        <<: *one
        description: The files to look at.
        complete:
          {
            source: [git-tracked-files, git-revisions],
            when: { "--": { source: git-tracked-files } },
          }
      path: { <<: *one, hidden: true, complete: { source: git-tracked-files } }
      date: *date
      abbrev: *optional
      ignore-rev: { complete: *commits }
  annotate: *blame
  grep: { params: { revisions: *history, color: *color, e: { type: str, repeatable: true } } }
  ls-files: { params: { files: *tracked } }
  ls-tree:
    params:
      tree:
        <<: *one
        description: A commit, a range or a path.
        complete: { source: git-revisions }
      paths: *tracked
  describe: { params: { commits: *ref-list, abbrev: *optional } }
  cherry: &of-refs { params: { commits: *ref-list } }
  merge-base: *of-refs
  name-rev: *of-refs
  replace: *of-refs
  show-branch: *of-refs
  show-ref: *of-refs
  symbolic-ref: *of-refs
  update-ref: *of-refs
  verify-commit: *of-refs
  verify-tag: { params: { tags: { <<: *list, description: A tag., complete: *tags } } }
  rev-parse: &of-revisions { params: { revisions: *revisions } }
  cat-file:
    params:
      objects:
        <<: *revisions
        complete: { source: git-revisions, values: [blob, commit, tag, tree] }
  diff-tree: { <<: *of-revisions, hidden: true }
  diff-index: { <<: *of-revisions, hidden: true }
  fast-export: *of-revisions
  update-index: { params: { files: *tracked, chmod: { complete: { values: [+x, -x] } } } }
  check-ignore: &of-files
    params:
      paths: &files { <<: *list, description: The files to work on., complete: { files: true } }
  hash-object: *of-files

  push:
    params:
      remote: &remote
        <<: *one
        description: A remote's name or URL.
        complete: { source: [git-remotes, local-paths] }
      refs:
        <<: *list
        description: What to push, as SOURCE[:DESTINATION].
        complete:
          source: git-push-refspecs
          when: { --delete: &theirs { source: git-fetch-refspecs } }
      repo: { complete: &remotes { source: git-remotes } }
      recurse-submodules: { complete: { values: [check, on-demand, only, "no"] } }
      signed: { <<: *optional, complete: { values: ["true", "false", if-asked] } }
      force-with-lease:
        {
          <<: *optional,
          complete: *branches,
          summary: Overwrite the remote's refs only if they are as last fetched.,
        }
      force: { summary: "Overwrite the remote's refs, even if commits are lost." }
      no-force-with-lease: { summary: Cancel an earlier --force-with-lease. }
      set-upstream: { summary: Have each pushed branch track its remote one. }
      mirror: { summary: "Make the remote's refs match all local ones, deleting others." }
      no-verify: { summary: Skip the pre-push hook. }
  fetch:
    params:
      remote: *remote
      branches: &their-branches
        <<: *list
        description: A branch of the remote.
        complete: { <<: *theirs, when: { --multiple: *remotes } }
      recurse-submodules: &fetch-submodules
        <<: *optional
        complete: { values: ["yes", on-demand, "no"] }
      filter: &filter
        description: Leave such objects on the server until needed.
        complete:
          values: ["blob:none", "tree:0"]
          after:
            "blob:limit=": {}
            "object:type=": { values: [blob, commit, tag, tree] }
            "sparse:oid=": {}
      force: { summary: Update local refs even where that is no fast-forward. }
      prune: { summary: Drop remote-tracking refs that the remote no longer has. }
      no-tags: { summary: Fetch no tags along with the branches. }
      unshallow: { summary: Fetch the rest of the history. }
  pull:
    params:
      remote: *remote
      branches: *their-branches
      rebase: { <<: *optional, complete: { values: ["true", "false", merges, interactive] } }
      recurse-submodules: *fetch-submodules
      cleanup: *cleanup
      <<: *strategies
      force: { summary: Update local refs even where that is no fast-forward. }
      prune: { summary: Drop remote-tracking refs that the remote no longer has. }
      no-tags: { summary: Fetch no tags along with the branches. }
      unshallow: { summary: Fetch the rest of the history. }
      no-verify: { summary: Skip the pre-merge-commit and commit-msg hooks. }
      allow-unrelated-histories: { summary: Merge even with no common ancestor. }
      ff: { summary: Fast-forward where possible. }
      no-ff: { summary: Always make a merge commit. }
      ff-only: { summary: "Fast-forward, or else refuse." }
  ls-remote: { params: { remote: *remote, patterns: *their-branches } }
  request-pull: { params: { start: *ref, url: *remote, end: *ref } }
  clone:
    params:
      repository: *one
      recursive: { type: bool, description: Clone the submodules too. }
      directory: { type: dir, positional: true, description: A directory., complete: *folders }
      filter: *filter
      config: { aliases: [c], complete: { source: git-config-assignments } }
      reference: { complete: *folders }
      template: { complete: *folders }
      branch: { summary: Check out this branch or tag. }
      origin: { summary: Name the remote so. }
      recurse-submodules: { summary: Clone the submodules too. }
  init:
    params:
      directory: { <<: *one, description: A directory., complete: *folders }
      initial-branch: { aliases: [b], complete: { values: [main, master, trunk] } }
      object-format: { complete: { values: [sha1, sha256] } }
      ref-format: { complete: { values: [files, reftable] } }
      shared:
        {
          <<: *optional,
          complete: { values: ["false", "true", umask, group, all, world, everybody] },
        }
      template: { complete: *folders }
  remote:
    commands:
      add:
        params:
          name: *one
          url: &url { <<: *one, description: A URL or a path., complete: { source: local-paths } }
          fetch: { type: bool, aliases: [f], description: Fetch from it at once. }
          track: { type: str, aliases: [t], description: Track only this branch. }
          mirror: { complete: { values: [fetch, push] } }
      remove: { aliases: [rm], params: { remote: *remote } }
      get-url: &one-remote { params: { remote: *remote } }
      show: &some-remotes { params: { remote: { <<: *remote, type: "list:str" } } }
      prune: *some-remotes
      update: *some-remotes
      rename: { params: { remote: *remote, new-name: *one } }
      set-url: { params: { remote: *remote, url: *url, old-url: *url } }
      set-head: &remote-and-branches { params: { remote: *remote, branches: *their-branches } }
      set-branches: *remote-and-branches

  stash:
    params:
      paths:
        <<: *list
        local: true
        description: The changed files, after `--`.
        complete: { when: { "--": { source: git-changes } } }
    commands:
      push:
        params:
          paths:
            <<: *list
            description: The changed files.
            complete:
              source: git-changes
              when:
                {
                  -u: &all-changes { source: [git-changes, git-untracked-files] },
                  -a: *all-changes,
                }
      pop: &of-stash
        params:
          stash: &stash
            <<: *one
            description: A stash; the latest when absent.
            complete: { source: git-stashes }
      show: { params: { stash: *stash, <<: *brief-diff } }
      apply: *of-stash
      drop: *of-stash
      branch: { params: { branch: *one, stash: *stash } }
      list: { params: { <<: *brief-log } }
  worktree:
    commands:
      add:
        params:
          path: { type: dir, positional: true, description: A directory., complete: *folders }
          commit:
            <<: *one
            description: A branch.
            complete: { source: [git-branches, git-remote-only-branches, git-refs] }
          b: { complete: *remote-only }
          B: { complete: *any-branch }
      remove: &of-worktree
        params:
          worktree: &worktree
            <<: *one
            description: A worktree.
            complete: { source: git-worktrees }
      lock: *of-worktree
      unlock: *of-worktree
      move:
        params:
          worktree: *worktree
          new-path: { type: path, positional: true, description: A directory., complete: *folders }
  submodule:
    commands:
      status: &of-submodules
        params:
          path:
            type: "list:path"
            positional: true
            description: A submodule's path.
            complete: &submodules { source: git-submodules }
      init: *of-submodules
      deinit: *of-submodules
      update: *of-submodules
      sync: *of-submodules
      absorbgitdirs: *of-submodules
      set-branch:
        params:
          path: &submodule
            type: path
            positional: true
            description: A submodule's path.
            complete: *submodules
      set-url: { params: { path: *submodule, newurl: *one } }
      foreach: &of-command
        params:
          command:
            <<: *list
            nargs: "..."
            description: The command and its arguments.
            complete: { source: command-line }
  bisect:
    commands:
      start:
        description: Begin a search.
        params: { commits: *ref-list, paths: { <<: *tracked, afterDashes: true } }
      bad: { <<: *of-refs, description: Mark a commit that has the fault. }
      good: { <<: *of-refs, description: Mark commits that lack the fault. }
      new: { params: { rev: *ref } }
      old: *of-refs
      skip:
        { description: Pass over commits that cannot be tested., params: { commits: *revisions } }
      reset: { <<: *of-refs, description: End the search. }
      run: { <<: *of-command, description: Let a command judge each commit. }
  notes:
    commands:
      add: &of-object
        params: { object: { <<: *one, description: A commit., complete: *commits } }
      append: *of-object
      edit: *of-object
      list: *of-object
      show: *of-object
      copy: &of-objects
        params: { objects: { <<: *list, description: A commit., complete: *commits } }
      remove: *of-objects
      merge:
        params:
          strategy:
            aliases: [s]
            complete: { values: [manual, ours, theirs, union, cat_sort_uniq] }
  sparse-checkout:
    description: Keep only some folders in the work tree.
    commands:
      set: &of-tracked { params: { paths: *tracked } }
      add: *of-tracked
  maintenance:
    commands:
      run:
        params:
          task:
            complete:
              values: [commit-graph, prefetch, gc, loose-objects, incremental-repack, pack-refs]
          schedule: { complete: { values: [hourly, daily, weekly] } }
      start:
        params:
          scheduler: { complete: { values: [auto, crontab, systemd-timer, launchctl] } }
  bundle:
    commands:
      create:
        params:
          file: &file
            type: path
            positional: true
            description: The file.
            complete: { files: true }
          revisions: *revisions
      verify: &of-bundle { params: { file: *file } }
      list-heads: *of-bundle
      unbundle: *of-bundle
  subtree:
    params:
      prefix: { aliases: [P], complete: *folders }
    commands:
      add: &of-subtree
        params:
          remote: *remote
          ref: { <<: *one, description: A branch of the remote., complete: *theirs }
      pull: *of-subtree
      push: *of-subtree

  format-patch:
    params:
      revisions: *revisions
      output-directory: { aliases: [o], complete: *folders }
      base: *ref-value
      thread: { <<: *optional, complete: { values: [shallow, deep] } }
      diff-algorithm: { complete: *algorithms }
  send-email:
    params:
      patches:
        <<: *list
        description: A commit, a range or a path.
        complete: { source: git-revisions, files: true }
      confirm: { complete: { values: [always, never, cc, compose, auto] } }
      suppress-cc: { complete: { values: [author, self, cc, bodycc, sob, cccmd, body, all] } }
      smtp-encryption: { complete: { values: [ssl, tls] } }
  apply: { params: { patch: *files, whitespace: *whitespace, directory: { complete: *folders } } }
  am:
    params:
      mailboxes: *files
      whitespace: *whitespace
      empty: { complete: { values: [stop, drop, keep] } }
      patch-format: { complete: { values: [mbox, mboxrd, stgit, stgit-series, hg] } }
      show-current-patch: { <<: *optional, complete: { values: [diff, raw] } }
  archive:
    params:
      tree-ish:
        <<: *one
        description: A commit, a range or a path.
        complete: { source: git-revisions }
      path:
        type: "list:path"
        positional: true
        description: The files to look at.
        complete: { source: git-tracked-files }
      format: { complete: { values: [tar, tar.gz, tgz, zip] } }
      remote: { complete: *remotes }
      output: { aliases: [o], complete: { files: true } }
  gc: { params: { prune: { <<: *optional, complete: { values: [now, never] } } } }

  config:
    params: &setting
      setting: &key { <<: *one, description: The key., complete: { source: git-config-keys } }
      value: { <<: *one, description: Its new value., complete: { source: git-config-values } }
      type:
        aliases: [t]
        complete: { values: [bool, int, bool-or-int, bool-or-str, path, expiry-date, color] }
      file: { aliases: [f], complete: { files: true } }
    commands:
      set: { params: *setting }
      get: { params: { setting: *key } }
      unset: { params: { setting: *key } }
  help:
    params:
      command:
        <<: *one
        description: A command or a guide.
        complete: { source: [git-commands, git-aliases] }

  # Plumbing that only scripts call would crowd the list, and keep Tab from finishing `checkout`.
  checkout-index: &obscure { hidden: true }
  commit-graph: *obscure
  commit-tree: *obscure
  daemon: *obscure
  diagnose: *obscure
  diff-files: *obscure
  fetch-pack: *obscure
  for-each-repo: *obscure
  fsmonitor--daemon: *obscure
  get-tar-commit-id: *obscure
  http-backend: *obscure
  http-fetch: *obscure
  http-push: *obscure
  imap-send: *obscure
  index-pack: *obscure
  merge-file: *obscure
  merge-index: *obscure
  merge-one-file: *obscure
  merge-tree: *obscure
  mktag: *obscure
  mktree: *obscure
  multi-pack-index: *obscure
  pack-objects: *obscure
  pack-redundant: *obscure
  pack-refs: *obscure
  prune-packed: *obscure
  quiltimport: *obscure
  read-tree: *obscure
  receive-pack: *obscure
  send-pack: *obscure
  sh-i18n--envsubst: *obscure
  shell: *obscure
  show-index: *obscure
  unpack-file: *obscure
  unpack-objects: *obscure
  update-server-info: *obscure
  upload-archive: *obscure
  upload-pack: *obscure
  var: *obscure
  verify-pack: *obscure
  web--browse: *obscure
  write-tree: *obscure
