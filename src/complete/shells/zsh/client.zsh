# The zsh client: it sends the line to the daemon and hands the reply to compadd.

typeset -g _paramtree_mailbox=
# Ids count up, so that the daemon can make the next request's file ahead of it.
typeset -gi _paramtree_salt=${_paramtree_salt:-$RANDOM} _paramtree_count

# Sets `_paramtree_reply` to the lines of the daemon's reply: news, who should answer, the command
# that this is about, a failure, and then what the encoder wrote. The arguments end the request.
_paramtree_ask() {
	emulate -L zsh
	local box=$_paramtree_mailbox id=$$-$_paramtree_salt-$((++_paramtree_count))
	_paramtree_reply=('' pass)
	[[ -O $box && ! -L $box && -p $box/$$.fifo ]] || _paramtree_connect || return
	{
		_paramtree_exchange "$@" 9<>$box/$$.fifo || return
	} always {
		# A request that nobody took holds the line and the variables. This runs after Ctrl-C too.
		[[ ! -e $box/$id.ask ]] || : >|$box/$id.ask
	}
	[[ ! -s $box/$id.reply ]] || _paramtree_reply=("${(@f)$(<$box/$id.reply)}")
	: >|$box/$id.reply
	[[ -z $_paramtree_reply[1] ]] || { builtin source $box/hook.zsh && _paramtree_register }
	return 0
}

_paramtree_connect() {
	box=$(/bin/sh -c $_paramtree_find_mailbox sh $_paramtree_id $$) && _paramtree_mailbox=$box
}

# Leaves the request for the daemon, which takes it away at once if it is well.
_paramtree_exchange() {
	{
		builtin print -rN -- 2 zsh $_paramtree_stamp "$PWD" "$COLUMNS" "$LINES" "$@"
		builtin export
		builtin print -rn -- $'\0'$id
	} >>$box/$id.ask || return
	builtin print >>|$box/bell

	local pid
	builtin read -r pid <$box/bell
	if [[ $pid == <1-> ]] && builtin kill -0 $pid; then _paramtree_wait 15 && return; else pid=; fi
	if [[ -e $box/$id.ask ]]; then
		# Shells that ask meanwhile wait for this launch instead of making their own.
		[[ -n $pid ]] || builtin print $$ >|$box/bell
		/bin/sh -c $_paramtree_launcher sh $box $id "${_paramtree_program[@]}"
	fi
	_paramtree_wait $((pid ? 78 : 93))
}

# Waits up to $1 hundredths of the time allowed for the reply.
_paramtree_wait() {
	local seconds=${${(M)PARAMTREE_TIMEOUT:#<1-99>}:-2} REPLY
	until [[ -e $box/$id.reply ]]; do builtin read -r -t $((seconds * $1 / 100.)) -u 9 || return; done
}

# `words` has its aliases expanded, but lacks the assignments before the command.
_paramtree_consult() {
	emulate -L zsh
	local word=$QIPREFIX$IPREFIX$PREFIX
	! _paramtree_lacks_brace || word=${word%@*}@\{${word##*@}
	_paramtree_ask tab "${(j: :)words[1,CURRENT-1]} $word" "$SUFFIX" \
		"$QIPREFIX" "$PREBUFFER$LBUFFER" "${_matcher-}" 2>/dev/null
}

# zsh takes the brace out of `stash@{1` as if it opened a list, and puts it back into each match.
_paramtree_lacks_brace() {
	[[ $LBUFFER == *@\{${PREFIX##*@} && $PREFIX == *@* ]]
}

# Adds what the reply holds: `add` or `list`, a note, the stem of all words, and then batches, each a
# group, a kind, a size, and that many words and rows.
_paramtree_compadd() {
	emulate -L zsh
	local -a answer options rows matches
	answer=("${(@)_paramtree_reply[5,-1]}")
	local -i at=4 size
	local heading
	zstyle -s ":completion:${curcontext}:descriptions" format heading || heading=%B%d%b
	while ((at < $#answer)); do
		size=$answer[at+2]
		matches=("${(@)answer[at+3,at+2+size]}") rows=("${(@)answer[at+3+size,at+2+2*size]}")
		options=(-U -Q -V "${answer[at]:-paramtree}" -d rows)
		[[ -z $answer[3] ]] || options+=(-p $answer[3])
		[[ -z $answer[at] ]] || options+=(-X "${heading//\%d/${answer[at]//\%/%%}}")
		case $answer[at+1] in
		# As after a directory, a slash that is typed next replaces this one.
		(slash*) options+=(-S / -r /) ;;
		(partial*) options+=(-S '') ;;
		(*) [[ -z $QISUFFIX ]] || options+=(-S '') ;;
		esac
		if _paramtree_lacks_brace; then
			matches=("${(@)matches/@\{/@}") options=("${(@)options/@\{/@}")
			[[ $answer[at+1] != whole* ]] || options+=(-S ' ')
		fi
		[[ $answer[at+1] != *described ]] || options+=(-l)
		compadd "${options[@]}" -- "${matches[@]}"
		((at += 3 + 2 * size))
	done
	[[ -z $answer[2] ]] || compadd -x "${answer[2]//\%/%%}"
	if [[ $answer[1] == list && $compstate[insert] != *menu ]]; then
		compstate[insert]= compstate[list]='list force'
	fi
	return 0
}

# Has zsh list paths where the reply says so, and adds our candidates if it finds none.
_paramtree_obey() {
	case $_paramtree_reply[2] in
	(files | pass) _default ;;
	(directories) _files -/ ;;
	(*) _paramtree_compadd ;;
	esac
}

# Tab where compinit has not run. It leaves the rest of the shell's completion as it is.
_paramtree_bare() {
	emulate -L zsh
	local -a _paramtree_reply
	[[ $compstate[context] == command ]] && ((CURRENT > 1)) && _paramtree_concerns "$words" &&
		_paramtree_consult && _paramtree_is_ours && _paramtree_compadd && return
	_paramtree_passed=1
	compstate[insert]= compstate[list]=
}

_paramtree_tab() {
	local _paramtree_passed=
	if ((${+_comps})); then
		_paramtree_register
		_paramtree_passed=1
	else
		# zsh stops loading its plain completion by itself once a widget like ours exists.
		zmodload zsh/compctl
		zle -C _paramtree_bare .complete-word _paramtree_bare
		zle _paramtree_bare || :
	fi
	[[ -z $_paramtree_passed ]] || zle "$_paramtree_tab_before"
}

# The key is shared by the hooks of all programs. Each is asked until one knows the line.
__paramtree_explain() {
	emulate -L zsh
	local explainer
	local -a explanation
	for explainer in $__paramtree_explainers; do $explainer && break; done
	(($#explanation)) || return
	((${+_comps})) || zmodload zsh/compctl
	zle -C __paramtree_show .list-choices __paramtree_show
	zle __paramtree_show
}

# A list of completions is the one place below the line that takes colours and clears itself.
__paramtree_show() {
	emulate -L zsh -o extendedglob
	local MATCH MBEGIN MEND text=${${(F)explanation}//\%/%%}
	compadd -x "${text//(#m)$'\e'\[[0-9;]#m/%{$MATCH%\}}"
	compstate[list]='list force'
}

_paramtree_explain() {
	local -a _paramtree_reply
	local line=$PREBUFFER$LBUFFER name=${${=LBUFFER}[1]} seen=
	while [[ -n $name && $line == $name\ * && $seen != *" $name "* ]] && (($+aliases[$name])); do
		seen+=" $name " line=$aliases[$name]${line#$name}
		name=${line%% *}
	done
	_paramtree_concerns $line$RBUFFER && _paramtree_ask explain "$line" "$RBUFFER" 2>/dev/null || return
	explanation=("${(@)_paramtree_reply[6,-1]}")
	(($#explanation))
}
