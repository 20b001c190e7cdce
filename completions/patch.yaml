params:
  input: { aliases: [i], complete: { files: true } }
  directory: { aliases: [d], complete: { source: directories } }
