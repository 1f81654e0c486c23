check:
  description: Porovnajte ceny z faktúry so schváleným maximom.
  date: Dátum
  date_hint: Ktorýkoľvek deň, za ktorý vám cenu účtovali.
  vat: Ceny na faktúre sú
  net: Bez DPH
  gross: S DPH
  fee: Mesačná platba, €
browser:
  check:
    choose: Vyberte…
    other_supplier: Iný dodávateľ
    other_tariff: Iná tarifa
    band_rate: Cena energie v pásme {band}
    ask_supplier: Vyberte dodávateľa z faktúry.
    ask_tariff: Vyberte tarifu z faktúry.
    ask_prices: Napíšte mesačnú platbu a cenu energie z faktúry.
    within: Zadané ceny maximum neprekračujú.
    over: Cena je nad schváleným maximom.
    no_decision: 'Nevieme to posúdiť: na tento deň nemáme rozhodnutie pre vášho dodávateľa.'
    no_maximum: 'Nevieme to posúdiť: rozhodnutie pre túto tarifu maximum neurčuje.'
    no_vat: 'Nevieme to posúdiť: DPH na tento deň nepoznáme. Zadajte ceny bez DPH.'
    held: 'Maximá tohto dodávateľa máme na tieto obdobia:'
    maximum: Maximum je {maximum} bez DPH.
    maximum_gross: Maximum je {maximum} s DPH {percent}, po zaokrúhlení. Cenu zadajte so všetkými desatinnými miestami z faktúry.
    above: o {difference} nad maximom
    below: o {difference} pod maximom
    at: presne na maxime
    may_include_network: Toto maximum platí iba pre dodávku. Ak cena na faktúre obsahuje aj prepravu, distribúciu, spotrebnú daň alebo odvod, môže byť oprávnene vyššia. Hľadajte riadok „dodávka“.
    includes_network: Toto maximum zahŕňa aj distribúciu. Porovnávajte ho s celou cenou vrátane nej.
    wrong_unit: Cena energie je zrejme v inej jednotke. Zadajte ju v eurách a skontrolujte, či je za kWh, alebo za MWh.
    cap: V tento deň platilo aj opatrenie vlády, ktoré mohlo cenu obmedziť ešte viac.
    next_step: Požiadajte dodávateľa o vysvetlenie alebo faktúru reklamujte. ÚRSO mohol rozhodnutie medzitým zmeniť a túto zmenu nemusíme mať.
    rate: Cena energie
    within_but_capped: Ceny neprekračujú maximum ÚRSO, no cena energie je nad vládnym stropom.
    cap_at: Vládny strop na cenu energie bol v tento deň {price} bez DPH.
    all_prices: Všetky ceny, ktoré od tohto dodávateľa máme
