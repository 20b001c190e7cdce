# A program's own hook: it completes its names, and reaches them behind aliases and wrappers.

# The condition of our one completion, which fish tries for every command.
function _paramtree_answers
    set -q _paramtree_replacement; and return
    commandline -opc | read -l name; or return
    commandline -cp | read -lz line
    _paramtree_expand_aliases

    string match -qr '(?<name>[^/]*)$' -- $name
    if contains -- $name $_paramtree_names
        _paramtree_claim $name
    else
        string match -q -- "* $name *" $_paramtree_wrappers; or return
        _paramtree_concerns (string split ' ' -- $line)[1..-2]; or return
    end
    _paramtree_ask tab $line ''
    _paramtree_obey
end

function _paramtree_concerns
    for word in (string replace -r '.*/' '' -- $argv '')
        contains -- $word $_paramtree_names; and return
    end
    return 1
end
