# A program's own hook: it completes its names, and reaches them behind aliases and wrappers.
# shellcheck disable=SC2154,SC2034

_paramtree_complete() {
	local last=$_ _paramtree_reply
	_paramtree_post "${1-}"
	_paramtree_receive
	_paramtree_obey "${2-}"
	: "$last"
}

_paramtree_concerns() {
	local name
	for name in "${_paramtree_names[@]}"; do [[ " $1 " != *[\ /]"$name "* ]] || return 0; done
	return 1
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

# Whether the command $1, which has no completion, is an alias of ours or a wrapper around it.
_paramtree_fills() {
	local line name
	_paramtree_read_line "$1"
	_paramtree_concerns "$name" && return
	[[ $_paramtree_wrappers == *" ${name##*/} "* ]] && _paramtree_concerns "$line" &&
		! _paramtree_shell_knows "${name##*/}"
}

_paramtree_default() {
	local last=$_ option before="${_paramtree_default_before:-complete -o bashdefault -o default} "
	if _paramtree_fills "${1-}"; then
		_paramtree_complete "$@"
	elif [[ ${1-} ]] && complete -p -- "${1##*/}" >/dev/null 2>&1; then
		# 124 has bash try again with the completion that has just been loaded.
		return 124
	else
		for option in bashdefault default dirnames filenames nospace plusdirs; do
			[[ $before != *" -o $option "* ]] || compopt -o "$option" 2>/dev/null
		done
		if [[ $before == *' -F '* ]]; then
			before=${before#* -F }
			"${before%% *}" "$@" || (($? != 124)) || return 124
		fi
	fi
	: "$last"
}
