params:
  prefix: { aliases: [C], complete: { source: directories } }
  # npm takes it before the command too.
  workspace: { aliases: [w], repeatable: true, complete: { source: npm-workspaces } }
  workspaces: { type: bool, flags: [--workspaces, --ws, -ws] }
  loglevel: { choices: [silent, error, warn, notice, http, info, verbose, silly] }
commands:
  run:
    aliases: [run-script, rum, urn]
    params:
      script:
        type: str
        positional: true
        description: The script.
        complete: { source: npm-scripts }
      args:
        type: list:str
        positional: true
        description: Its arguments.
        complete: { files: true }
  exec:
    params:
      program:
        type: str
        positional: true
        description: The package or program.
        complete: { source: [npm-binaries, command-line] }
      args: { type: list:str, positional: true, description: Its arguments. }
  install: &install
    params:
      packages:
        type: list:str
        positional: true
        description: "Names, folders or archives."
        complete: { source: local-paths }
  install-test: *install
  uninstall: &dependencies
    params:
      packages:
        type: list:str
        positional: true
        description: The packages.
        complete: { source: npm-dependencies }
  bugs: *dependencies
  docs: *dependencies
  explain: *dependencies
  ll: *dependencies
  ls: *dependencies
  outdated: *dependencies
  prune: *dependencies
  rebuild: *dependencies
  repo: *dependencies
  update: *dependencies
  edit: &dependency
    params:
      package: &package
        type: str
        positional: true
        description: The package.
        complete: { source: npm-dependencies }
  fund: *dependency
  explore:
    params:
      package: *package
      command:
        type: list:str
        positional: true
        description: The command and its arguments.
        complete: { source: command-line }
  view:
    params:
      package: *package
      fields:
        type: list:str
        positional: true
        description: What to show.
        complete:
          values:
            [
              version,
              versions,
              dist-tags,
              dependencies,
              peerDependencies,
              engines,
              description,
              homepage,
              license,
              maintainers,
              repository,
              time,
            ]
  version:
    params:
      release:
        type: str
        positional: true
        description: A version, or which part to raise.
        complete:
          values: [major, minor, patch, premajor, preminor, prepatch, prerelease, from-git]
  get: &get
    params:
      keys:
        type: list:str
        positional: true
        description: The settings.
        sampled: true
        complete: &settings
          values:
            [
              access,
              audit,
              audit-level,
              cache,
              cafile,
              editor,
              engine-strict,
              fetch-retries,
              fetch-timeout,
              fund,
              git-tag-version,
              globalconfig,
              https-proxy,
              ignore-scripts,
              init-author-email,
              init-author-name,
              init-author-url,
              init-license,
              init-version,
              install-strategy,
              legacy-peer-deps,
              loglevel,
              node-options,
              noproxy,
              offline,
              package-lock,
              prefer-offline,
              prefix,
              progress,
              proxy,
              registry,
              save,
              save-exact,
              save-prefix,
              scope,
              script-shell,
              sign-git-tag,
              strict-ssl,
              tag,
              tag-version-prefix,
              update-notifier,
              userconfig,
            ]
  set: &set
    params:
      settings:
        type: list:str
        positional: true
        description: A key and its value, or several as KEY=VALUE.
        sampled: true
        complete: *settings
  config:
    commands: { get: *get, delete: *get, set: *set }
