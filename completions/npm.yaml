params:
  prefix: { aliases: [C], complete: { source: directories } }
  # npm takes it before the command too.
  workspace: { aliases: [w], repeatable: true, complete: { source: npm-workspaces } }
  workspaces: { type: bool, flags: [--workspaces, --ws, -ws] }
  loglevel: { choices: [silent, error, warn, notice, http, info, verbose, silly] }
  # Every command takes any setting, though its help lists only its own.
  registry: { type: str, local: false, description: Use the registry at this URL. }
  force: { type: bool, aliases: [f], local: false, description: Go on despite the safeguards. }
  verbose: { type: bool, local: false, description: Log each step. }
  silent: { type: bool, aliases: [s], local: false, description: Log nothing. }
commands:
  run:
    aliases: [run-script, rum, urn]
    params:
      script:
        type: str
        positional: true
        description: The script.
        complete: { source: npm-scripts }
      args: &args
        type: list:str
        positional: true
        description: Its arguments.
        complete: { files: true }
  start: &script { params: { args: *args } }
  test: *script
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
        complete: { source: [npm-dependencies, local-paths] }
      <<: &fetching
        legacy-peer-deps: { type: bool, description: Ignore peer dependencies. }
        prefer-offline: { type: bool, description: Trust the cache where it has a package. }
        offline: { type: bool, description: Use only the cache. }
        production: { type: bool, description: Leave out development dependencies. }
  install-test: *install
  ci: { params: *fetching }
  link:
    params:
      packages: &local
        type: list:str
        positional: true
        description: "Names, folders or archives."
        complete: { source: local-paths }
  publish: { params: { packages: *local } }
  pack: { params: { packages: *local, pack-destination: { complete: { source: directories } } } }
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
      message: { type: str, aliases: [m], description: The commit's message; %s is the version. }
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
