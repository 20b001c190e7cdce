# Waits for the file $1 to appear, for at most $2 seconds. Status 3 means Ctrl-C.
PATH=/usr/bin:/bin${PATH:+:$PATH}
exec >/dev/null 2>&1
sleep "$2" &
timer=$!
# Were this to die of Ctrl-C, bash would leave the terminal in the wrong mode.
trap 'kill "$timer"; exit 3' INT
while [ ! -e "$1" ]; do
	sleep 0.005
	kill -0 "$timer" || exit 1
done
kill "$timer"
exit 0
