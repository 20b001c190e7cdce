# How paramtree's own hook comes to be asked first for every command.

# These two are replaced on waking.
function _paramtree_yielding
    _paramtree_wake
    _paramtree_yielding
end

function _paramtree_sweep
    _paramtree_wake
end

# Most start-up files register no completion, and then there is nothing to wake for.
function _paramtree_first_prompt -e fish_prompt
    functions -e _paramtree_first_prompt
    _paramtree_ungated >/dev/null; and _paramtree_sweep
end

# The commands whose completions lack our condition. The bare `--no-files` of each builtin can wait.
function _paramtree_ungated
    complete | string replace -rf '^complete (?!.*_paramtree_yielding|\S+ --wraps |--no-files \S+$)(?:-k |--\S+ )*(\w[\w.+@:-]*)(?: .*)?$' '$1'
end

function _paramtree_after_command -e fish_postexec
    string match -qr 'complet|source|eval|(^|\s)\.\s' -- $argv; and _paramtree_sweep
end

# The folders that fish would load from move to `_paramtree_path`, also those that are added later.
function _paramtree_take_path -v fish_complete_path
    test "$fish_complete_path" != $_paramtree_shadows; or return 0
    set -l before
    set -l after
    set -l side before
    for folder in $fish_complete_path
        if test $folder = $_paramtree_shadows
            set side after
        else if not contains -- $folder $_paramtree_path
            set -a $side $folder
        end
    end
    set -g _paramtree_path $before $_paramtree_path $after
    set -g fish_complete_path $_paramtree_shadows
end

# A newer fish has completions built in, and loads them unless it finds a file of the same name.
function _paramtree_shadow_built_in
    test -O $_paramtree_shadows -a ! -e $_paramtree_shadows/built-in-$version; or return 0
    string match -qr '^(3|4\.0)\.' -- $version; and return
    for file in (status list-files completions 2>/dev/null | string replace completions/ '') built-in-$version
        true >$_paramtree_shadows/$file
    end
end

if not set -q _paramtree_completes
    set -g _paramtree_completes
    # The later of the two is tried first.
    complete -c '*' -n 'set -e _paramtree_offers' -f -k -a '(_paramtree_rows)'
    complete -c '*' -n _paramtree_yielding
end

contains _paramtree_explain $__paramtree_explainers; or set -ga __paramtree_explainers _paramtree_explain
_paramtree_shadow_built_in
_paramtree_take_path
# Read again at a prompt, the hook has missed the first.
set -q __paramtree_prompted; and _paramtree_sweep
true
