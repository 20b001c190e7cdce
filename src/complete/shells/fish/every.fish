# paramtree's own hook, which is asked first for every command. fish runs all completions that a
# command has, and loads them before it runs any. So this hook takes over the loading, and gives
# each of them one more condition, which holds only when the daemon leaves the word to fish.

# That condition. fish tries it once in each Tab, whichever completion comes first, so it decides.
function _paramtree_yielding
    set -e _paramtree_offers
    if set -q _paramtree_replacement
        set -g _paramtree_offers
        return 1
    end
    commandline -opc | read -l name; or return 0
    set -l command $name
    commandline -cp | read -lz line
    if set -q __paramtree_aside; or test -f $_paramtree_ceded/$name; or _paramtree_is_starting
        set -g _paramtree_reply '' pass '' ''
    else
        functions -q -- $name; and _paramtree_expand_aliases
        _paramtree_ask tab $line ''
        contains -- "$_paramtree_reply[3]" $_paramtree_owned; and set _paramtree_reply '' pass '' ''
    end
    contains -- $command $_paramtree_gated; or _paramtree_gate $command

    switch $_paramtree_reply[2]
        case pass
            # What has only now been loaded is not part of this Tab, and must be asked apart.
            _paramtree_load $command; and _paramtree_relay
        case shell
            # Plain files are no answer for a command that we know and fish does not.
            _paramtree_load $command $_paramtree_reply[3]
            contains -- (string replace -r '.*/' '' -- $name) $_paramtree_known
            and contains -- $_paramtree_reply[3] $_paramtree_known
            and _paramtree_relay
    end
    _paramtree_obey; and set -g _paramtree_offers
    test $_paramtree_reply[2] = pass
end

# Some tools' scripts complete their command as a start-up file loads them, which is no Tab.
function _paramtree_is_starting
    not set -q __paramtree_prompted; and status stack-trace | string match -qr '/config\.fish|/conf\.d/'
end

# Puts what fish's own completion finds in the reply, unless that is nothing.
function _paramtree_relay
    set -l reply $_paramtree_reply
    set -lx __paramtree_aside 1
    set -l theirs (complete -C (commandline -cp | string collect))
    set -g _paramtree_reply $reply
    if set -q theirs[1]; or test $reply[2] = pass
        set _paramtree_reply '' ours '' '' offer "$reply[4]" $theirs ''
    end
end

# Loads the completions of these commands and of those that they wrap. Fails if there were none to load.
function _paramtree_load
    set -l reply $_paramtree_reply
    set -l names (string replace -r '.*/' '' -- $argv)
    set -l seen
    set -l found
    while set -q names[1]
        set -l name $names[1]
        set -e names[1]
        contains -- $name $seen $_paramtree_loaded; and continue
        set -a seen $name
        if _paramtree_source $name
            set -a found $name
            _paramtree_gate $name
        end
        set -a names (complete -c $name | string replace -rf '^complete \S+ --wraps .?\b([^\s\'"]+).*' '$1')
    end
    set -q found[1]; or return
    _paramtree_sweep
    set -g _paramtree_reply $reply
    return 0
end

# As fish would: only for a command that exists, and what it made from man pages comes last.
function _paramtree_source -a _paramtree_name
    type -q -- $_paramtree_name; or return
    set -l _paramtree_file
    for _paramtree_file in $_paramtree_path/$_paramtree_name.fish ''
        test -f "$_paramtree_file"; and break
    end
    set -l _paramtree_built_in
    if test -e $_paramtree_shadows/built-in-$version; and string match -qr '^$|/generated_completions/' -- $_paramtree_file
        status get-file completions/$_paramtree_name.fish 2>/dev/null | read -z _paramtree_built_in
    end
    test -n "$_paramtree_built_in$_paramtree_file"; or return
    set -ga _paramtree_loaded $_paramtree_name
    set -lx __paramtree_aside 1
    if test -n "$_paramtree_built_in"
        printf %s $_paramtree_built_in | source
    else
        source $_paramtree_file
    end
    return 0
end

# Adds our condition to the completions of a command. fish lists them last first.
function _paramtree_gate -a name
    string match -qr '(^|/)(?<name>\w[\w.+@:-]*)$' -- $name; or return
    contains -- $name $_paramtree_gated; or set -ga _paramtree_gated $name
    set -l entries (complete -c $name)
    string match -qrv -- '_paramtree_yielding|^complete \S+ --wraps ' $entries[1..-1] _paramtree_yielding; or return
    contains -- $name $_paramtree_known; or set -ga _paramtree_known $name
    complete -c $name -e
    string replace -r -- '^complete (?!.*_paramtree_yielding|\S+ --wraps )' 'complete -n _paramtree_yielding ' $entries[-1..1] | source
end

# Gates whatever has been registered since the last look, before a Tab meets it.
function _paramtree_sweep
    set -l seen
    for name in (_paramtree_ungated)
        contains -- $name $seen; and continue
        set -a seen $name
        _paramtree_gate $name
    end
    # A program's own hook knows it better.
    set -g _paramtree_owned
    for names in (set -ng | string match -r '^_paramtree.+_names$')
        test $names = _paramtree_names; or set -a _paramtree_owned $$names
    end
end

function _paramtree_concerns
    true
end

_paramtree_sweep
