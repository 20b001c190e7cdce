aliases: [python3]
optionsFirst: true
params:
  script:
    type: str
    positional: true
    description: The program to run.
    complete: { files: true }
  args: { type: list:str, positional: true, description: Its arguments., complete: { files: true } }
  m: { type: str, complete: { source: [python-modules, command-line] } }
  W: { repeatable: true, complete: { values: [default, error, always, all, module, once, ignore] } }
  X:
    repeatable: true
    complete:
      values: [dev, faulthandler, importtime, perf, tracemalloc, utf8, warn_default_encoding]
