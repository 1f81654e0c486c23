# yaml-language-server: $schema=../../../schema/network.json
name: Západoslovenská distribučná, a.s.
commodity: electricity
ico: "36361518"
area: {sk: západné Slovensko, en: western Slovakia}
note:
  sk: |
    K sadzbám DD1 až DD5 zvyčajne patria distribučné sadzby D1 až D5, k DD6 tiež D5. Neplatí to vždy: odberné miesto so sadzbou
    DD1 alebo DD2 a so solárnymi panelmi zaraďuje ZSD do D3. Za D3 až D5 sa dnes platí podľa ističa. Rozhoduje vaša faktúra.
  en: |
    The supply tariffs DD1 to DD5 usually go with the network tariffs D1 to D5, and DD6 with D5 too. There are exceptions: ZSD
    moves a DD1 or DD2 site that has solar panels to D3. Today D3 to D5 are paid by the size of the breaker. Your invoice decides.
