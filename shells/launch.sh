# Runs the program once in the background, to answer what waits in its mailbox and start a daemon.
# $1 is the mailbox, $2 the program's name and $3 its file; the rest is the command that runs it.
mailbox=$1 name=$2 file=$3
shift 3

if [ ! -e "$file" ]; then
	# An upgrade may have moved it.
	file=$(command -v -- "$name")
	case $file in /*) set -- "$file" ;; *) exit 1 ;; esac
elif [ ! -x "$1" ]; then
	# Node itself was upgraded.
	shift
	runtime=$(command -v node)
	case $runtime in /*) set -- "$runtime" "$@" ;; *) exit 1 ;; esac
fi

# Nothing may be loaded from the directory that the user happens to be in.
cd "${file%/*}/" || exit 1
"$@" __paramtree answer "$mailbox" </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&- &
