# How a program's own hook comes to be asked.
# shellcheck disable=SC2154,SC2034

_paramtree_attend() { :; }

_paramtree_register() {
	local REPLY
	if ((_paramtree_bash < 401)); then
		complete -o bashdefault -o default -F _paramtree_complete -- "${_paramtree_names[@]}"
		return
	fi
	[[ ${__paramtree_explainers-} == *_paramtree_explain* ]] ||
		__paramtree_explainers="_paramtree_explain ${__paramtree_explainers-}"
	complete -F _paramtree_complete -- "${_paramtree_names[@]}"
	_paramtree_capture complete -p -D
	# Read again, this hook is already in the chain of defaults, perhaps behind another like it.
	if [[ ! ${_paramtree_default_before+set} || $REPLY != *' -F _paramtree'* ]]; then
		_paramtree_default_before=$REPLY
		complete -D -F _paramtree_default
	fi
	_paramtree_join_prompt
}

_paramtree_register
