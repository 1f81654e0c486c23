# yaml-language-server: $schema=../../../schema/network.json
name: SPP – distribúcia, a.s.
commodity: gas
area: {sk: celé Slovensko okrem miestnych sietí, en: all of Slovakia apart from local networks}
