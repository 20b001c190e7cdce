# What a new fish reads of a hook. The rest stays text in `_paramtree_deferred` until it is needed.
# The settings stand above this in a hook, where `_paramtree_` is the program's own.
# An older fish must be able to parse all of this, to get as far as saying that it is too old.

switch $version
    case '1.*' '2.*' 3.{0,1,2,3}'.*'
        if test "$__paramtree_too_old" != $version
            set -U __paramtree_too_old $version
            echo "Tab completion for $_paramtree_program[1] needs fish 3.4 or later, and this is $version." >&2
        end
        exit 0
end

function _paramtree_wake
    printf %s $_paramtree_deferred | source
    set -g _paramtree_deferred
end

# It is replaced on waking.
function _paramtree_explain
    _paramtree_wake
    _paramtree_explain
end

# The key is shared by the hooks of all programs. Each is asked until one knows the line.
function __paramtree_explain
    for explainer in $__paramtree_explainers
        $explainer; and break
    end
end

# In vi mode, Escape and k fetch the last command, so only a key that the user names is bound there.
function __paramtree_bind -e fish_prompt
    functions -e __paramtree_bind
    set -g __paramtree_prompted
    set -l key \ek
    set -l modes default
    if set -q PARAMTREE_EXPLAIN_KEY
        set key (string unescape -- $PARAMTREE_EXPLAIN_KEY)
        set -a modes insert
    end
    test -n "$key"; or return 0
    # As a preset, it gives way to any binding of the user's, made now or later.
    for mode in $modes
        bind -M $mode -- $key &>/dev/null; or bind --preset -M $mode -- $key __paramtree_explain
    end
end

# An open shell may have had the first release's hook until now. Its completion cannot be erased.
if functions -q _paramtree_takes
    function _paramtree_takes
        set -q _paramtree_retyped
    end
end

contains -- $_paramtree_shadows $fish_complete_path; or set -gp fish_complete_path $_paramtree_shadows
