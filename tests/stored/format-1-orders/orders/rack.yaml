format: 1
remnants:
  - {material: 12 050.6, size: PLO 40x10, length: 900, quantity: 2}  # horní police
  - {material: 11 523, size: KR 30, length: 320, quantity: 1, order: 2026/0417}
