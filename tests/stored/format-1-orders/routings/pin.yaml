name: Čep
drawing: 04125
material: 11 523
stock: KR 30
batch: 10
profile:
  - {d: 20, l: 80}
  - {d: 28, l: 17}
