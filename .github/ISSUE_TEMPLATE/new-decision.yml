name: Nové rozhodnutie alebo cenník / A new decision or price list
description: Tell us of a document that the catalogue lacks.
body:
  - type: input
    id: supplier
    attributes:
      label: Dodávateľ a IČO / Supplier and IČO
    validations:
      required: true
  - type: input
    id: number
    attributes:
      label: Číslo rozhodnutia / Decision number
      placeholder: 0005/2015/P
  - type: textarea
    id: document
    attributes:
      label: Dokument / The document
      description: Odkaz alebo priložený súbor. / A link, or the file itself.
    validations:
      required: true
