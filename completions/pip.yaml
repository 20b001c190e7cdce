aliases: [pip3]
params:
  # The catalog would have files here.
  argument: { type: str, positional: true, local: true, hidden: true, complete: { files: false } }
  python: { complete: &files { files: true } }
  cache-dir: { complete: &directories { source: directories } }
commands:
  install:
    params: &fetching
      packages:
        type: list:str
        positional: true
        description: The packages.
        complete:
          files: ["*.whl", "*.tar.gz", "*.zip"]
          source: local-paths
          when:
            --upgrade: { source: [python-packages, local-paths] }
            --force-reinstall: { source: [python-packages, local-paths] }
      requirement: &requirement { aliases: [r], repeatable: true, complete: *files }
      constraint: { aliases: [c], repeatable: true, complete: *files }
      editable: { aliases: [e], repeatable: true, complete: *directories }
      find-links: { aliases: [f], repeatable: true, complete: *files }
      target: { aliases: [t], complete: *directories }
      upgrade-strategy: { complete: { values: [only-if-needed, eager] } }
      only-binary: &formats { repeatable: true, complete: { values: [":all:", ":none:"] } }
      no-binary: *formats
  download: { params: *fetching }
  wheel: { params: *fetching }
  uninstall:
    params:
      packages: &installed
        type: list:str
        positional: true
        description: The packages.
        complete: &packages { source: python-packages }
      requirement: *requirement
  show: { params: { packages: *installed } }
  list:
    params:
      exclude: &exclude { repeatable: true, complete: *packages }
      format: { complete: { values: [columns, freeze, json] } }
  freeze: { params: { exclude: *exclude, requirement: *requirement } }
  # Their help names these only in its usage lines.
  index:
    commands:
      versions: { description: List a package's versions. }
  cache:
    commands:
      dir: { description: Print the cache's folder. }
      info: { description: Say how large the cache is. }
      list: { description: List the cached wheels. }
      remove: { description: Remove some wheels. }
      purge: { description: Empty the cache. }
  config:
    commands:
      list: { description: Print every setting. }
      edit: { description: Open the file in an editor. }
      debug: { description: Show the files and their settings. }
      get:
        description: Print a setting.
        params:
          name: &name
            type: str
            positional: true
            description: The setting.
            complete:
              values:
                [
                  global.index-url,
                  global.extra-index-url,
                  global.trusted-host,
                  global.timeout,
                  global.proxy,
                  global.cert,
                  global.cache-dir,
                  global.require-virtualenv,
                  global.break-system-packages,
                ]
      set:
        description: Change a setting.
        params: { name: *name, value: { type: str, positional: true, description: The new value. } }
      unset: { description: Remove a setting., params: { name: *name } }
