failure:
  connection: So serverom sa nedá spojiť. Skontrolujte pripojenie a obnovte stránku.
  interrupted: Časť stránky sa nenačítala. Obnovte stránku.
  missing: Server neposlal súbor, ktorý táto stránka potrebuje. Skúste to neskôr.
  replaced: Od načítania tejto stránky sme web aktualizovali. Obnovte stránku.
  browser: Tento prehliadač je pre časti stránky príliš starý alebo má vypnuté niektoré funkcie. Aktualizujte ho alebo skúste iný.
  fault: Na tejto stránke máme chybu. Dajte nám o nej, prosím, vedieť.
