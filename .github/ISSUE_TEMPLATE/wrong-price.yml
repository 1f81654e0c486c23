name: Chybná cena / A wrong price
description: Something on the site differs from its source.
body:
  - type: markdown
    attributes:
      value: >-
        Hlásenie je verejné, neprikladajte faktúru s osobnými údajmi. /
        The report is public, so attach no bill with personal data.
  # The site fills this field in by its id.
  - type: input
    id: page
    attributes:
      label: Stránka / Page
    validations:
      required: true
  - type: textarea
    id: problem
    attributes:
      label: Čo uvádzame a čo je správne / What we show, and what is right
    validations:
      required: true
  - type: input
    id: source
    attributes:
      label: Zdroj / Source
      description: Dokument a bod alebo strana. / The document, and its clause or page.
