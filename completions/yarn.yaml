params:
  script: &script
    type: list:str
    positional: true
    nargs: "..."
    description: A script or a dependency's program, and its arguments.
    complete: { source: [npm-scripts, npm-binaries] }
  cwd: { complete: { source: directories } }
commands:
  run:
    params: { script: *script }
  exec:
    params:
      command: { <<: *script, complete: { source: [npm-binaries, command-line] } }
  add:
    params:
      packages:
        type: list:str
        positional: true
        description: "Names, folders or archives."
        complete: { source: local-paths }
  remove: &dependencies
    params:
      packages:
        type: list:str
        positional: true
        description: The packages.
        complete: { source: npm-dependencies }
  outdated: *dependencies
  unplug: *dependencies
  up: *dependencies
  upgrade: *dependencies
  why: &dependency
    params:
      package:
        type: str
        positional: true
        description: The package.
        complete: { source: npm-dependencies }
  info: *dependency
  workspace:
    params:
      name:
        type: str
        positional: true
        description: The workspace.
        complete: { source: npm-workspaces }
      command:
        type: str
        positional: true
        description: A script or a command.
        complete: { source: npm-scripts, values: [add, remove, run, upgrade] }
      args:
        type: list:str
        positional: true
        description: Its arguments.
        complete: { source: [npm-scripts, npm-dependencies] }
  workspaces:
    commands:
      run:
        description: Run a script in every workspace.
        params:
          script:
            type: list:str
            positional: true
            description: The script.
            complete: { source: npm-scripts }
