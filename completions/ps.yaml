params:
  format:
    aliases: [o]
    complete:
      separator: ","
      values:
        &columns [
          pid,
          ppid,
          pgid,
          sid,
          user,
          uid,
          group,
          gid,
          comm,
          args,
          cmd,
          command,
          "%cpu",
          "%mem",
          pcpu,
          pmem,
          rss,
          vsz,
          size,
          stat,
          state,
          tty,
          time,
          cputime,
          etime,
          etimes,
          start,
          lstart,
          start_time,
          nice,
          ni,
          pri,
          psr,
          nlwp,
          wchan,
          cgroup,
          class,
          cputimes,
          euid,
          euser,
          exe,
          label,
          lwp,
          priority,
          rtprio,
          ruid,
          ruser,
          sess,
          stime,
          sz,
          thcount,
          tid,
          uname,
          unit,
          vsize,
        ]
  O: { complete: { separator: ",", values: *columns } }
  sort:
    complete:
      separator: ","
      values: *columns
      after: { "-": { values: *columns }, "+": { values: *columns } }
  pid: { aliases: [p], complete: { source: processes, separator: "," } }
  ppid: { complete: { source: processes, separator: "," } }
  user: { aliases: [u], complete: { source: users, separator: "," } }
  User: { aliases: [U], complete: { source: users, separator: "," } }
  Group: { aliases: [G], complete: { source: groups, separator: "," } }
  C: { complete: { source: process-names, separator: "," } }
