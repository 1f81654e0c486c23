# yaml-language-server: $schema=../schema/catalogue.json
format: 3
title: Cenostrop
provenance:
  sk: Údaje z dokumentov prepísal a podmienky zhrnul jazykový model; človek ich nekontroloval.
  en: A language model entered the data from the documents and summarised the conditions; no person has checked them.
# Pages that link to new decisions, for `cenostrop import --links`. None yet: we have not seen ÚRSO's register page.
watch: []
