# The catalog's are BSD's.
exclusive: []
params:
  time: { nargs: "?", attached: true, complete: { values: [atime, access, use, ctime, status] } }
  time-style: { complete: { values: [full-iso, long-iso, iso] } }
  exclude: { complete: { files: true } }
