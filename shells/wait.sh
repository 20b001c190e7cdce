# Waits for the file $1 to appear, for at most $2 seconds.
PATH=$PATH:/usr/bin:/bin
exec >/dev/null 2>&1
sleep "$2" &
timer=$!
while [ ! -e "$1" ]; do
	sleep 0.005
	kill -0 "$timer" || exit 1
done
kill "$timer"
exit 0
