# What a new zsh reads of a hook. The rest stays text in `_paramtree_deferred` until it is needed.
# The settings stand above this in a hook, where `_paramtree_` is the program's own. `builtin` keeps
# the user's aliases and functions out of it.

_paramtree_wake() {
	emulate -L zsh -o noaliases
	builtin eval $_paramtree_deferred
	_paramtree_deferred=
}

# Each of these is replaced on waking.
_paramtree_tab() { _paramtree_wake && _paramtree_tab }
_paramtree_explain() { _paramtree_wake && _paramtree_explain }
__paramtree_explain() { _paramtree_wake && __paramtree_explain }

# In vi mode, Escape and k fetch the last command, so only a key that the user names is bound there.
_paramtree_bind() {
	local key=${PARAMTREE_EXPLAIN_KEY-'\ek'} keymap=${${PARAMTREE_EXPLAIN_KEY:+main}:-emacs} REPLY
	typeset -g __paramtree_bound=1
	[[ -n $key ]] || return
	if [[ $keymap == emacs ]]; then
		_paramtree_capture bindkey -M emacs $key && [[ $REPLY == *\ undefined-key ]] || return
	fi
	zle -N __paramtree_explain
	bindkey -M $keymap -- $key __paramtree_explain
}

# Sets REPLY to what a builtin prints. Where a here-string is a file that can be opened again, as on
# Linux, that takes no process. It appends, since ext4 sends a file that was emptied to the disk.
_paramtree_capture() {
	{ [[ -f /dev/fd/9 ]] && builtin read -r -u 9 && builtin "$@" >>/dev/fd/9 && builtin read -r -u 9 } 9<<<'' ||
		REPLY=$(builtin "$@")
}

# Runs before each prompt: compinit and bindkey may stand anywhere, and compinit may run again.
_paramtree_register() {
	emulate -L zsh
	[[ -o zle ]] || return 0
	(($+__paramtree_bound)) || _paramtree_bind 2>/dev/null
	if (($+_comps)); then
		_paramtree_attend
	elif ((!$+_paramtree_tab_before)); then
		local REPLY
		_paramtree_capture bindkey '^I' 2>/dev/null
		typeset -g _paramtree_tab_before=${REPLY#* }
		zle -N _paramtree_tab
		bindkey '^I' _paramtree_tab
	fi
	return 0
}

typeset -ga precmd_functions __paramtree_explainers
[[ " ${precmd_functions[*]} " == *" _paramtree_register "* ]] || precmd_functions+=(_paramtree_register)
