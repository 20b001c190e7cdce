aliases: [ltrace]
params:
  command:
    type: "list:str"
    positional: true
    nargs: "..."
    description: The command and its arguments.
    complete: { source: command-line }
  attach: { aliases: [p], complete: { source: processes } }
  output: { aliases: [o], complete: { files: true } }
  user: { aliases: [u], complete: { source: users } }
  e:
    complete:
      after:
        trace=:
          separator: ","
          values:
            [
              "%file",
              "%process",
              "%network",
              "%signal",
              "%memory",
              "%desc",
              file,
              process,
              network,
              openat,
              read,
              write,
              execve,
              connect,
            ]
        signal=: { separator: ",", source: signals }
