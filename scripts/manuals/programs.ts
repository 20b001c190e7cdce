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

/** From packages that few machines have all of. The reader has been shaped on these too. */
export const PACKAGED = words(`
  tree htop nmap whois aria2c http screen nano batcat ag pigz pv parallel inotifywait tig hg svn
  meson bison ltrace cppcheck pdftotext qpdf jpegoptim flac tcpdump iperf3 smartctl parted borg
  restic ansible ansible-playbook yamllint ccache dos2unix fping setfacl cpio gawk duf logrotate
  m4 brotli datamash cloc enscript astyle zip patchelf ncdu mtr w3m fdfind ack lzip quilt flex
  pdftoppm optipng sox lame age wdiff ethtool getfattr units hexyl gperf diffstat filterdiff shar
  lzop rlwrap fdupes recode pwgen uncrustify chrpath numactl metaflac dmidecode getfacl nping
  svnadmin ansible-vault mkpasswd unzip lftp axel rhash cabextract pbzip2 lrzip cryptsetup sgdisk
  mkfs.fat fsck.fat fzy aspell hunspell cmark xsltproc xmllint gifsicle pngquant oggenc opusenc
  opusdec exif qrencode global gtags cflow nasm yasm re2c eu-readelf pahole a2ps`);

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}
