format: 1
order: 2026/0418
created: 2026-12-20
blanks:
  - {material: 12 050.6, size: PLO 40x10, length: "148,5", quantity: 4}
totals: {}
cutting:
  kerf: 2
  end_loss: 50
  min_remnant: 200
  groups:
    - material: 12 050.6
      size: PLO 40×10
      blanks:
        - {length: 148.5, quantity: 4}
      bars:
        - {source: remnant, length: 900, quantity: 1, cuts: 4 × 148.5, leftover: 298, keep: true}
