// The programs that the reader is scored on. They are only ever run with `--help`.

/** Study these freely. */
export const TUNING = words(`
  cp ls grep sed tar find curl wget ps make less rsync gpg rg ld as nm top pgrep lscpu losetup
  usermod systemctl loginctl pg_restore pgbench ctest dpkg-deb iconv xgettext chmod stat od
  install logger su nsenter sysctl pkgconf ctags cmake dpkg jq`);

/** Never change the reader for a fault seen in one of these, or their score means nothing. */
export const HELD_OUT = words(`
  bzip2 cut date df diff dmesg du fallocate file findmnt flock free gzip hexdump hyperfine
  journalctl lsblk man mount msgfmt mv objdump patch pg_dump prlimit psql readelf shellcheck sort
  ss strace tail timeout unshare useradd watch xargs xz zstd`);

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}
