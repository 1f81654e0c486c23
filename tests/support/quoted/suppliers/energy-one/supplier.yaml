# yaml-language-server: $schema=../../../schema/supplier.json
name: ENERGY ONE, s.r.o.
ico: "31366937"
address: Čachtická 13, 831 06 Bratislava
website: https://www.energyone.sk
