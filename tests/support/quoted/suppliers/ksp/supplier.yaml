# yaml-language-server: $schema=../../../schema/supplier.json
name: KSP, s.r.o.
ico: "35847689"
address: Vajnorská ulica 135, 831 04 Bratislava
