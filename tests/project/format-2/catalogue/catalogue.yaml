format: 2
fictional: true
watch: ["https://vzor.example/rozhodnutia"]
