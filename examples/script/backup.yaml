name: backup
description: Pack files into a compressed archive.
version: 1.0.0
params:
  files:
    type: list:path
    positional: true
    required: true
    exists: true
    description: What to pack.
  to: { type: dir, default: ., env: BACKUP_DIR, exists: true, description: Where the archive goes. }
  name: { default: backup, pattern: "[^/]+", description: The archive's name. }
  compress:
    choices:
      - { value: gzip, description: Quick }
      - { value: xz, description: Small }
    default: gzip
    description: How to compress it.
  dry-run: { type: bool, aliases: [n], description: Only say what would be packed. }
examples:
  - backup --to /mnt/disk notes photos
