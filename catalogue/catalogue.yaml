# yaml-language-server: $schema=../schema/catalogue.json
format: 2
title: Cenostrop
# Pages that link to new decisions, for `cenostrop import --links`. None yet: we have not seen ÚRSO's register page.
watch: []
