// The values of git's settings, from git-config(1). Keys are in lower case, less any subsection.

const BOOLEAN = "true false";

export const FORMATS = "oneline short medium full fuller reference email mboxrd raw";

export const TOOLS = `araxis bc codecompare deltawalker diffmerge diffuse ecmerge emerge examdiff
  guiffy gvimdiff kdiff3 kompare meld nvimdiff opendiff p4merge smerge tkdiff tortoisemerge vimdiff
  vimdiff1 vimdiff2 vimdiff3 winmerge xxdiff`;

const REBASE = `${BOOLEAN} merges interactive`;
const EDITORS = "vim nvim vi nano emacs code hx micro";
const SUBMODULES = `${BOOLEAN} on-demand`;

const CHOICES: Readonly<Record<string, string>> = {
  "apply.whitespace": "nowarn warn fix error error-all",
  "branch.autosetupmerge": `${BOOLEAN} always inherit simple`,
  "branch.autosetuprebase": "never local remote always",
  "branch.rebase": REBASE,
  "branch.sort": "refname -committerdate committerdate -authordate authordate",
  "column.ui": "always never auto column row plain dense nodense",
  "commit.cleanup": "strip whitespace verbatim scissors default",
  "core.autocrlf": `${BOOLEAN} input`,
  "core.editor": EDITORS,
  "core.eol": "lf crlf native",
  "core.pager": "less more cat delta",
  "core.safecrlf": `${BOOLEAN} warn`,
  "core.sharedrepository": `${BOOLEAN} umask group all`,
  "core.untrackedcache": `${BOOLEAN} keep`,
  "credential.helper": "cache store osxkeychain libsecret manager",
  "diff.algorithm": "myers minimal patience histogram",
  "diff.colormoved": "no default plain blocks zebra dimmed-zebra",
  "diff.guitool": TOOLS,
  "diff.ignoresubmodules": "none untracked dirty all",
  "diff.renames": `${BOOLEAN} copies`,
  "diff.submodule": "short log diff",
  "diff.tool": TOOLS,
  "fetch.recursesubmodules": SUBMODULES,
  "format.pretty": FORMATS,
  "gpg.format": "openpgp x509 ssh",
  "grep.patterntype": "basic extended fixed perl default",
  "help.autocorrect": "never immediate prompt",
  "help.format": "man info web html",
  "http.version": "HTTP/1.1 HTTP/2",
  "init.defaultbranch": "main master trunk",
  "log.date": "relative local iso iso-strict rfc short raw human unix default",
  "log.decorate": "short full auto no",
  "merge.conflictstyle": "merge diff3 zdiff3",
  "merge.ff": `${BOOLEAN} only`,
  "merge.guitool": TOOLS,
  "merge.tool": TOOLS,
  "protocol.allow": "always never user",
  "protocol.version": "0 1 2",
  "pull.ff": `${BOOLEAN} only`,
  "pull.rebase": REBASE,
  "push.default": "simple current upstream matching nothing",
  "push.gpgsign": `${BOOLEAN} if-asked`,
  "push.recursesubmodules": "check on-demand only no",
  "rebase.backend": "merge apply",
  "rebase.missingcommitscheck": "ignore warn error",
  "receive.denycurrentbranch": "refuse warn ignore updateInstead",
  "safe.barerepository": "all explicit",
  "sendemail.smtpencryption": "ssl tls",
  "sequence.editor": EDITORS,
  "status.showuntrackedfiles": "no normal all",
  "submodule.ignore": "none untracked dirty all",
  "submodule.update": "checkout rebase merge none",
  "tag.sort": "refname version:refname -version:refname creatordate -creatordate",
};

const SWITCHES: ReadonlySet<string> = new Set(
  `checkout.guess clean.requireforce commit.gpgsign commit.status commit.verbose core.bare
  core.commitgraph core.filemode core.fsmonitor core.ignorecase core.logallrefupdates
  core.longpaths core.precomposeunicode core.preloadindex core.quotepath core.sparsecheckout
  core.symlinks credential.usehttppath diff.indentheuristic diff.mnemonicprefix diff.noprefix
  diff.relative difftool.prompt feature.experimental feature.manyfiles fetch.all fetch.fsckobjects
  fetch.prune fetch.prunetags fetch.writecommitgraph format.signoff grep.linenumber http.sslverify
  interactive.singlekey log.abbrevcommit log.follow log.mailmap log.showsignature maintenance.auto
  merge.autostash merge.log merge.renames merge.stat mergetool.keepbackup mergetool.prompt
  push.autosetupremote push.followtags push.useforceifincludes rebase.abbreviatecommands
  rebase.autosquash rebase.autostash rebase.forkpoint rebase.stat rebase.updaterefs
  receive.fsckobjects remote.mirror remote.prune rerere.autoupdate rerere.enabled stash.showpatch
  stash.showstat status.branch status.relativepaths status.short status.showstash
  status.submodulesummary submodule.recurse tag.forcesignannotated tag.gpgsign transfer.fsckobjects
  user.useconfigonly`.split(/\s+/),
);

const COLORS = "normal black red green yellow blue magenta cyan white bold dim ul reverse";

/** The values that a key takes, parted by spaces; undefined if it takes any text. */
export function fixedValuesOf(section: string, name: string, nested: boolean): string | undefined {
  const key = `${section}.${name}`;
  if (section === "color") return nested ? COLORS : `auto always never ${BOOLEAN}`;
  return SWITCHES.has(key) || section === "advice" || section === "pager" ? BOOLEAN : CHOICES[key];
}
