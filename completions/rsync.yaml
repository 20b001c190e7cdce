# The catalog holds that -a rules out -H, -A and -X, which it merely leaves out.
exclusive: []
params:
  paths:
    type: "list:str"
    positional: true
    description: A local path, or [USER@]HOST:PATH.
    complete: { source: ssh-paths }
  rsh: { aliases: [e], complete: { values: [ssh] } }
  chown: { complete: { source: owners } }
  exclude: { complete: { files: true } }
  exclude-from: { complete: { files: true } }
  include: { complete: { files: true } }
  include-from: { complete: { files: true } }
  files-from: { complete: { files: true } }
  log-file: { complete: { files: true } }
  password-file: { complete: { files: true } }
  backup-dir: { complete: { source: directories } }
  partial-dir: { complete: { source: directories } }
  link-dest: { complete: { source: directories } }
  compare-dest: { complete: { source: directories } }
  copy-dest: { complete: { source: directories } }
  temp-dir: { aliases: [T], complete: { source: directories } }
  info:
    complete:
      separator: ","
      values:
        [
          backup,
          copy,
          del,
          flist,
          misc,
          mount,
          name,
          nonreg,
          progress,
          progress2,
          remove,
          skip,
          stats,
          stats2,
          symsafe,
          all,
          none,
          help,
        ]
  compress-choice: { complete: { values: [zstd, lz4, zlibx, zlib, none] } }
  checksum-choice: { complete: { values: [auto, xxh128, xxh3, xxh64, md5, md4, sha1, none] } }
  # Its page has these only as `--no-OPTION`.
  no-perms: { type: bool, description: Leave permissions as they are. }
  no-owner: { type: bool, description: Leave owners as they are. }
  no-group: { type: bool, description: Leave groups as they are. }
  no-times: { type: bool, description: Leave times as they are. }
  no-links: { type: bool, description: Skip symbolic links. }
  no-compress: { type: bool, description: Send data as it is. }
