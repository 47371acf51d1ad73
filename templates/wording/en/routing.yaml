routing:
  title: Routing sheet
  weldment: weldment
  net_mass: Finished mass
  gross_mass: Blank mass
  kg: "{mass} kg"
  minutes: "{value} min"
  op: Op.
  work: Workplace (machine), work
  tooling: Tooling
  per_revolution: mm/rev
  subcontract: SUBCONTRACT
  load: a load of up to {pieces} pcs takes {minutes} min
  component: Item {item} {name} ({quantity} off)
  general: Ra {ra} and tolerances to {general} unless stated
  general_tolerance: General tolerances
  coating: Coating
  balance: Balance
  balance_grade: G {grade}
  balance_at: G {grade} at {rpm} /min
  tolerance: Tolerance of form or position
  expected: The route gives
  expected_mm: "{value:3} mm"
  gauge: Gauge
  not_to_scale: sketches are not to scale, surfaces being cut are bold
  legend: >-
    t_{BC} – set-up time for the batch; t_{AC} – piece time with the shift allowance; t_{AS} – machine time (hand time in brackets);
    i – passes; F_{c} – cutting force; P_{c} – cutting power.
  machines: Machine list
  workplace: Workplace (machine)
  limits: Capacity
  operations: Operations
  batch_time: Batch of {count}
  batch_minutes: Batch min
  continued: continued
  by_record: Inspect to the inspection record (steps {first} to {last})
  own_work: In-house
  outside_work: Subcontracted
  total: "{name}: {hours:1} h for a batch of {count}"
  limit:
    diameter: to Ø{value}
    length: length {value}
    rpm: "{value} rpm"
    power: "{value} kW"
  tools: Tool and gauge list
  code: "No."
  tool: Tool (T), gauge (M)

sketch:
  blind: "{holes}, {depth} deep"
  rough: "{size} Ra {ra}"
  groove: "{size} × {width}"
  pitch_circle: "{holes} on Ø{d}"
  counterbore: c'bore Ø{d}, {depth} deep
  countersink: c'sink Ø{d}×{angle}°
  undercut: DIN 509-{label}
  slots: "{count}× slot {width}, {depth} deep"
  with_stock: "{size}, with grinding stock"
  no_centre: no centre hole
  sharp: sharp edges
  size: "{size}"
  diameter: Ø{d}
  soft_jaws: soft jaws
  fixed: fixed steady
  travelling: travelling steady
  dividing_head: dividing head
  support: support
  mandrel: mandrel
  bush: threaded bush
  centreless: regulating wheel
  v_block: V-block
  left_out: "Dimensions not shown: {count}; see the steps and the drawing."

norm:
  title: Material consumption
  for_batch: "For a batch of {count}:"
  supplier: "Supplied by: {name}"
  blank: Blank
  chosen: "Chosen blank: {blank}"
  bars: Cutting the bars
  masses: Masses and utilisation
  quantity: Quantity
  working: Working
  result: Result
  mm: "{value} mm"
  mm2: "{value} mm²"
  bar_cuts: "{count} × ({blank} + {kerf})"
  bar_rest: bar end {end}
  per_piece:
    name: Length per piece
    formula: l = L_{p} + u + z / d_{v} = {blank} + {kerf} + {end} / {batch} = {exact:2}
    fed: l = L_{p} + (u + g) / k + z / d_{v} = {blank} + ({kerf} + {grip}) / {pieces} + {end} / {batch} = {exact:2}
  per_bar:
    name: Blanks from a bar
    formula: n = (L_{t} − z + u) / (L_{p} + u) = ({bar} − {end} + {kerf}) / ({blank} + {kerf}) = {exact:2}
  bar_end:
    name: Unused bar end
    formula: l_{k} = L_{t} − n · (L_{p} + u) = {bar} − {held} · ({blank} + {kerf})
    fed: l_{k} = L_{t} − n / k · (L_{f} + u) = {bar} − {lengths} · ({sawn} + {kerf})
  bar_count:
    name: Bars for the batch
    formula: d_{v} / n = {batch} / {held} = {exact:2}
  area:
    name: Section of the blank
    round: S = π · D² / 4 = π · {d}² / 4
    ring: S = π · (D² − d²) / 4 = π · ({d}² − {inner}²) / 4
    flat: S = b · t = {width} · {thickness}
  qs:
    name: Mass of the finished part
    formula: Q_{s} = V · ρ = {volume} · {density} / 10⁶
  qp:
    name: Mass of the blank
    formula: Q_{p} = S · L_{p} · ρ = {area} · {length} · {density} / 10⁶
  qo:
    name: Lost as chips
    formula: q_{o} = Q_{p} − Q_{s} = {qp} − {qs}
  qu:
    name: Lost in the saw cut
    formula: q_{u} = S · u · ρ = {area} · {kerf} · {density} / 10⁶
  qk:
    name: Bar end per piece
    formula: q_{k} = S · l_{k} · ρ / n = {area} · {end} · {density} / 10⁶ / {held}
  nm:
    name: Material norm per piece
    formula: N_{m} = Q_{p} + q_{u} + q_{k} = {qp} + {qu} + {qk}
    supplied: N_{m} = Q_{p} (the blank is supplied cut to size)
  km:
    name: Material utilisation
    formula: k_{m} = Q_{s} / N_{m} = {qs} / {nm}
  total:
    name: Use for a batch of {batch}
    formula: d_{v} · N_{m} = {batch} · {nm}
  legend: L_{p} – blank length; d_{v} – batch; V – volume of the finished part in mm³; ρ – density in kg/dm³. Sizes in mm.
  legend_bar: >-
    L_{p} – blank length; L_{t} – bar length; u – kerf; z – shortest end the vise can hold; d_{v} – batch; V – volume of the finished part
    in mm³; ρ – density in kg/dm³. Sizes in mm. What is left of the last bar goes back to the rack and is not in the norm.
  legend_weldment: Q_{s} – mass of the finished component; Q_{p} – mass of its blank; N_{m} – norm for one piece. Weld metal is not included.
  components: Components
  item: Item
  component: Component
  blank_and_material: Blank, material
  count: Qty
  one_weldment: For one weldment
  consumables: Welding consumables
  consumable: Name
  kind: {filler: Filler, flux: Flux, gas: Shielding gas}
  blanks: Blank sizes
  bars_of: "For the batch {bars} × {bar}; {held} pcs from a bar"
  fed_length:
    name: Length sawn for the spindle
    fed: L_{f} = k · L_{p} + g = {pieces} · {blank} + {grip}
  qu_fed:
    name: Lost in the saw cut and the last grip
    formula: q_{u} = S · (u + g) · ρ / k = {area} · ({kerf} + {grip}) · {density} / 10⁶ / {pieces}
  pieces_per_bar:
    name: Pieces from a bar
    fed: n = k · lengths from a bar = {pieces} · {lengths}
  legend_fed: With the bar in the spindle, L_{p} is what one piece takes of it; k – pieces from a length; g – the last grip.
