params:
  folder:
    type: str
    positional: true
    description: The source or build folder.
    complete: &directories { source: directories }
  S: { complete: *directories }
  B: { complete: *directories }
  D: { repeatable: true, complete: { source: cmake-variables } }
  G: { complete: { values: [Ninja, Ninja Multi-Config, Unix Makefiles, Xcode] } }
  C: { complete: &scripts { files: ["*.cmake"] } }
  P: { complete: *scripts }
  toolchain: { flags: [--toolchain], complete: *scripts }
  # A preset may stand in for the folder.
  build: { type: str, flags: [--build], nargs: "?", complete: *directories }
  workflow: { type: bool }
  install: { flags: [--install], complete: *directories }
  prefix: { complete: *directories }
  install-prefix: { complete: *directories }
  preset: { complete: { source: cmake-presets } }
  target:
    type: list:str
    flags: [--target, -t]
    description: What --build makes.
    complete: { source: cmake-targets }
  parallel:
    type: int
    flags: [--parallel, -j]
    nargs: "?"
    description: How many jobs --build runs.
  config: { complete: { values: [Debug, Release, RelWithDebInfo, MinSizeRel] } }
  log-level: { complete: { values: [ERROR, WARNING, NOTICE, STATUS, VERBOSE, DEBUG, TRACE] } }
  E:
    complete:
      values:
        [
          capabilities,
          cat,
          chdir,
          compare_files,
          copy,
          copy_directory,
          copy_if_different,
          create_hardlink,
          create_symlink,
          echo,
          echo_append,
          remove,
          remove_directory,
          sha1sum,
          sha512sum,
          env,
          environment,
          make_directory,
          md5sum,
          rename,
          rm,
          sha256sum,
          sleep,
          tar,
          time,
          touch,
          touch_nocreate,
        ]
