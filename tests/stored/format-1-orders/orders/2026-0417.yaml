format: 1
order: 2026/0417
customer: Novák & syn, s.r.o.
created: 2026-12-20
due: 2027-01-15
sawn: 2026-12-20
certificate: 3.1
note: "Balit po 5 ks.\nVolat předem."
parts:
  - {part: routings/pin.yaml, quantity: 10, due: 2027-01-08, price: 312.5, name: Čep, drawing: 04125}
blanks:
  - {material: 12 050, size: KR 55, length: 529, quantity: 12, note: Hřídel}
  - {material: 11 523, size: KR 140, length: 24, quantity: 3}
totals:
  cost: 1088.57
  price: 3125
  purchase: 4701.76
  hours:
    bomar: 0.16
    hyundai: 0.65
    bench: 0.15
    inspection: 0.22
cutting:
  kerf: 2
  end_loss: 50
  min_remnant: 200
  groups:
    - material: 11 523
      size: KR 30
      certificate: 3.1
      blanks:
        - {length: 538, quantity: 2, note: 04125 Čep}
      bars:
        - {source: remnant, length: 1400, quantity: 1, cuts: 2 × 538, leftover: 320, keep: true}
    - material: 12 050
      size: KR 55
      certificate: 3.1
      blanks:
        - {length: 529, quantity: 12, note: Hřídel}
      bars:
        - {source: buy, length: 6000, quantity: 1, cuts: 11 × 529, leftover: 159, price: 3580.850138}
        - {source: piece, length: 529, quantity: 1, cuts: 1 × 529, price: 494.639526}
    - material: 11 523
      size: KR 140
      certificate: 3.1
      blanks:
        - {length: 24, quantity: 3}
      bars:
        - {source: piece, length: 24, quantity: 3, cuts: 1 × 24, price: 208.757225}
taken:
  - {material: 11 523, size: KR 30, length: 1400, quantity: 1, note: tavba 17, certificate: 3.1}
