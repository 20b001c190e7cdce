params:
  external:
    type: list:str
    positional: true
    nargs: "..."
    description: An alias or a cargo-NAME program, and its arguments.
    complete: { source: cargo-commands }
  channel: { type: bool, flags: [+stable, +beta, +nightly], local: true }
  package: { aliases: [p], repeatable: true, complete: &packages { source: cargo-packages } }
  exclude: { repeatable: true, complete: *packages }
  bin: { repeatable: true, complete: { source: cargo-binaries } }
  example: { repeatable: true, complete: { source: cargo-examples } }
  test: { repeatable: true, complete: { source: cargo-tests } }
  bench: { repeatable: true, complete: { source: cargo-benches } }
  features: { aliases: [F], repeatable: true, complete: { source: cargo-features } }
  profile: { complete: { source: cargo-profiles } }
  target: { repeatable: true, complete: { source: rust-targets } }
  manifest-path: { complete: { files: [Cargo.toml] } }
  target-dir: { complete: &directories { source: directories } }
  color: { complete: { values: [auto, always, never] } }
  message-format:
    complete:
      values:
        [
          human,
          short,
          json,
          json-diagnostic-short,
          json-diagnostic-rendered-ansi,
          json-render-diagnostics,
        ]
      separator: ","
commands:
  add:
    params:
      path: { complete: *directories }
  install:
    params:
      path: { complete: *directories }
      root: { complete: *directories }
  test:
    params:
      filters:
        type: list:str
        positional: true
        description: Parts of the tests' names.
        complete:
          when:
            "--":
              values:
                - { value: --nocapture, description: Let the tests print }
                - { value: --show-output, description: Show what passing tests printed }
                - { value: --ignored, description: Run only the ignored tests }
                - { value: --include-ignored, description: Run the ignored tests too }
                - { value: --exact, description: Match whole names }
                - { value: --skip, description: Leave out the tests that match }
                - { value: --list, description: Only list the tests }
                - { value: --test-threads=, description: How many run at once, partial: true }
  uninstall:
    params:
      spec:
        type: list:str
        positional: true
        description: The crates.
        complete: { source: cargo-installed-crates }
  remove:
    params:
      dependencies:
        type: list:str
        positional: true
        description: The dependencies.
        complete: &any { source: cargo-dependencies }
  update:
    params:
      dependencies:
        type: list:str
        positional: true
        description: The dependencies.
        complete: *any
      package: &dependency
        aliases: [p]
        repeatable: true
        complete: { source: [cargo-packages, cargo-dependencies] }
  clean: { params: { package: *dependency } }
  doc: { params: { package: *dependency } }
  tree:
    params:
      package: *dependency
      invert: { aliases: [i], complete: *any }
      prune: { complete: *any }
      edges:
        aliases: [e]
        complete:
          values: [all, normal, build, dev, features, no-normal, no-build, no-dev, no-proc-macro]
          separator: ","
  # Programs of their own, whose help cargo would fetch through the project's toolchain.
  clippy:
    description: Look for common mistakes.
    params:
      fix: { type: bool, description: Apply the suggestions. }
      no-deps: { type: bool, description: Leave dependencies unchecked. }
      allow-dirty: { type: bool, description: Fix even with uncommitted changes. }
      allow-staged: { type: bool, description: Fix even with staged changes. }
      workspace: { type: bool, description: Check every package. }
      package:
        aliases: [p]
        repeatable: true
        description: Check this package.
        complete: *packages
      all-targets: { type: bool, description: Check every target. }
      tests: { type: bool, description: Check the tests. }
      examples: { type: bool, description: Check the examples. }
      features:
        aliases: [F]
        repeatable: true
        description: Turn these features on.
        complete: { source: cargo-features }
      all-features: { type: bool, description: Turn every feature on. }
      no-default-features: { type: bool, description: Leave the default features off. }
      release: { type: bool, aliases: [r], description: Use the release profile. }
      lints:
        type: list:str
        positional: true
        description: After `--`, which lints to allow, warn of or deny.
        complete:
          when:
            "--":
              values:
                [
                  --allow,
                  --warn,
                  --deny,
                  warnings,
                  "clippy::all",
                  "clippy::pedantic",
                  "clippy::nursery",
                  "clippy::cargo",
                ]
  fmt:
    description: Format the source.
    params:
      all: { type: bool, description: Format every package. }
      check: { type: bool, description: Only show what would change. }
      package:
        aliases: [p]
        repeatable: true
        description: Format this package.
        complete: *packages
