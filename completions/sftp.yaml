params:
  destination:
    type: str
    positional: true
    description: The machine.
    complete: { source: hosts, when: { -F: { source: ssh-hosts, from: "{{ values.F }}" } } }
  target:
    { type: path, positional: true, required: false, description: Where to put what is fetched. }
  F: { complete: { files: true } }
  i: { complete: { source: ssh-identities } }
  o: { complete: { source: ssh-options } }
  c: { complete: { source: ssh-ciphers } }
  J: { complete: { source: ssh-hosts, separator: ",", from: "{{ values.F }}" } }
  b: { complete: { files: true } }
