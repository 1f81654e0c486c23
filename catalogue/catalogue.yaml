# yaml-language-server: $schema=../schema/catalogue.json
format: 1
title: Cenostrop
repository: https://github.com/cenostrop/cenostrop
site: https://cenostrop.github.io/cenostrop/
