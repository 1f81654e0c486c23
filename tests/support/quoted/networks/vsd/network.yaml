# yaml-language-server: $schema=../../../schema/network.json
name: Východoslovenská distribučná, a.s.
commodity: electricity
area: {sk: východné Slovensko, en: eastern Slovakia}
