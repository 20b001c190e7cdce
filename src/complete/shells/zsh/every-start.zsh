# How paramtree's own hook comes to be asked first for every command.

_paramtree_first() { _paramtree_wake && _paramtree_first }

_paramtree_attend() {
	[[ $_comps[-first-] != _paramtree_first ]] || return 0
	typeset -g _paramtree_first_before=$_comps[-first-]
	_comps[-first-]=_paramtree_first
	# An open shell may have had the first release's hook until now, which named its commands.
	local name
	for name in $_paramtree_names; do [[ $_comps[$name] != _paramtree_complete ]] || unset "_comps[$name]"; done
	(($+_paramtree_default_before)) && _paramtree_fills() { return 1 }
}

__paramtree_explainers=("${__paramtree_explainers[@]:#_paramtree_explain}" _paramtree_explain)
