format: 1
order: 2026/0419
created: 2026-12-20
state: cancelled
use_rack: false
blanks:
  - {material: 11 523, size: TR 4HR 40x40x3, length: 700, quantity: 8}
totals:
  purchase: 797.84
cutting:
  kerf: 2
  end_loss: 50
  min_remnant: 200
  groups:
    - material: 11 523
      size: TR 4HR 40×40×3
      blanks:
        - {length: 700, quantity: 8}
      bars:
        - {source: buy, length: 6000, quantity: 1, cuts: 8 × 700, leftover: 384, keep: true, price: 797.844505}
