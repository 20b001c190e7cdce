# Releases and repositories come from Helm's own completion.
params:
  kubeconfig: { complete: { files: true } }
  kube-context: { complete: { source: kube-contexts } }
  namespace: { aliases: [n], complete: { source: kube-namespaces } }
  values:
    flags: [--values]
    repeatable: true
    complete: { files: ["*.yaml", "*.yml", "*.json"] }
  set: &set { repeatable: true, complete: { source: helm-values } }
  set-string: *set
  set-file: { repeatable: true, complete: { files: true, separator: "=" } }
commands:
  install: &release
    params:
      release: { type: str, positional: true, description: The release's name. }
      chart: &chart
        type: str
        positional: true
        description: "A folder, an archive or REPO/NAME."
        complete: { source: helm-charts }
  upgrade: *release
  template:
    params:
      # The name may be left out.
      release: *chart
      chart: *chart
  lint: &folders
    params:
      folders:
        type: list:str
        positional: true
        description: The folders.
        complete: &directories { source: directories }
  package: *folders
  dependency:
    commands:
      build: &folder
        params:
          folder: { type: str, positional: true, description: The folder., complete: *directories }
      list: *folder
      update: *folder
  show:
    commands:
      all: &shown { params: { chart: *chart } }
      chart: *shown
      crds: *shown
      readme: *shown
      values: *shown
