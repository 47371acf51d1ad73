order: 04
due: 1. 3. 2027
parts:
  - {part: 04125, quantity: 2}
