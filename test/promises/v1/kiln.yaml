# Every key, type and short form of version 1. Never edit this folder: users' files look like it.
$schema: spec.schema.json
specVersion: 1
name: kiln
aliases: [oven]
description: Fire pots.
version: 1.10
prefix: auto
exitOnVoid: true
builtins: { help: true, version: true, completion: false }
fromFile: "@"
config: [KILN.osenv, { file: kiln.conf, loader: ini, required: true }]
profiles: base
theme: theme.json
usage: kiln <COMMAND>
examples: [kiln fire bowl, { command: kiln old, description: The old way. }]
sections: [{ title: Safety, text: It is hot. }]
epilog: Let it cool.
groups:
  heat: { title: Heat, description: How hot., order: 1, hidden: false }
params:
  verbose: { type: count, aliases: [v], description: Say more. }
  trace: { type: bool, local: true, hidden: true }
commands:
  fire:
    exclusive: [{ params: [gas, wood], required: true }]
    together: [{ params: [glaze, tint] }]
    allButOne: [{ params: [hours, rate, rise] }]
    params:
      pot: { type: str, positional: true, required: true, metavar: POT, pattern: "[a-z]+" }
      gas: { type: bool, requires: [valve] }
      wood: { type: bool, deprecated: Use gas. }
      valve: { type: int, min: 0, max: 10, step: 2, clamp: true, softMin: 2, softMax: 8 }
      glaze: { type: choice, choices: [matt, { value: gloss, description: Shiny. }] }
      tint: { type: color }
      hours: { type: float, dependsOn: [rate, rise], derive: "{{ rise | divided_by: rate }}" }
      rate: { type: float, dependsOn: [hours, rise], derive: "{{ rise | divided_by: hours }}" }
      rise: { type: float, dependsOn: [hours, rate], derive: "{{ hours | times: rate }}" }
      share: { type: float, exclusiveMin: 0, exclusiveMax: 1, env: SHARE, group: heat }
      depth: { type: quantity, unit: cm, formerly: [deep, { name: inches, unit: in }] }
      cone: { type: str, default: six, constant: true }
      tags: { type: "list:str", default: [old], clear: true, separator: ",", minItems: 1, maxItems: 3 }
      shelf: { items: [str, int] }
      rows: { type: "list:list" }
      span: { type: range }
      log: { type: path, flags: [-L, --log], nargs: "?", const: kiln.log, attached: true }
      into: { type: dir, exists: true }
      note: { type: auto, frozen: false, repeatable: true }
      data: { type: json }
      literal: { type: py }
      extra: { type: dict }
      fan: { type: ns, params: { speed: { type: int, default: 1 } } }
  pick:
    params:
      listed: { type: str, complete: { values: [{ value: "a:", partial: true }] } }
      file: { type: path, complete: { files: ["*.conf"] } }
      script: { type: str, complete: { source: npm-scripts, cwd: ".", from: scripts.json } }
      asked: { type: str, complete: { command: [echo, b], cache: 1, timeout: 9, retries: 1 } }
  old:
    aliases: [o]
    hidden: true
    deprecated: true
    standalone: true
    arbitrary: true
    optionsFirst: true
    bareCluster: true
  other:
    bridge: { protocol: cobra, command: [printf, "c\\n:4\\n%.0s%.0s"], cache: 1, timeout: 9, retries: 1 }
  say:
    load: say.json
  count:
    params: { n: 2, n.desc: How many., times.alias: n, to.floor: true }
    lang: sh
    script: echo "$arg_n $arg_to_floor $PARAMTREE_COMMAND"
