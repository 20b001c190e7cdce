# How paramtree's own hook comes to be asked first for every command.
# shellcheck disable=SC2154,SC2034

# The first prompt takes the place of all completions at a stroke, if they are of the usual kind.
# On waking, a version that looks at each one replaces this.
_paramtree_attend() {
	((_paramtree_bash >= 402)) || return 0
	local LC_ALL=C IFS=$'\n' REPLY=''
	[[ $_paramtree_listing || $_paramtree_bash -lt 404 ]] || _paramtree_capture complete -p
	case $REPLY$'\n' in
	*'-F _paramtree'*'-F _paramtree'* | *"-W '"* | *[!\']\'$'\n'*) ;;
	*-F\ _paramtree_default\ -D*)
		local -
		set -f
		# shellcheck disable=SC2206
		_paramtree_listing=$REPLY _paramtree_unsorted=($REPLY)
		# shellcheck disable=SC2068 # An empty name is dropped.
		complete -F _paramtree_complete -- ${_paramtree_unsorted[@]##* }
		complete -r -- -D -E -I "''" || :
		return
		;;
	esac
	_paramtree_wake && _paramtree_attend
} 2>/dev/null

_paramtree_take_default() {
	local REPLY
	_paramtree_capture complete -p -D
	[[ $REPLY != complete* || $REPLY == *_paramtree_default\ * ]] ||
		_paramtree_defaults=("$REPLY" "${_paramtree_defaults[@]}")
	complete -D -F _paramtree_default
}

_paramtree_register() {
	_paramtree_listing='' _paramtree_owned=${_paramtree_owned-}
	if ((_paramtree_bash < 402)); then
		_paramtree_wake
		_paramtree_register_programs || :
		return
	fi
	[[ ${__paramtree_explainers-} == *_paramtree_explain* ]] || __paramtree_explainers+=" _paramtree_explain"
	declare -gA _paramtree_specs
	# The first release's hook, which an open shell may have had until now, kept these two.
	[[ ! ${_paramtree_sudo_before-} ]] || complete -F "$_paramtree_sudo_before" sudo
	[[ ${_paramtree_defaults+set} ]] ||
		_paramtree_defaults=("${_paramtree_default_before-}" 'complete -o bashdefault -o default -D')
	_paramtree_take_default
	_paramtree_join_prompt
}

_paramtree_register
