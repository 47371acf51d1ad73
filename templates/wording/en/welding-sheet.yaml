wps:
  title: Welding procedure
  preliminary: 'Preliminary procedure (pWPS): its values are computed. It may be used in production only after it is qualified
    (for example to ISO 15614-1) and approved by the welding coordinator.'
  parts: Components
  item: Item
  component: Component
  count: Pcs
  before: Before welding
  finished: Finished
  order: Order of welding
  weld: Weld
  joins: Joins
  joint: Joint
  method: Process
  length: Length m
  preheat_c: Preheat °C
  arc: Arc min
  heading: 'pWPS for weld {id}: {joint}'
  number: pWPS no. (ISO 15609-1)
  number_of: '{drawing}/{id}'
  number_plain: '{id}'
  unqualified: 'none: preliminary'
  level: Quality level
  operation: Op.
  seams: Seams
  parent: Parent material
  group: Group, ISO/TR 15608
  thickness: Thickness, mm
  preparation: Joint
  bevel_on: 'bevel on: {name}'
  sequence: Run sequence
  gap: gap b = {b}
  root_face: root face c = {c}
  parameters: Parameters
  run: Run
  layer: Layer
  current: Current, transfer
  wire: Wire
  use:
    root: root
    fill: fill and cap
    side_1: first side
    side_2: second side
    fillet: fillet
  field:
    process: Process
    position: Position
    preparation: Cleaning
    tacks: Tacks
    root: Root
    technique: Technique
    filler: Filler
    flux: Flux
    gas: Shielding gas
    root_gas: Root gas
    torch: Torch
    handling: Handling
    preheat: Preheat
    interpass: Interpass
    release: Hydrogen release
    pwht: Heat treatment
    basis: Basis of the preheat
    finish: Surface
  process: '{number} (ISO 4063), {name}'
  position: '{position} (ISO 6947)'
  position_saddle: '{position} (ISO 6947), the branch upright and the work at rest'
  position_turned: '{position} (ISO 6947), the work turning on a positioner'
  clean: bright metal 20 mm from the weld; no scale, rust, grease or moisture
  clean_austenitic: degrease; brush and grind only with tools kept for stainless steel; pickle afterwards
  tacks: '{l} mm long, at most {pitch} mm apart'
  tacks_hot: '{l} mm long, at most {pitch} mm apart, with the same preheat'
  gouged: after the first side, grind out {depth} mm deep to sound metal and check it
  no_backing: from one side, no backing, full penetration
  technique:
    '111': short arc; weave at most 3 × the core
    '121': one wire, mechanised, no weave
    '135': one wire, stringer beads, torch tilted 10–15°
    '141': forehand, rod fed by hand, no weave
  filler: '{filler}; HD ≤ {hd} ml/100 g'
  gas: '{gas}, {flow} l/min'
  nozzle: nozzle Ø{d}
  contact_tip: contact tip {l} mm from the work
  tungsten: tungsten {name}
  preheat: at least {t} °C, by flame; keep it through every pause
  preheat_stated: at least {t} °C (stated by the engineer); keep it through every pause
  preheat_waived: none (stated by the engineer, against the working below)
  no_preheat: none; the metal must be dry and at shop temperature
  between: '{low} to {high} °C'
  at_most: at most {t} °C
  release: '{low}–{high} °C for {minutes} min, straight after welding'
  none: none
  normalised: normalising, see the routing
  tests: Testing
  test: '{method} {standard}, acceptance {acceptance} level {level}'
  use_of: For one weldment
  amounts: section {section:0} mm²; weld metal {deposit:2} kg; arc time {arc:1} min
  working: 'Preheat working: {ids}'
  basis:
    carbon: CEV {cev:3}, CET {cet:3}
    seferian: Séférian {t:1} °C
    method_b: EN 1011-2 method B {t:1} °C
    outside: EN 1011-2 method B out of range
    band: customary {low}–{high} °C
    joint: combined thickness {tc:0} mm, HD {hd}, Q {q:2}
  maker: Manufacturer
  trade_name: Maker and trade name of the consumables
  coordinator: 'Welding coordinator: name, date, signature'
  standard: Standard
  makers_grade: maker's data sheet
  pipe: Tube Ø, mm
  sketches: Components as finished
  sketch_of: 'Item {item}: {name}, {count} pcs, {material}, {blank}'
  flush: ground flush
  woven: uphill, one run to a layer, woven up to {width} mm wide with a dwell at each side
  purge: '{gas}, {flow} l/min, until oxygen is under 0.1 %'
  fillet_root: no backing, no gouging
  sealed: the gap is first sealed by process 135
  spigot: from one side, onto the spigot as backing; no gouging
  slow_cooling: cool slowly under a cover
  wait: no sooner than {hours} h after welding
