# yaml-language-server: $schema=../../../schema/supplier.json
name: ZSE Energia, a.s.
ico: "36677281"
address: Čulenova 6, 816 47 Bratislava
website: https://www.zse.sk
aliases: [Energetika Slovensko]
successor:
  name: Energetika Slovensko, a.s.
note:
  sk: Produkty ZSE dnes predáva Energetika Slovensko, a.s. Jej IČO ani deň prevodu sme nezistili, preto cenníky vedieme tu.
  en: ZSE's products are sold today by Energetika Slovensko, a.s. We have established neither its IČO nor the day of the transfer, so the lists are filed here.
