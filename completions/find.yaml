params:
  paths:
    type: "list:path"
    positional: true
    description: Where to start; the working directory when absent.
    complete: { source: directories }
  # Its page shows the test that follows as if it were a value.
  not: { flags: [-not], type: bool }
  type:
    flags: [-type]
    complete: &types
      separator: ","
      values:
        [
          { value: f, description: file },
          { value: d, description: directory },
          { value: l, description: symbolic link },
          { value: p, description: pipe },
          { value: s, description: socket },
          { value: b, description: block device },
          { value: c, description: character device },
        ]
  exec: &command { flags: [-exec], complete: { source: command-line } }
  execdir: { <<: *command, flags: [-execdir] }
  ok: { <<: *command, flags: [-ok] }
  okdir: { <<: *command, flags: [-okdir] }
  xtype: { flags: [-xtype], complete: *types }
  user: { flags: [-user], complete: { source: users } }
  group: { flags: [-group], complete: { source: groups } }
  perm: { flags: [-perm], complete: { source: file-modes } }
  path: { flags: [-path], complete: { files: true } }
  newer: { flags: [-newer], complete: { files: true } }
  anewer: { flags: [-anewer], complete: { files: true } }
  cnewer: { flags: [-cnewer], complete: { files: true } }
  samefile: { flags: [-samefile], complete: { files: true } }
  fstype:
    flags: [-fstype]
    complete:
      {
        values:
          [ext4, ext3, ext2, xfs, btrfs, zfs, tmpfs, nfs, nfs4, ntfs, vfat, overlay, proc, sysfs],
      }
  regextype:
    flags: [-regextype]
    complete:
      values: [emacs, posix-awk, posix-basic, posix-egrep, posix-extended, grep, egrep, sed, awk]
