params:
  output:
    nargs: "?"
    attached: true
    complete:
      separator: ","
      values:
        [source, fstype, itotal, iused, iavail, ipcent, size, used, avail, pcent, file, target]
  type:
    aliases: [t]
    complete: &types
      values:
        [
          ext4,
          ext3,
          ext2,
          erofs,
          f2fs,
          fuse,
          cgroup2,
          devpts,
          debugfs,
          ramfs,
          udf,
          xfs,
          btrfs,
          zfs,
          vfat,
          exfat,
          ntfs,
          iso9660,
          tmpfs,
          devtmpfs,
          overlay,
          squashfs,
          nfs,
          nfs4,
          cifs,
          proc,
          sysfs,
        ]
  exclude-type: { aliases: [x], complete: *types }
