# Go spells every option with one dash, and a command's help refers to other pages for most of them.
params:
  directory: { flags: [-C], complete: { source: directories } }
commands:
  build:
    params: &build
      packages: &packages
        type: list:str
        positional: true
        description: The packages.
        complete: { source: go-packages }
      output: { flags: [-o], description: Write the result here., complete: { files: true } }
      race: { type: bool, flags: [-race], description: Detect data races. }
      cover: { type: bool, flags: [-cover], description: Measure coverage. }
      covermode:
        flags: [-covermode]
        description: How to count coverage.
        complete: { values: [set, count, atomic] }
      coverpkg:
        flags: [-coverpkg]
        description: Measure coverage in these packages.
        complete: { source: go-packages, separator: "," }
      trimpath: { type: bool, flags: [-trimpath], description: Keep file paths out of the result. }
      tags: { type: str, flags: [-tags], description: Take these build tags as set. }
      ldflags:
        type: str
        flags: [-ldflags]
        dashValue: true
        description: Options for the linker.
      gcflags:
        type: str
        flags: [-gcflags]
        dashValue: true
        description: Options for the compiler.
      mod:
        flags: [-mod]
        description: Whether go.mod may change.
        complete: { values: [readonly, vendor, mod] }
      modfile: { flags: [-modfile], complete: { files: ["*.mod"] } }
      buildmode:
        flags: [-buildmode]
        complete: { values: [archive, c-archive, c-shared, default, shared, exe, pie, plugin] }
  install: { params: *build }
  run:
    optionsFirst: true
    params:
      <<: *build
      packages: { <<: *packages, type: str }
      args:
        type: list:str
        positional: true
        description: Its arguments.
        complete: { files: true }
  test:
    params:
      <<: *build
      run:
        flags: [-run]
        description: Run only these tests.
        complete: &tests { source: go-tests }
      skip: { flags: [-skip], description: Leave these tests out., complete: *tests }
      list: { flags: [-list], description: List the tests that match., complete: *tests }
      fuzz: { flags: [-fuzz], description: Run this fuzz test., complete: *tests }
      fuzztime: { type: str, flags: [-fuzztime], description: How long to fuzz. }
      bench:
        flags: [-bench]
        description: Run these benchmarks.
        complete: { source: go-benchmarks }
      benchmem: { type: bool, flags: [-benchmem], description: Count allocations. }
      benchtime: { type: str, flags: [-benchtime], description: How long to run each benchmark. }
      count: { type: int, flags: [-count], description: Run each test this many times. }
      cpu: { type: str, flags: [-cpu], description: Run with these values of GOMAXPROCS. }
      parallel: { type: int, flags: [-parallel], description: Run this many tests at once. }
      timeout: { type: str, flags: [-timeout], description: Give up after this long. }
      failfast: { type: bool, flags: [-failfast], description: Stop at the first failure. }
      short: { type: bool, flags: [-short], description: Ask long tests to be brief. }
      json: { type: bool, flags: [-json], description: Print JSON. }
      verbose: { type: bool, flags: [-v], description: Name each test. }
      shuffle:
        flags: [-shuffle]
        description: Run in a random order.
        complete: { values: ["on", "off"] }
      coverprofile:
        flags: [-coverprofile]
        description: Write coverage here.
        complete: &files { files: true }
      cpuprofile: { flags: [-cpuprofile], description: Write a CPU profile here., complete: *files }
      memprofile:
        flags: [-memprofile]
        description: Write a memory profile here.
        complete: *files
      trace: { flags: [-trace], description: Write an execution trace here., complete: *files }
  vet: &onPackages { params: { packages: *packages } }
  clean: *onPackages
  doc: *onPackages
  fix: *onPackages
  fmt: *onPackages
  generate: *onPackages
  list: *onPackages
  get: &onModules
    params:
      modules:
        type: list:str
        positional: true
        description: The modules.
        complete: { source: go-modules }
  mod:
    commands:
      download: *onModules
      why: *onModules
      edit:
        params:
          droprequire: { flags: [-droprequire], complete: &modules { source: go-modules } }
          dropreplace: { flags: [-dropreplace], complete: *modules }
          replace: { flags: [-replace], complete: *modules }
  work:
    commands:
      init: &onFolders
        params:
          folders:
            type: list:str
            positional: true
            description: The folders.
            complete: { source: directories }
      use: *onFolders
  tool:
    params:
      tool:
        type: str
        positional: true
        description: The tool.
        complete:
          values:
            [
              addr2line,
              asm,
              buildid,
              cgo,
              compile,
              covdata,
              cover,
              dist,
              link,
              nm,
              objdump,
              pprof,
              test2json,
              trace,
              vet,
            ]
      args:
        type: list:str
        positional: true
        description: Its arguments.
        nargs: "..."
        complete: *files
  env:
    params:
      names:
        type: list:str
        positional: true
        description: The variables.
        complete:
          values:
            [
              CC,
              CGO_CFLAGS,
              CGO_ENABLED,
              CGO_LDFLAGS,
              CXX,
              GO111MODULE,
              GOAMD64,
              GOARCH,
              GOARM,
              GOARM64,
              GOAUTH,
              GOBIN,
              GOCACHE,
              GODEBUG,
              GOENV,
              GOEXPERIMENT,
              GOFLAGS,
              GOHOSTARCH,
              GOHOSTOS,
              GOINSECURE,
              GOMOD,
              GOMODCACHE,
              GONOPROXY,
              GONOSUMDB,
              GOOS,
              GOPATH,
              GOPRIVATE,
              GOPROXY,
              GOROOT,
              GOSUMDB,
              GOTMPDIR,
              GOTOOLCHAIN,
              GOTELEMETRY,
              GOTOOLDIR,
              GOVCS,
              GOVERSION,
              GOWORK,
            ]
  help:
    params:
      topic:
        type: list:str
        positional: true
        description: A command or a topic.
        complete:
          values:
            [
              build,
              buildconstraint,
              bug,
              filetype,
              fix,
              gopath,
              goproxy,
              importpath,
              module-auth,
              version,
              buildmode,
              cache,
              clean,
              doc,
              env,
              environment,
              fmt,
              generate,
              get,
              go.mod,
              install,
              list,
              mod,
              modules,
              packages,
              private,
              run,
              test,
              testflag,
              testfunc,
              tool,
              vet,
              work,
            ]
