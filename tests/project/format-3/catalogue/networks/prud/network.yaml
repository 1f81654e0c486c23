name: Vzorová sieť, a.s.
commodity: electricity
