# yaml-language-server: $schema=../../../schema/supplier.json
name: Daifel finance, a.s.
ico: "46195165"
address: Nitrianska 99, 920 01 Hlohovec
