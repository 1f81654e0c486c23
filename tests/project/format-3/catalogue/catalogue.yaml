format: 3
fictional: true
