params:
  follow: { type: bool, aliases: [f] }
  matches:
    type: "list:str"
    positional: true
    description: A match, as FIELD=VALUE.
    complete:
      after:
        _SYSTEMD_UNIT=: { source: systemd-units }
        _SYSTEMD_USER_UNIT=: {}
        _SYSTEMD_SESSION=: {}
        _SYSTEMD_CGROUP=: {}
        PRIORITY=: {}
        _COMM=: { source: process-names }
        _PID=: { source: processes }
        _UID=: {}
        _GID=: {}
        _EXE=: { files: true }
        _BOOT_ID=: {}
        _HOSTNAME=: {}
        _SYSTEMD_SLICE=: {}
        _SYSTEMD_INVOCATION_ID=: {}
        CONTAINER_NAME=: {}
        MESSAGE_ID=: {}
        UNIT=: { source: systemd-units }
        SYSLOG_FACILITY=: {}
        SYSLOG_IDENTIFIER=: { source: process-names }
        _TRANSPORT=: { values: [audit, driver, syslog, journal, stdout, kernel] }
  unit: { aliases: [u], complete: { source: systemd-units } }
  user-unit: { complete: { source: systemd-units } }
  identifier: { aliases: [t], complete: { source: process-names } }
  priority:
    aliases: [p]
    complete: { separator: "..", values: [emerg, alert, crit, err, warning, notice, info, debug] }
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
  since: { aliases: [S], complete: &days { values: [today, yesterday, now, tomorrow] } }
  until: { aliases: [U], complete: *days }
  directory: { aliases: [D], complete: { source: directories } }
  file: { complete: { files: true } }
  facility:
    complete:
      separator: ","
      values:
        [
          kern,
          user,
          mail,
          daemon,
          auth,
          syslog,
          lpr,
          news,
          uucp,
          cron,
          authpriv,
          ftp,
          local0,
          local1,
          local2,
          local3,
          local4,
          local5,
          local6,
          local7,
        ]
