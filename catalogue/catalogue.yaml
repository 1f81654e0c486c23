# yaml-language-server: $schema=../schema/catalogue.json
format: 2
title: Cenostrop
