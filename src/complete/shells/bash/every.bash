# paramtree's own hook, which is asked first for every command. bash has one completion for each, so
# this one takes the place of any that is registered, and runs it when the daemon says so.
# Other completions run inside these functions, which is why even their locals have the prefix.
# shellcheck disable=SC2154,SC2034,SC2004

_paramtree_complete() {
	local _paramtree_last=$_ _paramtree_name=${1:-/}
	[[ ${_paramtree_running-} || -f $_paramtree_ceded/${1-} ]] || _paramtree_post "${1-}"
	((_paramtree_bash < 402)) || [[ ${_paramtree_specs[$_paramtree_name]-} ]] || _paramtree_name=${1##*/}
	_paramtree_turn "$@" || return 124
	: "$_paramtree_last"
}

_paramtree_default() {
	local _paramtree_last=$_ _paramtree_name=
	[[ ${_paramtree_running-} || -f $_paramtree_ceded/${1-} ]] || _paramtree_post "${1-}"
	[[ $_paramtree_listing ]] || _paramtree_attend
	_paramtree_turn "$@" || return 124
	: "$_paramtree_last"
}

# Fails to have bash start again.
_paramtree_turn() {
	# The shell's completion for a command such as sudo calls that of the next, and it is their turn.
	if [[ ${_paramtree_running-} ]]; then
		_paramtree_theirs "$@"
		return
	fi
	local _paramtree_reply=(pass '' '' '')
	COMPREPLY=()
	[[ ! $_paramtree_sent ]] || _paramtree_receive
	if [[ $_paramtree_owned == *" ${_paramtree_reply[1]} "* ]]; then
		COMPREPLY=() _paramtree_reply=(pass '' '' '')
	fi
	case $((_paramtree_bash >= 402)):${_paramtree_reply[0]}:${_paramtree_reply[3]}:${#COMPREPLY[@]} in
	?:ours:words:1) ;;
	1:pass:* | 1:shell:*) _paramtree_hand_off "$@" ;;
	*) _paramtree_obey "${2-}" ;;
	esac
}

# The shell's completion answers. If it has nothing, we do.
_paramtree_hand_off() {
	local _paramtree_ours=(${COMPREPLY[@]+"${COMPREPLY[@]}"})
	COMPREPLY=()
	_paramtree_theirs "$@" || return
	# The completion for a command such as sudo may have loaded that of the next.
	[[ ${_paramtree_reply[1]:-${1-}} == "${1-}" ]] || _paramtree_take "${_paramtree_reply[1]}" || :
	if ((${#_paramtree_ours[@]} == 0)) || _paramtree_has_answered "${1-}" "${2-}"; then
		_paramtree_report
		return
	fi
	compopt +o bashdefault +o default +o dirnames +o filenames +o nospace +o plusdirs 2>/dev/null
	COMPREPLY=("${_paramtree_ours[@]}") _paramtree_reply[0]=ours
	_paramtree_obey "${2-}"
}

_paramtree_has_answered() {
	local REPLY
	# Plain files are no answer for a command that we know and the shell does not.
	if [[ ${_paramtree_reply[0]} == shell && $_paramtree_name ]]; then
		_paramtree_knows "$_paramtree_name" || return
		[[ ${BASH_ALIASES[$1]-} ]] || _paramtree_knows "${_paramtree_reply[1]:-$_paramtree_name}" || return
	fi
	((${#COMPREPLY[@]} == 0)) || return 0
	[[ ${_paramtree_reply[0]} != shell || $_paramtree_name ]] || return
	_paramtree_capture compopt
	[[ $REPLY == *'-o default'* ]] && _paramtree_finds -f "$2" && return
	[[ $REPLY == *'-o dirnames'* || $REPLY == *'-o plusdirs'* ]] && _paramtree_finds -d "$2"
}

# bash-completion registers a stand-in for each command that it has nothing for.
_paramtree_knows() {
	[[ ${_paramtree_specs[$1]-} && ${_paramtree_specs[$1]} != *-F\ *_minimal\ * ]]
}

# Runs what bash would have run without this hook. Fails where bash must do that itself.
_paramtree_theirs() {
	local _paramtree_spec _paramtree_try
	for _paramtree_try in first loaded reloaded; do
		# A completion that wraps ours calls it in turn, and then gets what lies further down.
		for _paramtree_spec in "${_paramtree_specs[${_paramtree_name:-/}]-}" "${_paramtree_defaults[@]}"; do
			[[ ! $_paramtree_spec || ${_paramtree_running-} == *"<$COMP_CWORD $_paramtree_spec>"* ]] || break
		done
		_paramtree_run "$@" && break
		(($? == 124)) || return 1
		_paramtree_attend
		_paramtree_name=${1:-/}
		[[ ${_paramtree_specs[$_paramtree_name]-} ]] || _paramtree_take "$_paramtree_name" ||
			_paramtree_name=${1##*/}
	done
	# Some, such as tar's, put another in their place at their first run.
	[[ $_paramtree_try == first ]] || _paramtree_take "$_paramtree_name" || :
}

# Status 124 means that the function has registered another completion, to be run in its place.
_paramtree_run() {
	local _paramtree_rest=${_paramtree_spec#complete } _paramtree_outer=${_paramtree_running-}
	local _paramtree_running="$_paramtree_outer<$COMP_CWORD $_paramtree_spec>"
	while [[ $_paramtree_rest == '-o '* ]]; do
		_paramtree_rest=${_paramtree_rest#-o }
		compopt -o "${_paramtree_rest%% *}" 2>/dev/null
		_paramtree_rest=${_paramtree_rest#* }
	done
	if [[ $_paramtree_rest == '-F '* ]]; then
		_paramtree_rest=${_paramtree_rest#-F }
		"${_paramtree_rest%% *}" "$@" || (($? != 124)) || return 124
	elif [[ ! $_paramtree_outer && ${FUNCNAME[${#FUNCNAME[@]} - 1]} == _paramtree_* && $_paramtree_spec != *' -D' ]]; then
		# Word lists, actions and commands are bash's to run. It gets them back for this one Tab.
		_paramtree_lent=("$_paramtree_name" "$_paramtree_last" "$_paramtree_rest")
		builtin eval "${_paramtree_spec% *} -F _paramtree_take_back -- \"\$_paramtree_name\""
		return 1
	elif [[ $_paramtree_rest == *' '* ]]; then
		_paramtree_rest=$(builtin eval "compgen ${_paramtree_rest% *} -- \"\${2-}\"" 2>/dev/null)
		[[ ! $_paramtree_rest ]] || builtin mapfile -t COMPREPLY <<<"$_paramtree_rest"
	fi
}

_paramtree_take_back() {
	local _paramtree_rest=" ${_paramtree_lent[2]% *}"
	complete -F _paramtree_complete -- "${_paramtree_lent[0]}"
	if [[ ${_paramtree_rest% *} == *' -F' ]]; then "${_paramtree_rest##* }" "$@"; fi
	: "${_paramtree_lent[1]}"
}

_paramtree_concerns() { :; }

# Takes the place of whatever has been registered since the last look.
_paramtree_attend() {
	((_paramtree_bash >= 402)) || return 0
	local REPLY IFS=$'\n' spec name specs=() names=()
	_paramtree_capture complete -p
	[[ $REPLY != "$_paramtree_listing" ]] || return 0
	# Bytes match faster, and a here-string is read faster from a file.
	local LC_ALL=C
	((_paramtree_bash < 501)) || local BASH_COMPAT=50
	_paramtree_listing=$REPLY _paramtree_owned=' '
	builtin read -r -d '' -a specs <<<"$REPLY" || :
	for spec in ${specs[@]+"${specs[@]}"}; do
		name=${spec##* }
		case $spec in
		'complete -F _paramtree_complete '* | 'complete -F _paramtree_default -D') ;;
		*' -D') _paramtree_take_default ;;
		# A program's own hook knows it better.
		*' -F _paramtree'*) _paramtree_owned+="$name " ;;
		*' ' | *' -'[EI]) ;;
		# A quoted word list may run over several lines.
		*"-W '"* | *\') _paramtree_take "$name" || : ;;
		complete\ *) _paramtree_specs[$name]=$spec names+=("$name") ;;
		*) _paramtree_take "$name" || : ;;
		esac
	done
	((${#names[@]} == 0)) || complete -F _paramtree_complete -- "${names[@]}"
} 2>/dev/null

# Also for a name that the listing does not spell plainly, such as `[` or `~/bin/tool`.
_paramtree_take() {
	local REPLY
	_paramtree_capture complete -p -- "$1"
	[[ $REPLY && $REPLY != *' -F _paramtree'* ]] || return
	_paramtree_specs[$1]=$REPLY
	complete -F _paramtree_complete -- "$1"
}

# An old bash has no default completion, so each program that has none yet is named.
_paramtree_register_programs() {
	local IFS=: folder folders names=() theirs
	theirs=$(complete -p)
	builtin read -r -a folders <<<"$PATH"
	for folder in "${folders[@]}"; do [[ $folder != /* ]] || names+=("$folder"/*); done
	complete -o bashdefault -o default -F _paramtree_complete -- "${names[@]##*/}"
	builtin eval "$theirs"
	names=()
	for folder in "${_paramtree_shelves[@]}"; do names+=("$folder"/*); done
	complete -o bashdefault -o default -F _paramtree_complete -- "${names[@]##*/}"
} 2>/dev/null

# What the first prompt took at a stroke.
for _paramtree_spec in ${_paramtree_unsorted[@]+"${_paramtree_unsorted[@]}"}; do
	case $_paramtree_spec in
	*' -'[DEI] | *[\'\ ]) ;;
	*) _paramtree_specs[${_paramtree_spec##* }]=$_paramtree_spec ;;
	esac
done
unset _paramtree_spec _paramtree_unsorted
