# The bash client: it sends the line to the daemon and hands the reply to readline. Works from 3.2.
# The settings that it reads stand above it in a hook, where `_paramtree_` is the program's own.
# `builtin` keeps the user's aliases and functions out of it.
# shellcheck disable=SC2154

_paramtree_mailbox=
_paramtree_count=${_paramtree_count-0}

# Succeeds when this shell has a mailbox. Only the first Tab needs a process for that.
_paramtree_connect() {
	local fifo=$_paramtree_mailbox/$$.fifo
	[[ $_paramtree_mailbox && -O $_paramtree_mailbox && ! -L $_paramtree_mailbox && -p $fifo ]] ||
		_paramtree_mailbox=$(/bin/sh -c "$_paramtree_find_mailbox" sh "$_paramtree_id" $$)
}

_paramtree_launch() {
	/bin/sh -c "$_paramtree_launcher" sh "$_paramtree_mailbox" "$id" "${_paramtree_program[@]}"
}

# Waits up to $1 hundredths of the time allowed for the reply.
_paramtree_wait() {
	local seconds=${PARAMTREE_TIMEOUT-} limit
	[[ $seconds == [1-9] || $seconds == [1-9][0-9] ]] || seconds=2
	builtin printf -v limit %d.%02d $((seconds * $1 / 100)) $((seconds * $1 % 100))
	# `read -t` is deaf to Ctrl-C, so it serves only for the short wait. bash 3 has no fractions.
	if (($1 > 15 || BASH_VERSINFO[0] < 4)); then
		/bin/sh -c "$_paramtree_waiter" sh "$file.reply" "$limit"
		return
	fi
	local REPLY
	while [[ ! -e $file.reply ]] && builtin read -r -t "$limit" -u 9; do :; done
	[[ -e $file.reply ]]
}

# Leaves the request for the daemon, which takes it away at once if it is well.
_paramtree_exchange() {
	local bell=$_paramtree_mailbox/bell pid='' prefixes='$'
	! shopt -q hostcomplete || prefixes='$@'
	{
		builtin printf '%s\0' 1 bash "$_paramtree_stamp" "$PWD" "${COLUMNS-}" "$1" \
			"${COMP_TYPE-}" "${COMP_WORDBREAKS-}" "$prefixes"
		builtin export -p
		builtin printf '\0%s' "$id"
	} >|"$file.ask" || return

	builtin read -r pid <"$bell"
	if [[ $pid == [1-9]* ]] && builtin kill -0 "$pid"; then
		builtin echo >>"$bell"
		_paramtree_wait 15 && return
		[[ ! -e $file.ask ]] || _paramtree_launch || return
	else
		# Shells that ask meanwhile wait for this launch instead of making their own.
		builtin echo $$ >|"$bell"
		_paramtree_launch || return
		_paramtree_wait 15 && return
	fi
	_paramtree_wait 78
}

# Sets `action` and COMPREPLY from the daemon's reply to the line $1.
_paramtree_ask() {
	_paramtree_connect || return
	local id=$$-$((++_paramtree_count))-$RANDOM newer='' entry
	local file=$_paramtree_mailbox/$id
	if ! _paramtree_exchange "$1" 9<>"$_paramtree_mailbox/$$.fifo"; then
		[[ ! -e $file.ask ]] || : >|"$file.ask"
		return 1
	fi
	{
		builtin read -r newer
		builtin read -r action || action=pass
		while builtin read -r entry; do COMPREPLY[${#COMPREPLY[@]}]=$entry; done
	} <"$file.reply"
	: >|"$file.reply"
	# shellcheck source=/dev/null
	[[ ! $newer ]] || . "$_paramtree_mailbox/hook.bash"
}

# Sets `line` to the text before the cursor, and `name` to its program, through any aliases.
_paramtree_read_line() {
	# Before 4.3 the cursor is counted in bytes.
	((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)) || local LC_ALL=C
	local word seen=' '
	line=${COMP_LINE:0:COMP_POINT} word=$1
	while ((BASH_VERSINFO[0] > 3)) && [[ $word && $seen != *" $word "* && ${BASH_ALIASES[$word]-} ]]; do
		seen="$seen$word "
		line=${BASH_ALIASES[$word]}${line#*"$word"}
		word=${BASH_ALIASES[$word]%% *}
	done
	name=${word##*/}
}

_paramtree_complete() {
	local IFS='' line name action=pass
	COMPREPLY=()
	_paramtree_read_line "${1-}"
	_paramtree_ask "$line" 2>/dev/null || :

	if ((BASH_VERSINFO[0] < 4)); then
		[[ $action != partial ]] || COMPREPLY[1]="${COMPREPLY[0]} "
		return 0
	fi
	case $action in
	pass) compopt -o bashdefault -o default ;;
	partial) compopt -o nospace ;;
	*) compopt -o nosort ;;
	esac 2>/dev/null || :
}

# Whether the shell has a completion of its own for $1, which bash-completion may have to load.
_paramtree_shell_knows() {
	if declare -F _comp_load; then
		_comp_load -- "$1"
	elif declare -F __load_completion; then
		__load_completion "$1"
	fi
	complete -p -- "$1"
} >/dev/null 2>&1

# For a command that has no completion: an alias, a spec added since, or a gap that we can fill.
_paramtree_default() {
	local line name option
	_paramtree_read_line "${1-}"
	if [[ $_paramtree_claimed == *" $name "* ]] ||
		[[ $name && $_paramtree_registry && -L $_paramtree_registry/$name ]] ||
		{ [[ $_paramtree_fallback == *" $name "* ]] && ! _paramtree_shell_knows "$name"; }; then
		_paramtree_complete "$@"
		return
	fi
	# 124 has bash try again with the completion that has just been loaded.
	[[ $name == "${1##*/}" ]] && complete -p -- "$name" >/dev/null 2>&1 && return 124

	local before="${_paramtree_default_before:-complete -o bashdefault -o default} "
	for option in bashdefault default dirnames filenames nospace plusdirs; do
		[[ $before != *" -o $option "* ]] || compopt -o "$option" 2>/dev/null
	done
	[[ $before == *' -F '* ]] || return 0
	before=${before#* -F }
	local handler=${before%% *}
	# bash-completion's loader would register its stand-in for good, and so hide a later spec.
	case $handler in
	_completion_loader) handler=_minimal ;;
	_comp_complete_load) handler=_comp_complete_minimal ;;
	esac
	[[ $handler != "${before%% *}" ]] && _paramtree_shell_knows "$1" && return 124
	"$handler" "$@"
}

_paramtree_register() {
	local IFS=' ' name current
	if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 401)); then
		# There is no default completion yet to fill the gaps from.
		for name in $_paramtree_fallback; do
			complete -p -- "$name" >/dev/null 2>&1 || complete -o default -F _paramtree_complete -- "$name"
		done
		for name in "${_paramtree_names[@]}"; do complete -o default -F _paramtree_complete -- "$name"; done
		return 0
	fi

	complete -F _paramtree_complete -- "${_paramtree_names[@]}"
	if complete -p -D >/dev/null 2>&1; then current=$(complete -p -D); fi
	# Read again, this hook is already in the chain of defaults, perhaps behind another like it.
	[[ ${_paramtree_default_before+set} && ${current-} == *' -F _paramtree'* ]] && return 0
	_paramtree_default_before=${current-}
	complete -D -F _paramtree_default
}

_paramtree_register
