# yaml-language-server: $schema=../../../../schema/network-tariffs.json
valid_from: 2026-01-01
valid_through: 2026-12-31
source:
  title: {sk: Prepis cenníka ZSD podľa rozhodnutia 0077/2026/E, en: A transcription of ZSD's list under decision 0077/2026/E}
  second_hand: true
  note: {sk: Autor prepisu ho porovnal s faktúrou., en: Its author compared it with an invoice.}
unit: EUR/kWh
tariffs:
  C2-X3:
    serves: [DMP1, DMP2, DMP3, DMP4, DMP5, DMP6, DMP7, DMP8, DMP10, DMP11, DMP12]
    per_ampere: 0.2202
    distribution: 0.025939
    losses: 0.010468
    note:
      sk: Pre podniky na nízkom napätí okrem nemeraných odberov (DMP9).
      en: For businesses on low voltage, except unmetered sites (DMP9).
