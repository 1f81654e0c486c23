name: Vzorová sieť, a.s.
commodity: electricity
ico: "99000016"
area: {sk: západ, en: the west}
website: https://siet.example
note: Vzor
