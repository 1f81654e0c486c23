format: 1
title: {sk: Vzorový katalóg, en: A sample catalogue}
repository: https://git.example/vzor/katalog
site: https://ceny.example/
branch: hlavna
directory: data
