routing:
  title: Výrobní postup
  weldment: svařenec
  net_mass: Hmotnost čistá
  gross_mass: Hmotnost hrubá
  kg: "{mass} kg"
  minutes: "{value} min"
  op: Op.
  work: Pracoviště (stroj), popis práce
  tooling: Nářadí
  per_revolution: mm/ot
  subcontract: KOOPERACE
  load: vsázka nejvýše {pieces} ks, {minutes} min
  component: Poz. {item} {name} ({quantity} ks)
  general: Nepředepsané drsnosti Ra {ra}, netolerované rozměry {general}
  general_tolerance: Všeobecné tolerance
  coating: Povrchová úprava
  balance: Vyvážení
  balance_grade: G {grade}
  balance_at: G {grade} při {rpm} /min
  tolerance: Geometrická tolerance
  expected: Postup dává
  expected_mm: "{value:3} mm"
  gauge: Měřidlo
  not_to_scale: náčrty nejsou v měřítku, obráběné plochy jsou tučně
  legend: >-
    t_{BC} – čas dávkový (příprava); t_{AC} – čas jednotkový s přirážkou směnového času; t_{AS} – čas strojní (v závorce ruční);
    i – počet záběrů; F_{c} – řezná síla; P_{c} – řezný výkon.
  machines: List strojů
  workplace: Pracoviště (stroj)
  limits: Parametry
  operations: Operace
  batch_time: Dávka {count} ks
  batch_minutes: Na dávku min
  continued: pokračování
  by_record: Kontrolovat podle kontrolního protokolu (úseky {first} až {last})
  own_work: Vlastní výroba
  outside_work: Kooperace
  total: "{name}: {hours:1} h na dávku {count} ks"
  limit:
    diameter: do Ø{value}
    length: délka {value}
    rpm: "{value} ot/min"
    power: "{value} kW"
  tools: List nástrojů a měřidel
  code: Ozn.
  tool: Nástroj (T), měřidlo (M)

sketch:
  blind: "{holes}, hl. {depth}"
  rough: "{size} Ra {ra}"
  groove: "{size} × {width}"
  pitch_circle: "{holes} na Ø{d}"
  counterbore: zahl. Ø{d} hl. {depth}
  countersink: zahl. Ø{d}×{angle}°
  undercut: DIN 509-{label}
  slots: "{count}× drážka {width}, hl. {depth}"
  with_stock: "{size}, s přídavkem na broušení"
  no_centre: bez důlku
  sharp: ostré hrany
  size: "{size}"
  diameter: Ø{d}
  soft_jaws: měkké čelisti
  fixed: pevná luneta
  travelling: pohyblivá luneta
  dividing_head: dělicí přístroj
  support: podpěra
  mandrel: trn
  bush: závitové pouzdro
  centreless: podávací kotouč
  v_block: prizma
  left_out: "Nezobrazeno kót: {count}; platí popis práce a výkres."

norm:
  title: Norma spotřeby materiálu
  for_batch: "Na dávku {count} ks:"
  supplier: "Dodá: {name}"
  blank: Polotovar
  chosen: "Zvolený polotovar: {blank}"
  bars: Dělení tyčí
  masses: Hmotnosti a využití materiálu
  quantity: Veličina
  working: Výpočet
  result: Výsledek
  mm: "{value} mm"
  mm2: "{value} mm²"
  bar_cuts: "{count} × ({blank} + {kerf})"
  bar_rest: konec tyče {end}
  per_piece:
    name: Délka na jeden kus
    formula: l = L_{p} + u + z / d_{v} = {blank} + {kerf} + {end} / {batch} = {exact:2}
    fed: l = L_{p} + (u + g) / k + z / d_{v} = {blank} + ({kerf} + {grip}) / {pieces} + {end} / {batch} = {exact:2}
  per_bar:
    name: Počet přířezů z tyče
    formula: n = (L_{t} − z + u) / (L_{p} + u) = ({bar} − {end} + {kerf}) / ({blank} + {kerf}) = {exact:2}
  bar_end:
    name: Nevyužitý konec tyče
    formula: l_{k} = L_{t} − n · (L_{p} + u) = {bar} − {held} · ({blank} + {kerf})
    fed: l_{k} = L_{t} − n / k · (L_{f} + u) = {bar} − {lengths} · ({sawn} + {kerf})
  bar_count:
    name: Počet tyčí na dávku
    formula: d_{v} / n = {batch} / {held} = {exact:2}
  area:
    name: Průřez polotovaru
    round: S = π · D² / 4 = π · {d}² / 4
    ring: S = π · (D² − d²) / 4 = π · ({d}² − {inner}²) / 4
    flat: S = b · t = {width} · {thickness}
  qs:
    name: Hmotnost hotové součásti
    formula: Q_{s} = V · ρ = {volume} · {density} / 10⁶
  qp:
    name: Hmotnost polotovaru
    formula: Q_{p} = S · L_{p} · ρ = {area} · {length} · {density} / 10⁶
  qo:
    name: Ztráta obráběním
    formula: q_{o} = Q_{p} − Q_{s} = {qp} − {qs}
  qu:
    name: Ztráta dělením
    formula: q_{u} = S · u · ρ = {area} · {kerf} · {density} / 10⁶
  qk:
    name: Ztráta z konce tyče na kus
    formula: q_{k} = S · l_{k} · ρ / n = {area} · {end} · {density} / 10⁶ / {held}
  nm:
    name: Norma spotřeby materiálu
    formula: N_{m} = Q_{p} + q_{u} + q_{k} = {qp} + {qu} + {qk}
    supplied: N_{m} = Q_{p} (polotovar se dodává na míru)
  km:
    name: Stupeň využití materiálu
    formula: k_{m} = Q_{s} / N_{m} = {qs} / {nm}
  total:
    name: Spotřeba na dávku {batch} ks
    formula: d_{v} · N_{m} = {batch} · {nm}
  legend: L_{p} – délka polotovaru; d_{v} – dávka; V – objem hotové součásti v mm³; ρ – hustota v kg/dm³. Rozměry v mm.
  legend_bar: >-
    L_{p} – délka přířezu; L_{t} – délka tyče; u – prořez; z – nejkratší konec tyče pro upnutí; d_{v} – dávka; V – objem hotové součásti
    v mm³; ρ – hustota v kg/dm³. Rozměry v mm. Zbytek poslední, nedořezané tyče se vrací do skladu a do normy se nepočítá.
  legend_weldment: Q_{s} – hmotnost hotového dílu; Q_{p} – hmotnost polotovaru; N_{m} – norma spotřeby na jeden díl. Bez svarového kovu.
  components: Díly svařence
  item: Poz.
  component: Díl
  blank_and_material: Polotovar, materiál
  count: Ks
  one_weldment: Na jeden svařenec
  consumables: Přídavné materiály
  consumable: Název
  kind: {filler: Přídavný kov, flux: Tavidlo, gas: Ochranný plyn}
  blanks: Rozměry polotovarů
  bars_of: "Na dávku {bars} × {bar}; z tyče {held} ks"
  fed_length:
    name: Přířez do vřetena
    fed: L_{f} = k · L_{p} + g = {pieces} · {blank} + {grip}
  qu_fed:
    name: Ztráta řezem a zbytkem v upnutí
    formula: q_{u} = S · (u + g) · ρ / k = {area} · ({kerf} + {grip}) · {density} / 10⁶ / {pieces}
  pieces_per_bar:
    name: Počet kusů z tyče
    fed: n = k · počet přířezů z tyče = {pieces} · {lengths}
  legend_fed: Při práci z tyče je L_{p} délka tyče na jeden kus; k – počet kusů z přířezu; g – zbytek v upnutí.
