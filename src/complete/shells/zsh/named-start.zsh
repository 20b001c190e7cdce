# How a program's own hook comes to be asked.

_paramtree_complete() { _paramtree_wake && _paramtree_complete }
_paramtree_default() { _paramtree_wake && _paramtree_default "$@" }

_paramtree_attend() {
	local name current=$_comps[-default-]
	# compinit forgets this mark with the rest.
	[[ -z $_comps[-paramtree-$_paramtree_id] ]] || return
	for name in $_paramtree_names; do _comps[$name]=_paramtree_complete; done
	_comps[-paramtree-$_paramtree_id]=:
	# An earlier version of this hook is in the chain of defaults, perhaps behind another like it.
	(($+_paramtree_default_before && !$+_paramtree_chained)) && [[ $current == _paramtree* ]] && return
	typeset -g _paramtree_default_before=$current _paramtree_chained=1
	_comps[-default-]=_paramtree_default
}

__paramtree_explainers=(_paramtree_explain "${__paramtree_explainers[@]:#_paramtree_explain}")
