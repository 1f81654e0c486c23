# yaml-language-server: $schema=../../../schema/supplier.json
name: Energie2, a.s.
ico: "46113177"
website: https://www.energie2.sk
