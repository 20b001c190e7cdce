# What a new bash reads of a hook. The rest stays text, which `_paramtree_recall` gives, until it is needed.
# The settings stand above this in a hook, where `_paramtree_` is the program's own. `builtin` keeps
# the user's aliases and functions out of it. Works from 3.2.
# shellcheck disable=SC2154,SC2034

_paramtree_bash=$((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1]))

_paramtree_wake() {
	# A here-document is read much faster from a file than from the pipe that a newer bash prefers.
	((_paramtree_bash < 501)) || local BASH_COMPAT=50
	local REPLY=''
	_paramtree_recall || :
	[[ $REPLY ]] && builtin eval "$REPLY"
}

# Each of these is replaced on waking. As a call's last argument, $_ keeps its value.
_paramtree_complete() {
	local _paramtree_last=$_
	_paramtree_wake "$_paramtree_last" && _paramtree_complete "$@" && : "$_paramtree_last"
}
_paramtree_default() {
	local _paramtree_last=$_
	_paramtree_wake "$_paramtree_last" && _paramtree_default "$@" && : "$_paramtree_last"
}
_paramtree_explain() { _paramtree_wake && _paramtree_explain; }

# A request that nobody took holds the line and the variables.
_paramtree_withdraw() {
	_paramtree_sent=
	[[ ! -s ${_paramtree_request-} ]] || : >|"$_paramtree_request"
}

# Sets REPLY to what a builtin prints. Where a here-string is a file that can be opened again, as
# on Linux, that takes no process. It appends, since ext4 sends a file that was emptied to the disk.
_paramtree_capture() {
	((_paramtree_bash < 501)) || local BASH_COMPAT=50
	{
		[[ -f /dev/fd/9 ]] && builtin read -r -u 9 && { builtin "$@" || :; } >>/dev/fd/9 &&
			{ IFS='' builtin read -r -d '' -u 9 || :; }
	} 9<<<'' || REPLY=$(builtin "$@" || :)
	REPLY=${REPLY%$'\n'}
} 2>/dev/null

# The key is shared by the hooks of all programs. Each is asked until one knows the line.
__paramtree_explain() {
	local IFS=' ' explainer
	for explainer in $__paramtree_explainers; do ! "$explainer" 2>/dev/null || break; done
}

# In vi mode, Escape and k fetch the last command, so only a key that the user names is bound there.
_paramtree_bind() {
	local key=${PARAMTREE_EXPLAIN_KEY-'\ek'} keymap=emacs REPLY
	[[ $key && $_paramtree_bash -ge 403 && (-o emacs || -o vi) ]] || return 0
	if [[ ! ${PARAMTREE_EXPLAIN_KEY-} ]]; then
		_paramtree_capture eval 'builtin bind -m emacs-meta -ps; builtin bind -m emacs -X'
		case $REPLY in *'"k"'* | *'"\ek"'* | *'"\M-k"'*) return 0 ;; esac
	elif [[ -o vi ]]; then
		keymap=vi-insert
	fi
	# As the call's last argument, $_ keeps its value.
	builtin bind -m $keymap -x "\"$key\": __paramtree_explain \"\$_\""
} 2>/dev/null

# Runs before each prompt, when the start-up file has had its say wherever this hook stands in it.
_paramtree_prompt() {
	local status=$?
	[[ ${__paramtree_bound-} ]] || _paramtree_bind || :
	__paramtree_bound=1
	_paramtree_withdraw
	_paramtree_attend
	return $status
}

_paramtree_join_prompt() {
	[[ ${PROMPT_COMMAND[*]-} != *_paramtree_on_prompt* ]] || return 0
	# This fails for a variable that is read-only.
	builtin printf -v PROMPT_COMMAND %s "${PROMPT_COMMAND-}" || return 0
	# Named by a variable, the call is nothing to a shell that only inherits PROMPT_COMMAND.
	_paramtree_on_prompt=_paramtree_prompt
	# shellcheck disable=SC2016
	local call='${_paramtree_on_prompt-}'
	if ((_paramtree_bash >= 501)); then
		# A later PROMPT_COMMAND=… replaces only the first element.
		PROMPT_COMMAND+=("$call")
	else
		# shellcheck disable=SC2178,SC2128
		PROMPT_COMMAND=${PROMPT_COMMAND:+$PROMPT_COMMAND$'\n'}$call
	fi
} 2>/dev/null
