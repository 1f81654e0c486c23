name: Vzorová energia, s.r.o.
ico: "99000008"
note: Poznámka o dodávateľovi
