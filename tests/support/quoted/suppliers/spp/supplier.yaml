# yaml-language-server: $schema=../../../schema/supplier.json
name: Slovenský plynárenský priemysel, a.s.
ico: "35815256"
aliases: [SPP]
website: https://www.spp.sk
