# paramtree's own hook. zsh runs what is registered as -first- before any command's completion.

typeset -ga _paramtree_reply

_paramtree_first() {
	if [[ $compstate[context] != command || -n $compstate[vared] ]] || ((CURRENT < 2)) || _paramtree_is_ceded; then
		_paramtree_before
		return
	fi
	# zsh comes here again for each of the user's completers and matchers.
	if [[ $comppostfuncs != *_paramtree_last* || $_paramtree_asked != "$CURSOR $BUFFER" ]]; then
		_paramtree_consult
		_paramtree_is_owned && _paramtree_reply=('' pass)
		typeset -g _paramtree_asked="$CURSOR $BUFFER"
		comppostfuncs=(_paramtree_last ${comppostfuncs:#_paramtree_last})
	fi
	if [[ $_paramtree_reply[2] == pass ]]; then
		_paramtree_before
		return
	fi
	{
		[[ $_paramtree_reply[2] == shell ]] && _paramtree_theirs || _paramtree_obey
	} always {
		_compskip=all
	}
}

_paramtree_is_ceded() {
	emulate -L zsh
	[[ -f $_paramtree_ceded/$words[1] ]]
}

_paramtree_before() {
	[[ -n $_paramtree_first_before ]] && eval $_paramtree_first_before
}

# Plain files are no answer for a command that we know and the shell does not.
_paramtree_theirs() {
	local -i had=$compstate[nmatches]
	local name
	for name in ${${(Q)words[1]}:t} $_paramtree_reply[3]; do
		[[ -n $_comps[$name]$_patcomps[(k)$name]$_postpatcomps[(k)$name] ]] || return
	done
	_paramtree_before
	[[ $_compskip == all ]] || _normal -s
	((compstate[nmatches] > had))
}

# When all of the shell's completers have run: what we have, if they found nothing, or else why we failed.
_paramtree_last() {
	if [[ $_paramtree_asked == "$CURSOR $BUFFER" && $_paramtree_reply[2] != ours ]]; then
		if ((compstate[nmatches] == 0 && $#_paramtree_reply > 4)); then
			_paramtree_compadd
		elif [[ -n $_paramtree_reply[4] ]]; then
			compadd -x "${_paramtree_reply[4]//\%/%%}"
		fi
	fi
	_paramtree_reply=() _paramtree_asked=
}

_paramtree_concerns() { : }

# A program's own hook knows it better.
_paramtree_is_owned() {
	local names
	for names in ${${(k)parameters[(I)_paramtree?*_names]}:#_paramtree_names}; do
		[[ " ${(P)names} " != *" $_paramtree_reply[3] "* ]] || return 0
	done
	return 1
}

_paramtree_is_ours() {
	! _paramtree_is_owned || return
	[[ $_paramtree_reply[2] == ours ]] ||
		{ [[ $_paramtree_reply[2] == shell ]] && ! compctl -L -- ${words[1]:t} >/dev/null 2>&1 }
}
