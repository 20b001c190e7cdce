# How a program's own hook comes to be asked.
# Empty files in `_paramtree_shadows` keep fish from loading its own completions for its names.

# It is replaced on waking.
function _paramtree_answers
    _paramtree_wake
    _paramtree_answers
end

# What is left tells another program's hook that the command has a completion.
function _paramtree_claim -a name
    complete -c $name -e
    complete -c $name -n false
end

for _paramtree_name in $_paramtree_names
    _paramtree_claim $_paramtree_name
end

if not set -q _paramtree_completes
    set -g _paramtree_completes
    complete -c '*' -n _paramtree_answers -f -k -a '(_paramtree_rows)'
end

contains _paramtree_explain $__paramtree_explainers; or set -gp __paramtree_explainers _paramtree_explain
