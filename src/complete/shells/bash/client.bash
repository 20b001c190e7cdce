# The bash client: it sends the line to the daemon and hands the reply to readline.
# bash copies a function at each call. So sending is kept small, and the rest is called while the
# daemon works.
# shellcheck disable=SC2154,SC2034

_paramtree_mailbox='' _paramtree_daemon='' _paramtree_sent=''
# Ids count up, so that the daemon can make the next request's file ahead of it.
_paramtree_salt=${_paramtree_salt-$RANDOM} _paramtree_count=${_paramtree_count-0}

# Sends the line, whose command is $1.
_paramtree_post() {
	local line=${COMP_LINE:0:COMP_POINT} name
	[[ $_paramtree_bash -ge 403 && ${1-} && ! ${BASH_ALIASES[$1]-} ]] || _paramtree_read_line "${1-}"
	_paramtree_send "$line" || :
} 2>/dev/null

# Sets `line` to the text before the cursor, and `name` to its program, through any aliases.
_paramtree_read_line() {
	# Before 4.3 the cursor is counted in bytes.
	((_paramtree_bash >= 403)) || local LC_ALL=C
	line=${COMP_LINE:0:COMP_POINT} name=$1
	((_paramtree_bash < 400)) || _paramtree_expand_aliases
}

_paramtree_expand_aliases() {
	local IFS=$' \t' passed='' rest=$line seen=' ' value='' through=''
	while :; do
		name=${rest#"${rest%%[!"$IFS"]*}"}
		name=${name%%["$IFS"]*}
		[[ $name && $rest == *"$name"[$IFS]* ]] || break
		if [[ $seen != *" $name "* && ${BASH_ALIASES[$name]-} ]]; then
			seen+="$name " value=${BASH_ALIASES[$name]}
			rest=$value${rest#*"$name"}
			# After an alias that ends in a blank, the next word may be one too.
			[[ $value != *[$IFS] ]] || through=1
		elif [[ $through || $name == *=* ]]; then
			[[ $name == *=* ]] || through=
			passed+="${rest%%"$name"*}$name" rest=${rest#*"$name"}
		else
			break
		fi
	done
	line=$passed$rest
}

# Leaves a request about the line $1 for the daemon, which takes it away at once if it is well.
_paramtree_send() {
	local box=$_paramtree_mailbox id=$$-$_paramtree_salt-$((++_paramtree_count)) prefixes='$'
	[[ -O $box && ! -L $box && -p $box/$$.fifo ]] || _paramtree_connect || return
	! shopt -q hostcomplete || prefixes='$@'
	_paramtree_request=$box/$id.ask
	{
		builtin printf '%s\0' 2 bash "$_paramtree_stamp" "$PWD" "${COLUMNS-}" "${LINES-}" "${2-tab}" \
			"$1" "${3-}" "${COMP_TYPE-}" "${COMP_WORDBREAKS-}" "$prefixes"
		builtin export -p
		builtin printf '\0%s' "$id"
	} >>"$_paramtree_request" && builtin echo >>"$box/bell" && _paramtree_sent=$id
}

_paramtree_connect() {
	box=$(/bin/sh -c "$_paramtree_find_mailbox" sh "$_paramtree_id" $$) && _paramtree_mailbox=$box
}

# Reads the reply to what was sent into COMPREPLY, and into the caller's `_paramtree_reply`: who
# should answer, the command that this is about, a failure, and what to do with COMPREPLY.
_paramtree_receive() {
	local IFS='' box=$_paramtree_mailbox id=$_paramtree_sent lines=() REPLY
	COMPREPLY=() _paramtree_reply=(pass '' '' '') _paramtree_sent=
	[[ $id ]] || return 0
	{
		[[ -e $box/$id.reply ]] ||
			{ builtin kill -0 "$_paramtree_daemon" && builtin read -r -t 0.02 -u 9 && [[ -e $box/$id.reply ]]; } ||
			_paramtree_persist
	} 9<>"$box/$$.fifo" || {
		_paramtree_withdraw
		return 0
	}
	if ((_paramtree_bash >= 400)); then
		builtin mapfile -t lines
	else
		while builtin read -r; do lines+=("$REPLY"); done
	fi <"$box/$id.reply"
	: >|"$box/$id.reply"
	_paramtree_reply=("${lines[1]-pass}" "${lines[2]-}" "${lines[3]-}" "${lines[4]-}")
	((${#lines[@]} < 6)) || COMPREPLY=("${lines[@]:5}")
	# shellcheck source=/dev/null
	[[ ! ${lines[0]-} ]] || . "$box/hook.bash" || :
} 2>/dev/null

# Runs the program, unless a daemon takes the request, and waits out the time allowed.
_paramtree_persist() {
	local pid='' interrupted=''
	builtin read -r pid <"$box/bell"
	[[ $pid == [1-9]* ]] && builtin kill -0 "$pid" || pid=
	((_paramtree_bash < 400)) || _paramtree_daemon=$pid
	[[ $pid ]] && _paramtree_wait 4 && return
	[[ $pid ]] && _paramtree_wait 10 patiently && return
	if [[ -e $box/$id.ask && ! $interrupted ]]; then
		# Shells that ask meanwhile wait for this launch instead of making their own.
		[[ $pid ]] || builtin echo $$ >|"$box/bell"
		/bin/sh -c "$_paramtree_launcher" sh "$box" "$id" "${_paramtree_program[@]}"
	fi
	[[ ! $pid ]] && _paramtree_wait 15 && return
	[[ ! $interrupted ]] && _paramtree_wait 76 patiently
}

# Waits up to $1 hundredths of the time allowed for the reply. `read -t` is deaf to Ctrl-C, so a
# process does the longer waits, and all of them for bash 3, which knows no fractions.
_paramtree_wait() {
	local limit=${PARAMTREE_TIMEOUT-}
	[[ $limit == [1-9] || $limit == [1-9][0-9] ]] || limit=2
	builtin printf -v limit %d.%02d $((limit * $1 / 100)) $((limit * $1 % 100))
	if [[ ${2-} || $_paramtree_bash -lt 400 ]]; then
		/bin/sh -c "$_paramtree_waiter" sh "$box/$$.fifo" "$box/$id.reply" "$limit" && return
		(($? != 3)) || interrupted=1
		return 1
	fi
	until [[ -e $box/$id.reply ]]; do builtin read -r -t "$limit" -u 9 || return; done
}

# Has readline act on COMPREPLY, or list paths by itself where the reply says so. $1 is the word.
_paramtree_obey() {
	case ${_paramtree_reply[0]} in
	files | pass) _paramtree_leave -f "$1" -o bashdefault -o default && return ;;
	directories) _paramtree_leave -d "$1" -o dirnames && return ;;
	esac
	case $_paramtree_bash:${_paramtree_reply[3]} in
	3??:partial) COMPREPLY[1]="${COMPREPLY[0]} " ;;
	3??:*) ;;
	*:partial) compopt -o nospace ;;
	*) compopt -o nosort ;;
	esac || :
} 2>/dev/null

# Leaves the word $2 to readline, unless that has no path of the kind $1 and we have something.
_paramtree_leave() {
	((${#COMPREPLY[@]} == 0)) || _paramtree_finds "$1" "$2" || return
	COMPREPLY=()
	((_paramtree_bash < 400)) || compopt "${@:3}" || :
	_paramtree_report
}

# compgen reads quotes and variables otherwise than readline does, so those pass unseen.
_paramtree_finds() {
	[[ $2 != *[\$\\\"\'~]* ]] || return 0
	# compgen also has readline quote whatever is offered next, as if that were file names.
	if ((_paramtree_bash < 400)); then
		(builtin compgen "$1" -- "$2")
	else
		builtin compgen "$1" -- "$2" || ! compopt +o filenames
	fi >/dev/null
}

# Puts our failure above the list that readline is about to draw.
_paramtree_report() {
	[[ ! ${_paramtree_reply[2]} || ${COMP_TYPE-} != 63 ]] || builtin printf '\n%s' "${_paramtree_reply[2]}"
}

_paramtree_explain() {
	local IFS='' line after name prompt='' COMPREPLY _paramtree_reply
	_paramtree_part_line
	_paramtree_concerns "$line$after" || return
	_paramtree_send "$line" explain "$after"
	_paramtree_receive
	((${#COMPREPLY[@]})) || return
	# readline has wiped the line, and draws it again below what is printed here.
	if ((_paramtree_bash >= 404)); then
		prompt=${PS1@P}
		prompt=${prompt##*$'\n'}
		builtin printf '%s\n' "${prompt//[$'\1\2']/}${READLINE_LINE//[^[:print:]]/ }"
	fi
	builtin printf '%s\n' "${COMPREPLY[@]}"
}

_paramtree_part_line() {
	((_paramtree_bash >= 500)) || local LC_ALL=C
	line=${READLINE_LINE:0:READLINE_POINT} after=${READLINE_LINE:READLINE_POINT}
	_paramtree_expand_aliases
}
