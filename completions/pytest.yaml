params:
  tests:
    type: list:str
    positional: true
    description: "Files, folders or FILE::TEST."
    complete: &tests { source: pytest-tests }
  deselect: { repeatable: true, complete: *tests }
  m: { complete: { source: pytest-markers } }
  ignore: { repeatable: true, complete: { files: true } }
  c: { complete: { files: true } }
  rootdir: { complete: { source: directories } }
  tb: { complete: { values: [auto, long, short, line, native, "no"] } }
  capture: { complete: { values: [fd, sys, "no", tee-sys] } }
  log-level: &level { complete: { values: [DEBUG, INFO, WARNING, ERROR, CRITICAL] } }
  log-cli-level: *level
