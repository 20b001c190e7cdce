export const SHIPIT = `name: shipit
description: Deploy a service.
config: shipit.toml
profiles: true
params:
  verbose: { type: count, aliases: [v], max: 3, description: Say more. }
  db:
    params:
      host: { default: localhost, env: DB_HOST }
      port: { default: 5432, min: 1, max: 65535, description: Where the database listens. }
commands:
  deploy:
    description: Roll out a revision.
    params:
      target:
        choices: [{ value: staging, description: A rehearsal }, production]
        positional: true
        required: true
      note: { type: str }
      tags: { type: "list:str", default: [latest], complete: { values: [alpha, beta] } }
      manifest: { type: path, exists: true }
      fast: { type: bool }
      slow: { type: bool }
      secret: { type: str, hidden: true }
    exclusive: [{ params: [fast, slow] }]
  status: { description: Show what runs. }
`;
