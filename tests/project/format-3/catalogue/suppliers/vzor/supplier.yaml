name: Vzorová energia, s.r.o.
ico: "99000008"
former_names:
  - {name: "Pokusná žiara, s.r.o.", through: 2025-12-31}
former_slugs: [pokusna-ziara]
successor: {name: "Budúci prúd, a.s."}
