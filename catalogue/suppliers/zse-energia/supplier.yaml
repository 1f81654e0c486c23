# yaml-language-server: $schema=../../../schema/supplier.json
name: ZSE Energia, a.s.
ico: "36677281"
address: Čulenova 6, 816 47 Bratislava
website: https://www.zse.sk
