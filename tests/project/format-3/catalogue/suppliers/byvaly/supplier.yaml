name: Bývalý prúd, a.s.
ico: "99000016"
ceased: 2026-03-31
successor: {name: "Vzorová energia, s.r.o.", ico: "99000008"}
