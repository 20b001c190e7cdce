params:
  t: { complete: { values: [ed25519, ed25519-sk, ecdsa, ecdsa-sk, rsa, dsa] } }
  f: { complete: { source: ssh-identities } }
  F: { complete: { source: ssh-hosts } }
  R: { complete: { source: ssh-hosts } }
  E: { complete: { values: [sha256, md5] } }
  m: { complete: { values: [RFC4716, PKCS8, PEM] } }
  b: { complete: { values: ["256", "384", "521", "2048", "3072", "4096"] } }
  Y: { complete: { values: [sign, verify, find-principals, check-novalidate, match-principals] } }
