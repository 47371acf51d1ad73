finding:
  no_supplier: "polotovar pro {size} žádný dodavatel nedodá: {reasons}. Doplňte dodavatele do katalogu, nebo změňte `stock`"
  unknown_supplier: "dodavatel „{supplier}“ neexistuje; v katalogu jsou {known}"
supply:
  none: v katalogu není dodavatel tohoto druhu
  stopped: "{supplier} ({reason})"
  size:
    ring: "Ø{d}/Ø{inner} × {l}"
    disc: "Ø{d} × {l}"
    box: "{l} × {b} × {t}"
  limit:
    over: "{what} je nad mezí {limit}"
    under: "{what} je pod mezí {limit}"
    solid: vyžaduje průchozí otvor
    tube: "pro Ø{d}/Ø{inner} není skladem trubka"
    too_small: "zadaný rozměr {size} součást nepokryje"
  what:
    diameter: "Ø{value}"
    hole: "otvor Ø{value}"
    height: "výška {value} mm"
    thickness: "tloušťka {value} mm"
    side: "strana {value} mm"
    wall: "stěna {value} mm"
    mass: "hmotnost {value:0} kg"
  blank:
    tube: "TR Ø{d}×{wall}-{l} {standard}"
    plate: "P {l} – Ø{d}/Ø{inner} {standard}"
    plate_solid: "P {l} – Ø{d} {standard}"
    rectangle: "P {t} – {b}×{l} {standard}"
    rolled_ring: "válcovaný kroužek Ø{d}/Ø{inner}-{l}"
    forged_ring: "kovaný kroužek Ø{d}/Ø{inner}-{l}"
    forged_ring_solid: "kovaný kotouč Ø{d}-{l}"
    bent_ring: "kroužek zkroužený z P {wall}, Ø{d}/Ø{inner}-{l}"
    tube_solid: "Ø{d}-{l} {standard}"
    rolled_ring_solid: "válcovaný kotouč Ø{d}-{l}"
    bent_ring_solid: "Ø{d}-{l}"
  working:
    diameter: Průměr
    length: Délka
    width: Šířka
    thickness: Tloušťka
    sides_1: "{what}: {size} + {stock} = {blank} mm"
    sides_2: "{what}: {size} + 2 × {stock} = {blank} mm"
    as_delivered: "{what}: {blank} mm, bez obrábění"
    hole: Otvor
    inward: "{what}: {size} − 2 × {stock} = {blank} mm"
    bent: "Rozvinutá délka: π × {mean} = {l:0} mm; dodavatel kroužek uzavře plně provařeným svarem zkoušeným UT"
