# What this clone can tell without asking GitHub.
commands:
  pr:
    commands:
      create:
        params:
          base: &base
            aliases: [B]
            complete: &branches { source: [git-branches, git-remote-only-branches] }
          head: &head { aliases: [H], complete: *branches }
          body-file: &body { aliases: [F], complete: &files { files: true } }
      list: { params: { base: *base, head: *head } }
      edit:
        params:
          pull-request: &pr
            type: str
            positional: true
            description: "Its number, URL or branch."
            complete: *branches
          base: *base
          body-file: *body
      checkout: &onPullRequest { params: { pull-request: *pr } }
      checks: *onPullRequest
      close: *onPullRequest
      diff: *onPullRequest
      merge: *onPullRequest
      comment: *onPullRequest
      ready: *onPullRequest
      reopen: *onPullRequest
      review: *onPullRequest
      view: *onPullRequest
  issue:
    commands:
      create: { params: { body-file: *body } }
  repo:
    commands:
      edit: { params: { default-branch: { complete: *branches } } }
      sync: { params: { branch: { aliases: [b], complete: *branches } } }
  workflow:
    commands:
      run:
        params:
          workflow: &workflow
            type: str
            positional: true
            description: The workflow.
            complete: &workflows { source: github-workflows }
          ref: { aliases: [r], complete: { source: [git-branches, git-tags] } }
      view: &onWorkflow { params: { workflow: *workflow } }
      enable: *onWorkflow
      disable: *onWorkflow
  run:
    commands:
      list:
        params:
          workflow: { aliases: [w], complete: *workflows }
          branch: { aliases: [b], complete: *branches }
  release:
    commands:
      create:
        params:
          tag: &tag
            type: str
            positional: true
            description: The release's tag.
            complete: { source: git-tags }
          files: &assets
            type: list:str
            positional: true
            description: The files to attach.
            complete: *files
          notes-file: *body
          target: { complete: *branches }
      upload: { params: { tag: *tag, files: *assets } }
      view: &onRelease { params: { tag: *tag } }
      delete: *onRelease
      download: *onRelease
      edit: *onRelease
  browse: { params: { branch: { aliases: [b], complete: *branches } } }
  api:
    params:
      method: { aliases: [X], complete: { values: [GET, POST, PUT, PATCH, DELETE, HEAD] } }
      input: { complete: *files }
  config:
    commands:
      get:
        params:
          key: &key
            type: str
            positional: true
            description: The setting.
            complete: { values: [git_protocol, editor, prompt, pager, browser, http_unix_socket] }
      set:
        params: { key: *key, value: { type: str, positional: true, description: The new value. } }
