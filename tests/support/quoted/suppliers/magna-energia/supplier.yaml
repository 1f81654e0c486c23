# yaml-language-server: $schema=../../../schema/supplier.json
name: MAGNA ENERGIA
ico: "35743565"
website: https://www.magna-energia.sk
