# A program's own hook: it completes its names, and reaches them behind wrappers.

_paramtree_complete() {
	local -a _paramtree_reply
	_paramtree_consult
	_paramtree_obey || { (($#_paramtree_reply > 4)) && _paramtree_compadd }
}

# Whether the words $1 hold one of the program's names.
_paramtree_concerns() {
	emulate -L zsh
	local -a typed
	typed=(${${(Q)${=1}}:t})
	[[ -n ${typed:*_paramtree_names} ]]
}

_paramtree_is_ours() {
	[[ $_paramtree_reply[2] == ours ]]
}

_paramtree_default() {
	if [[ $_paramtree_wrappers == *" ${words[1]:t} "* ]] && _paramtree_concerns "$words[2,CURRENT-1]"; then
		_paramtree_complete
	else
		${=_paramtree_default_before:-_default} "$@"
	fi
}
