# yaml-language-server: $schema=../../../schema/network.json
name: Stredoslovenská distribučná, a.s.
commodity: electricity
area: {sk: stredné Slovensko, en: central Slovakia}
