# What is not named here comes from Docker's own completion.
params:
  config: { local: true, complete: { source: directories } }
commands:
  build: &build
    params:
      context:
        type: str
        positional: true
        description: The folder to build from.
        complete: { source: directories }
      file: { aliases: [f], complete: &files { files: true } }
      tag: { type: str, aliases: [t], repeatable: true, complete: { source: docker-images } }
      target: { complete: { source: dockerfile-stages } }
      build-arg: { repeatable: true, complete: { source: dockerfile-args } }
      progress: { complete: { values: [auto, plain, quiet, rawjson, tty] } }
  run: &run
    params:
      volume: { aliases: [v], repeatable: true, complete: { source: docker-mounts } }
      image: { type: str, positional: true, description: The image. }
      command: &command
        type: list:str
        positional: true
        nargs: "..."
        description: What to run there.
        # This machine's programs need not be the container's.
        complete: { values: [bash, sh], source: [shells, command-line] }
      env-file: { repeatable: true, complete: *files }
      stop-signal: &signal { complete: { source: signals } }
      mount:
        repeatable: true
        complete:
          separator: ","
          values: [readonly]
          after:
            type=: { values: [bind, volume, tmpfs] }
            source=: *files
            src=: *files
            target=: {}
            dst=: {}
  create: *run
  exec: &exec
    params:
      container: &container
        type: str
        positional: true
        description: The container.
        complete: { source: docker-running-containers }
      command: *command
  logs: &logs
    params:
      container: { <<: *container, complete: { source: docker-containers } }
  stop: &running { params: { containers: { <<: *container, type: list:str } } }
  kill: &kill
    params:
      containers: { <<: *container, type: list:str }
      signal: { <<: *signal, aliases: [s] }
  restart: &restart
    params:
      containers: { <<: *container, type: list:str, complete: { source: docker-containers } }
  cp: &cp
    params:
      source: &place
        type: str
        positional: true
        description: "A local path, or CONTAINER:PATH."
        complete: { source: docker-paths }
      destination: *place
  ps: &ps
    params:
      format: &format { complete: { values: [table, json] } }
      filter:
        aliases: [f]
        repeatable: true
        complete:
          after:
            status=: { values: [created, restarting, running, removing, paused, exited, dead] }
            health=: { values: [starting, healthy, unhealthy, none] }
            name=: {}
            id=: {}
            label=: {}
            ancestor=: {}
            exited=: {}
            network=: {}
            volume=: {}
            publish=: {}
            before=: {}
            since=: {}
  images: &images
    params:
      images:
        type: str
        positional: true
        description: Only this image.
        complete: { source: docker-images }
      format: *format
      filter:
        aliases: [f]
        repeatable: true
        complete:
          after:
            dangling=: { values: ["true", "false"] }
            label=: {}
            reference=: {}
            before=: {}
            since=: {}
  inspect:
    params:
      objects:
        type: list:str
        positional: true
        description: "Containers, images or other objects."
        complete: { source: docker-objects }
  load: &load { params: { input: { aliases: [i], complete: *files } } }
  save: &save { params: { output: { aliases: [o], complete: *files } } }
  export: *save
  container:
    commands:
      run: *run
      create: *run
      exec: *exec
      logs: *logs
      stop: *running
      kill: *kill
      restart: *restart
      cp: *cp
      ls: *ps
      export: *save
  image:
    commands: { build: *build, ls: *images, load: *load, save: *save }
  builder: { commands: { build: *build } }
  buildx: { commands: { build: *build } }
  # The same as docker-compose.yaml, which a test holds it to.
  compose:
    description: Run the services of a Compose file.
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
