params:
  file: { aliases: [f], repeatable: true, complete: { files: ["*.yml", "*.yaml"] } }
  profile: { repeatable: true, complete: { source: compose-profiles } }
  project-directory: { complete: { source: directories } }
  project-name: { type: str, aliases: [p] }
  env-file: { repeatable: true, complete: { files: true } }
commands:
  up:
    params:
      services: &services
        type: list:str
        positional: true
        description: The services.
        complete: &names { source: compose-services }
      attach: { repeatable: true, complete: *names }
      no-attach: { repeatable: true, complete: *names }
      exit-code-from: { complete: *names }
      scale: { complete: *names }
      pull: { complete: { values: [always, missing, never] } }
  down:
    params:
      services: *services
      rmi: { complete: { values: [local, all] } }
  logs:
    params:
      services: *services
      follow: { type: bool, aliases: [f] }
  ps:
    params:
      services: *services
      format: { complete: { values: [table, json] } }
      status:
        complete: { values: [paused, restarting, removing, running, dead, created, exited] }
  exec: &inService
    optionsFirst: true
    params:
      service: { type: str, positional: true, description: The service., complete: *names }
      command:
        type: list:str
        positional: true
        description: The command and its arguments.
        complete: { values: [bash, sh], source: [shells, command-line] }
  run: *inService
  cp:
    params:
      paths:
        type: list:str
        positional: true
        description: "A local path, or SERVICE:PATH."
        complete: { source: compose-services, files: true }
  port:
    params:
      service: { type: str, positional: true, description: The service., complete: *names }
      private-port: { type: str, positional: true, description: The container's port. }
  build: &onServices { params: { services: *services } }
  attach: *onServices
  config: *onServices
  create: *onServices
  events: *onServices
  images: *onServices
  kill: *onServices
  pause: *onServices
  pull: *onServices
  push: *onServices
  restart: *onServices
  rm: *onServices
  scale: *onServices
  start: *onServices
  stats: *onServices
  stop: *onServices
  top: *onServices
  unpause: *onServices
  wait: *onServices
  watch: *onServices
