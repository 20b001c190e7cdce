# The fish client: it sends the line to the daemon and prints the candidates in the reply.

set -g _paramtree_mailbox ''
# Ids count up, so that the daemon can make the next request's file ahead of it.
set -q _paramtree_count; or random | read -g _paramtree_salt
set -q _paramtree_count; or set -g _paramtree_count 0

# Sets `_paramtree_reply` to the lines of the daemon's reply: news, who should answer, the command
# that this is about, a failure, and then what the encoder wrote. The arguments end the request.
function _paramtree_ask
    set -g _paramtree_reply '' pass '' ''
    set -l box "$_paramtree_mailbox"
    test -O $box -a ! -L $box -a -p $box/$fish_pid.fifo; or _paramtree_connect; or return
    math $_paramtree_count + 1 | read -g _paramtree_count
    set -l id $fish_pid-$_paramtree_salt-$_paramtree_count
    set -l file $_paramtree_mailbox/$id
    # Unless it is handled, Ctrl-C ends this function wherever it is.
    function _paramtree_interrupt -s INT -V file
        _paramtree_withdraw $file
    end
    if not _paramtree_exchange $id $file $argv
        _paramtree_withdraw $file
        return 1
    end
    functions -e _paramtree_interrupt
    test -s $file.reply; and read -gazd \n _paramtree_reply <$file.reply
    true >$file.reply
    test -z "$_paramtree_reply[1]"; or source $_paramtree_mailbox/hook.fish
end

# A request that nobody took holds the line and the variables.
function _paramtree_withdraw -a file
    functions -e _paramtree_interrupt
    test -e $file.ask; and true >$file.ask
end

function _paramtree_connect
    set -g _paramtree_tries (string repeat -n 500 \n)
    set -g _paramtree_mailbox (/bin/sh -c $_paramtree_find_mailbox sh $_paramtree_id $fish_pid 2>/dev/null)
    test -n "$_paramtree_mailbox"
end

# Leaves the request for the daemon, which takes it away at once if it is well.
function _paramtree_exchange -a id file
    set -l bell $_paramtree_mailbox/bell
    # This listing is quick to make, but cannot be read back.
    set -Lx | read -lz listing
    test "$listing" = "$_paramtree_listing"; or _paramtree_list_variables
    set -g _paramtree_listing $listing
    printf '%s\0' 2 fish $_paramtree_stamp $PWD "$COLUMNS" "$LINES" $argv[3..-1] "$_paramtree_variables" >>$file.ask; or return
    printf %s $id >>$file.ask
    echo >>$bell

    set -l pid (string match -r '^[0-9]+' <$bell)
    # With no /proc to ask, a daemon that was killed costs the first wait.
    if test -n "$pid" -a \( -e "/proc/$pid" -o ! -e /proc/self \)
        # fish cannot read with a deadline, so at first it looks for the reply. Nor can it sleep
        # without a process, but a substitution gives the daemon the processor for a moment.
        for tries in $_paramtree_tries
            test -e $file.reply; and return
            true (true)
        end
        functions -q _paramtree_interrupt; or return
        _paramtree_wait $file.reply 14; and return
        test $status != 3; or return
    else
        set pid
    end

    if test -e $file.ask
        # Shells that ask meanwhile wait for this launch instead of making their own.
        set -q pid[1]; or echo $fish_pid >$bell
        /bin/sh -c $_paramtree_launcher sh $_paramtree_mailbox $id $_paramtree_program 2>/dev/null
    end
    functions -q _paramtree_interrupt; or return
    _paramtree_wait $file.reply (set -q pid[1]; and echo 76; or echo 91)
end

function _paramtree_list_variables
    set -l _paramtree_all
    for _paramtree_each in (set -nx)
        set -a _paramtree_all "$_paramtree_each=$$_paramtree_each"
    end
    string escape -- $_paramtree_all | read -gz _paramtree_variables
end

# Waits, in a process, up to so many hundredths of the time allowed.
function _paramtree_wait -a reply share
    set -l seconds (string match -r '^[1-9][0-9]?$' -- "$PARAMTREE_TIMEOUT"; or echo 2)
    /bin/sh -c $_paramtree_waiter sh $_paramtree_mailbox/$fish_pid.fifo $reply (math "$seconds * $share / 100") 2>/dev/null
end

# fish follows an alias by itself, but would not try our condition a second time.
# This rewrites the caller's `line`, and leaves its program in `name`.
function _paramtree_expand_aliases --no-scope-shadowing
    set -l seen
    while functions -q -- $name; and not contains -- $name $seen
        set -a seen $name
        complete -c $name | string match -er '^complete \S+ --wraps ' | read -lat entry; or break
        string match -qr -- '(?s)'(string escape --style=regex -- $name)'(?<rest>\s.*)' $line; or break
        set line $entry[-1]$rest
        string match -qr -- '^(\w+=\S*\s+)*(?<name>\S*)' $entry[-1]
    end
end

# Succeeds if the candidates are to stand in the place of fish's files.
function _paramtree_obey
    switch $_paramtree_reply[2]
        case files pass
            test -n "$_paramtree_reply[4]"; and _paramtree_note $_paramtree_reply[4]
            return 1
        case directories
            set -lx __paramtree_aside 1
            set -l ours $_paramtree_reply[7..-2]
            set -g _paramtree_reply '' ours '' '' offer '' (__fish_complete_directories) $ours ''
    end
    return 0
end

function _paramtree_rows
    if set -q _paramtree_replacement
        printf '%s\n' $_paramtree_replacement
        set -e _paramtree_replacement
        return
    end
    # For an alias, fish asks again.
    set -l answer $_paramtree_reply[5..-1]
    set -g _paramtree_reply
    test "$answer[1]$answer[2]" = offer; or _paramtree_edit $answer; or return
    string join \n -- $answer[3..-2]
end

# What a list of candidates cannot do. Fails if they are not to be offered this time.
function _paramtree_edit -a action note candidate
    _paramtree_is_typing; or return 0
    test -n "$note"; and _paramtree_note $note
    commandline -ct | read -lz word
    commandline -t | read -lz whole
    test "$word" = "$whole"; or return 0
    switch "$action"
        case retype
            # fish offers only what resembles the word, so the word goes, and Tab is pressed again.
            set -g _paramtree_replacement $candidate
            commandline -f (string repeat -n (math (string length -- $word) - 1) -N backward-delete-char\n) complete
            return 1
        case 'unfinish *'
            # fish 4 would press the keys before it has completed, so there the rest is typed in.
            if not string match -q '3.*' -- $version
                set -l typed (commandline -ct | string escape --style=regex)
                string match -qr -- "^$typed(?<rest>[\w+-]*)(\t|\$)" $candidate; or return 0
                commandline -i -- $rest
                return 1
            end
            # fish ends a word unless its last character says otherwise, so that is taken back.
            commandline -cp | read -lz word
            commandline -p | read -lz whole
            test "$word" = "$whole"; or return 0
            commandline -f (string split ' ' -- $action)[2..-1]
    end
    return 0
end

# `complete -C` has no line to edit and no screen to write on.
function _paramtree_is_typing
    status is-interactive; and set -q __paramtree_prompted; and test (status current-command) = fish
end

# Shows a line below the command, until fish draws there or runs the command.
function _paramtree_note -a text
    _paramtree_is_typing; or return
    printf '\eD\eM\e7\eD\r\e[2m%s\e[0m\e[K\e8' (string sub -l (math max 20, $COLUMNS - 1) -- $text) >/dev/tty
    function _paramtree_clear_note -e fish_preexec -e fish_cancel
        functions -e _paramtree_clear_note
        printf '\e[J'
    end
end

function _paramtree_explain
    commandline -cb | read -lz line
    commandline -b | read -lz whole
    set -l after (string sub -s (math (commandline -C) + 1) -- $whole | string collect)
    string match -qr '^\s*(?<name>\S*)' -- $line
    _paramtree_expand_aliases
    _paramtree_concerns (string split -n ' ' -- (string trim -- $line)"$after"); or return
    _paramtree_ask explain $line "$after"
    set -l rows $_paramtree_reply[6..-2]
    set -g _paramtree_reply
    set -q rows[1]; or return
    # fish draws the prompt again from as many rows up as the cursor had above it.
    set -l prompt (fish_prompt 2>/dev/null | string collect)
    set -l above (_paramtree_height "$prompt"(commandline -cb | string collect -a))
    set -l all (_paramtree_height "$prompt"(commandline -b | string collect -a))
    string repeat -N -n (math $all - $above + 1) \n
    printf '%s\e[K\n' $rows
    string repeat -N -n (math $above - 1) \n
    commandline -f repaint
end

function _paramtree_height -a text
    math (printf "floor(%s / $COLUMNS) + 1 + " (string length --visible -- $text))0
end
