optionsFirst: true
params:
  script:
    type: list:str
    positional: true
    description: The script and its arguments.
    complete: { files: true }
  run: { complete: { source: npm-scripts } }
  require:
    aliases: [r]
    repeatable: true
    complete: &module { source: [npm-dependencies, local-paths] }
  import: { repeatable: true, complete: *module }
  env-file: { repeatable: true, complete: { files: true } }
  input-type: { complete: { values: [commonjs, module] } }
  test-reporter: { repeatable: true, complete: { values: [spec, tap, dot, junit, lcov] } }
  unhandled-rejections: { complete: { values: [throw, strict, warn, warn-with-error-code, none] } }
  # V8's, which its help leaves to another page.
  max-old-space-size: { type: int, attached: true, description: "The heap's limit, in MiB." }
  stack-trace-limit: { type: int, attached: true, description: How many frames an error shows. }
  expose-gc: { type: bool, description: Let scripts call gc(). }
