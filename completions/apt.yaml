aliases: [apt-get]
params:
  # The page of apt only points to that of apt-get.
  "yes":
    type: bool
    flags: [--yes, -y, --assume-yes]
    local: false
    description: Answer yes to every question.
  quiet: { type: bool, aliases: [q], local: false, description: Show no progress. }
  target-release: { type: str, aliases: [t], local: false, description: Prefer this release. }
  install-recommends: { type: bool, local: false, description: Take recommended packages too. }
  no-install-recommends: { type: bool, local: false, description: Leave out recommended packages. }
  install-suggests: { type: bool, local: false, description: Take suggested packages too. }
  fix-broken: { type: bool, aliases: [f], local: false, description: Mend broken dependencies. }
  fix-missing: { type: bool, local: false, description: Go on without what cannot be fetched. }
  only-upgrade: { type: bool, local: false, description: Install nothing new. }
  reinstall: { type: bool, local: false, description: Install again what is up to date. }
  purge: { type: bool, local: false, description: Remove configuration files too. }
  autoremove: { type: bool, local: false, description: Remove unused dependencies too. }
  download-only: { type: bool, aliases: [d], local: false, description: Only download. }
  dry-run: { type: bool, local: false, description: Only show what would happen. }
  allow-downgrades: { type: bool, local: false, description: Accept older versions. }
  allow-unauthenticated: { type: bool, local: false, description: Accept unsigned packages. }
  allow-change-held-packages: { type: bool, local: false, description: Change what is on hold. }
  no-install-suggests: { type: bool, local: false, description: Leave out suggested packages. }
  with-new-pkgs: { type: bool, local: false, description: Upgrade what needs new packages too. }
  print-uris: { type: bool, local: false, description: Only print what would be fetched. }
  ignore-missing:
    { type: bool, aliases: [m], local: false, description: The same as --fix-missing. }
  ignore-hold: { type: bool, local: false, description: Disregard what is on hold. }
  auto-remove: { type: bool, local: false, description: Remove unused dependencies too. }
  allow-remove-essential: { type: bool, local: false, description: Remove even essential packages. }
  allow-releaseinfo-change: { type: bool, local: false, description: Accept a renamed release. }
  allow-insecure-repositories: { type: bool, local: false, description: Accept unsigned sources. }
  verbose-versions: { type: bool, aliases: [V], local: false, description: Show whole versions. }
commands:
  install: &available
    params:
      packages: &package-names
        type: "list:str"
        positional: true
        description: A package.
        complete: { source: apt-packages }
  show: *available
  download: *available
  source: *available
  build-dep: *available
  changelog: *available
  depends: { <<: *available, description: List what a package needs. }
  rdepends: { <<: *available, description: List what needs a package. }
  policy: { <<: *available, description: Show versions and where they come from. }
  search:
    params:
      names-only: { type: bool, aliases: ["n"], description: Leave descriptions out of the search. }
      full: { type: bool, description: Show whole descriptions. }
      packages: *package-names
  showsrc: { <<: *available, description: Describe a source package. }
  dist-upgrade: { description: "Upgrade, adding and removing packages as needed." }
  list:
    params:
      installed: { type: bool, description: Only what is installed. }
      upgradable: { type: bool, description: Only what has a newer version. }
      manual-installed: { type: bool, description: Only what was asked for by name. }
      all-versions: { type: bool, aliases: [a], description: Every version of each. }
      packages:
        type: "list:str"
        positional: true
        description: A package.
        complete: { source: apt-packages, when: { --installed: { source: dpkg-packages } } }
  remove: &installed
    params:
      packages:
        type: "list:str"
        positional: true
        description: An installed package.
        complete: { source: dpkg-packages }
  purge: *installed
  autoremove: *installed
  autopurge: { <<: *installed, description: Purge what is no longer needed. }
  reinstall: *installed
  upgrade: *installed
