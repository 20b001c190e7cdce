params:
  from-file: { aliases: [f], complete: { files: true } }
