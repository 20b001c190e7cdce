params:
  type:
    aliases: [t]
    complete:
      separator: ","
      values: [service, socket, target, device, mount, automount, swap, timer, path, slice, scope]
  state:
    complete:
      separator: ","
      values:
        [
          active,
          inactive,
          failed,
          activating,
          deactivating,
          running,
          exited,
          dead,
          waiting,
          listening,
          loaded,
          not-found,
          masked,
          enabled,
          disabled,
          static,
          generated,
        ]
  signal: { aliases: [s], complete: { source: signals } }
  output:
    aliases: [o]
    complete:
      values:
        [
          short,
          short-full,
          short-iso,
          short-iso-precise,
          short-precise,
          short-monotonic,
          short-delta,
          short-unix,
          verbose,
          export,
          json,
          json-pretty,
          json-sse,
          json-seq,
          cat,
          with-unit,
        ]
  host: { aliases: [H], complete: { source: ssh-hosts } }
  root: { complete: { source: directories } }
  property:
    aliases: [p]
    sampled: true
    complete:
      separator: ","
      values:
        [
          ActiveState,
          SubState,
          LoadState,
          UnitFileState,
          MainPID,
          ExecStart,
          ExecMainStatus,
          Environment,
          FragmentPath,
          Description,
          Id,
          User,
          Group,
          Restart,
          NRestarts,
          Result,
          Type,
          After,
          Before,
          Requires,
          Wants,
          WantedBy,
          MemoryCurrent,
          MemoryMax,
          TasksCurrent,
          LimitNOFILE,
          WorkingDirectory,
          ActiveEnterTimestamp,
        ]
  job-mode:
    complete:
      values:
        [
          fail,
          replace,
          replace-irreversibly,
          isolate,
          ignore-dependencies,
          ignore-requirements,
          flush,
        ]
  no-legend: { type: bool, description: Leave out headings and hints. }
  kill-whom: { complete: { values: [main, control, all] } }
  preset-mode: { complete: { values: [full, enable-only, disable-only] } }
commands:
  status: &status
    params:
      units:
        type: "list:str"
        positional: true
        description: A unit.
        complete: { source: systemd-units }
  show: *status
  cat: *status
  help: *status
  edit: *status
  restart: *status
  reload-or-restart: *status
  is-active: *status
  is-failed: *status
  is-enabled: *status
  list-dependencies: *status
  list-units: *status
  list-unit-files: *status
  list-timers: *status
  list-sockets: *status
  mask: *status
  preset: *status
  revert: *status
  clean: *status
  isolate: *status
  set-default: *status
  start:
    params:
      units:
        type: "list:str"
        positional: true
        description: A unit.
        complete: { source: systemd-inactive-units }
  stop: &stop
    params:
      units:
        type: "list:str"
        positional: true
        description: A unit.
        complete: { source: systemd-active-units }
  reload: *stop
  try-restart: *stop
  try-reload-or-restart: *stop
  kill: *stop
  freeze: *stop
  thaw: *stop
  reset-failed:
    params:
      units:
        type: "list:str"
        positional: true
        description: A unit.
        complete: { source: systemd-failed-units }
  enable:
    params:
      units:
        type: "list:str"
        positional: true
        description: A unit.
        complete: { source: [systemd-disabled-units, local-paths] }
  link:
    params:
      files:
        {
          type: "list:str",
          positional: true,
          description: A unit's file.,
          complete: { files: true },
        }
  disable: &disable
    params:
      units:
        type: "list:str"
        positional: true
        description: A unit.
        complete: { source: systemd-enabled-units }
  reenable: *disable
  unmask:
    params:
      units:
        type: "list:str"
        positional: true
        description: A unit.
        complete: { source: systemd-masked-units }
  unset-environment: &unset-environment
    params:
      variables:
        type: "list:str"
        positional: true
        description: A variable.
        complete: { source: env }
  import-environment: *unset-environment
