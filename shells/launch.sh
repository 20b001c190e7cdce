# Runs the program once in the background, to answer what waits in its mailbox and start a daemon.
# $1 is the mailbox, $2 the request, $3 the program's name and $4 its file; the rest runs it.
mailbox=$1 id=$2 name=$3 file=$4
shift 4

run() {
	if [ ! -e "$file" ]; then
		# An upgrade may have moved it.
		file=$(command -v -- "$name")
		set -- "$file"
	elif [ ! -x "$1" ]; then
		# Node itself was upgraded.
		shift
		set -- "$(command -v node)" "$@"
	fi
	# Nothing may be run or loaded from the directory that the user happens to be in.
	case $1 in /*) ;; *) return 1 ;; esac
	cd "${file%/*}/" && "$@" __paramtree answer "$mailbox"
}

# The shell need not wait out its deadline for a program that is gone or broken.
give_up() {
	rm "$mailbox/$id.ask" || return
	rm -f "$mailbox/bell"
	: >"$mailbox/$id.reply"
	[ ! -p "$mailbox/${id%%-*}.fifo" ] || echo 1<>"$mailbox/${id%%-*}.fifo"
}

exec </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
{ run "$@" || give_up; } &
