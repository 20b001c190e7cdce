# Hosts come from files; none is contacted.
aliases: [slogin, autossh]
params:
  destination:
    type: str
    positional: true
    description: The machine, as [USER@]HOST.
    complete: { source: hosts, when: { -F: { source: ssh-hosts, from: "{{ values.F }}" } } }
  command:
    type: "list:str"
    positional: true
    nargs: "..."
    description: What to run there instead of a shell.
  F: { complete: { files: true } }
  i: { complete: { source: ssh-identities } }
  o: { complete: { source: ssh-options } }
  c: { complete: { source: ssh-ciphers } }
  J:
    complete:
      source: hosts
      separator: ","
      when: { -F: { source: ssh-hosts, separator: ",", from: "{{ values.F }}" } }
  l: { complete: { source: users } }
  B: { complete: { source: network-interfaces } }
  E: { complete: { files: true } }
  S: { complete: { files: true } }
  O: { complete: { values: [check, forward, cancel, proxy, exit, stop] } }
  Q:
    complete:
      values:
        [
          cipher,
          cipher-auth,
          compression,
          help,
          mac,
          kex,
          key,
          key-cert,
          key-plain,
          key-sig,
          protocol-version,
          sig,
        ]
