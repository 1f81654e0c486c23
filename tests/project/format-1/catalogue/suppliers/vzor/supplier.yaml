name: Vzorová energia, s.r.o.
ico: "99000008"
aliases: [VE]
address: Vymyslená 1, Žilina
website: https://vzor.example
