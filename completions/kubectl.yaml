# Resources and their names come from kubectl's own completion.
params:
  kubeconfig: { complete: &files { files: true } }
  context: { complete: &contexts { source: kube-contexts } }
  cluster: { complete: &clusters { source: kube-clusters } }
  user: { complete: &users { source: kube-users } }
  namespace: { aliases: [n], complete: { source: kube-namespaces } }
  filename:
    flags: [--filename]
    repeatable: true
    complete: { files: ["*.yaml", "*.yml", "*.json"] }
  kustomize: { flags: [--kustomize], complete: &directories { source: directories } }
  dry-run: { nargs: "?", attached: true, complete: { values: [none, client, server] } }
commands:
  get:
    params:
      output:
        aliases: [o]
        complete:
          values: [wide, yaml, json, name]
          after:
            jsonpath=: {}
            jsonpath-as-json=: {}
            jsonpath-file=: *files
            go-template=: {}
            go-template-file=: *files
            custom-columns=: {}
            custom-columns-file=: *files
  apply: &printing
    params:
      output: &output
        aliases: [o]
        complete: { values: [yaml, json, name], after: { jsonpath=: {}, go-template=: {} } }
  annotate: *printing
  edit: *printing
  label: *printing
  replace: *printing
  scale: *printing
  create:
    params:
      output: *output
    commands:
      configmap: &fromFiles
        params:
          from-file: { repeatable: true, complete: { files: true, separator: "=" } }
          from-env-file: { repeatable: true, complete: *files }
      secret:
        commands:
          generic: *fromFiles
          tls: { params: { cert: { complete: *files }, key: { complete: *files } } }
  delete:
    params:
      cascade:
        nargs: "?"
        attached: true
        complete: { values: [background, foreground, orphan] }
  run:
    params:
      output: *output
      restart: { complete: { values: [Always, OnFailure, Never] } }
      image-pull-policy: { complete: { values: [Always, IfNotPresent, Never] } }
  expose:
    params:
      output: *output
      type: { complete: { values: [ClusterIP, NodePort, LoadBalancer, ExternalName] } }
      protocol: { complete: { values: [TCP, UDP, SCTP] } }
  patch:
    params:
      output: *output
      type: { complete: { values: [json, merge, strategic] } }
      patch-file: { complete: *files }
  exec:
    params:
      pod: { type: str, positional: true, description: "A pod, or TYPE/NAME." }
      command:
        type: list:str
        positional: true
        description: What to run there, after `--`.
        # This machine's programs need not be the container's.
        complete: { values: [bash, sh], source: [shells, command-line] }
  auth:
    commands:
      can-i:
        params:
          verb:
            type: str
            positional: true
            description: The action.
            complete: { values: [get, list, watch, create, update, patch, delete, impersonate] }
          resource: { type: list:str, positional: true, description: "Its TYPE, or TYPE/NAME." }
  port-forward:
    params:
      resource: { type: str, positional: true, description: "A pod, or TYPE/NAME." }
      ports: { type: list:str, positional: true, description: "Each as [LOCAL:]REMOTE." }
  wait:
    params:
      for:
        complete:
          values: [create, delete]
          after:
            condition=: { values: [Ready, Available, Complete, Established] }
            jsonpath=: {}
  top:
    commands:
      pod: &top { params: { sort-by: { complete: { values: [cpu, memory] } } } }
      node: *top
  version:
    params:
      output: { aliases: [o], complete: { values: [yaml, json] } }
  kustomize:
    params:
      folder: { type: str, positional: true, description: The folder., complete: *directories }
  config:
    commands:
      view: *printing
      use-context: &context
        params:
          name: &name
            type: str
            positional: true
            description: Its name in the kubeconfig.
            complete: *contexts
      set-context: *context
      delete-context: *context
      get-contexts: { params: { names: { <<: *name, type: list:str } } }
      rename-context:
        params:
          name: *name
          new-name: { type: str, positional: true, description: The new name. }
      set-cluster: &cluster { params: { name: { <<: *name, complete: *clusters } } }
      delete-cluster: *cluster
      set-credentials: &user { params: { name: { <<: *name, complete: *users } } }
      delete-user: *user
