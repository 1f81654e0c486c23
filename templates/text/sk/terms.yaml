# Words that pages and tools share.
commodity:
  gas: Plyn
  electricity: Elektrina
customers:
  household: domácnosti
  small-business: malé podniky
  social-services: sociálne služby
  apartment-building: bytové domy
status:
  expired: Už neplatí
  current: Platí
  amended: Platí v znení zmien
  ended: Už neplatí.
  upcoming: Ešte neplatí
since: od {day}
range: '{first} až {last}'
form:
  supplier: Dodávateľ
browser:
  money: '{amount} €'
  percent: '{number} %'
  decision: Rozhodnutie {number}
  tariff: tarifa {code}
  tariff_of:
    gas: tarifa {code}
    electricity: sadzba {code}
  inferred: odvodené
  second_hand: Z druhej ruky
  second_hand_explained: Čítali sme prepis alebo citáciu, nie pôvodný dokument.
  with_aid: S energopomocou
  without_aid: Bez energopomoci
  loading: Načítavame ceny…
  load_failed: Niečo na stránke zlyhalo. Obnovte stránku.
  market:
    gas-household: Plyn pre domácnosti
    gas-small-business: Plyn pre malé podniky
    gas-social-services: Plyn pre sociálne služby
    gas-apartment-building: Plyn pre bytové domy
    electricity-household: Elektrina pre domácnosti
    electricity-small-business: Elektrina pre malé podniky
    electricity-social-services: Elektrina pre sociálne služby
    electricity-apartment-building: Elektrina pre bytové domy
  unit:
    EUR/kWh: €/kWh
    EUR/MWh: €/MWh
    EUR/month: €/mesiac
  covers:
    supply: Iba dodávka
    supply-and-network: Dodávka aj distribúcia
  leaves_out:
    supply: 'Nie je to celý účet: chýba distribúcia a ďalšie poplatky za dopravu energie k vám.'
    supply-and-network: Doprava energie k vám je v cene. Chýbajú len osobitne objednané služby a prípadné miestne siete.
  basis:
    maximum: Schválené maximum
    verified: Overený cenník
    unverified: Neoverený cenník
  basis_explained:
    maximum: Najviac, čo ÚRSO dodávateľovi dovolil účtovať. Skutočná cena môže byť nižšia.
    verified: Ceny dodávateľa. Porovnali sme ich s rozhodnutím; maximálne ceny neprekračujú.
    unverified: Ceny dodávateľa, ktoré nemáme s čím porovnať, lebo nám chýba rozhodnutie.
  unknown_charge: 'Suma nie je úplná. Chýba v nej položka, ktorej sadzbu nepoznáme: {name}.'
  distribution_tariff: Sadzba za dodávku elektriny musí zodpovedať vašej distribučnej sadzbe, takže si nemôžete vybrať ktorúkoľvek.
