job:
  title: Work order {number}
  number: Work order
  item: Item
  item_short: Item
  quantity: Quantity
  due: Due
  name: Name
  hours: "{hours:1} h"
  bookmark: "{item}. {name} ({count} pcs)"
  footer: Work order {number}, item {item} · {part}
  sheet:
    cover: Work order
    order: Material order
    cutting: Cutting plan
    traveller: Traveller
    routing: Routing
    overview: Route overview
    tools: Tool issue list
    inspection: Inspection record
    welding: Weld procedures
    material: Material norm
    checks: Strength checks
    costing: Costing

cover:
  parts: Parts
  blanks: Blanks
  stock: Material, blank
  pieces: Pieces
  own_hours: Own work, h
  hours: Hours on each workplace
  items: Items
  setup: Set-up, h
  run: Run, h
  total: Total, h
  loads: "loads: {count}"
  subcontractor: Subcontractor
  booked: Ordered on
  legend: >-
    Set-up counts once a batch, and a furnace by whole loads. The times leave out waiting, transport and lead times.
    Totals are of the unrounded times.
  warning: "Item {item}: {text}"

traveller:
  stock: Blank, material
  heat: Heat, certificate
  issued_by: Issued by
  code: Operation code
  good: Good
  scrap: Scrap
  actual: Actual time min
  times: t_{BC} {setup} min, t_{AC} {piece} min, batch {hours} h
  loads: "loads: {count} (at most {pieces} pcs, {minutes} min)"
  component: Pos. {item} {name} ({count} pcs in all)
  delivered: Delivered to stores

store:
  name: Name
  issued: Issued
  returned: Returned
  tools: Tools
  gauges: Gauges
  fixtures: Workholding
  consumables: Welding consumables for the whole batch
  nothing: Nothing is needed from the store.
  amount: "{name}: {amount} {unit}"
  soft_jaws: Soft jaws for Ø{d}
  soft_pads: Soft jaws
  mandrel: Mandrel Ø{d}
  dividing_head: Dividing head
  centres: Centres and driver
  fixed: Fixed steady
  travelling: Travelling steady
  legend: The codes T and M are those of the routing.
  outside: Subcontractors provide the tools for their own operations.
  issued_by: Issued by (name, date)
  taken_by: Taken by (name, date)
  returned_to: Returned to (name, date)

record:
  number: No.
  characteristic: Characteristic
  limits: Limits
  gauge: Gauge, method
  piece: Piece no.
  verdict: Passes Y / N
  between: "{lower} to {upper} {unit}"
  at_least: min. {limit} {unit}
  at_most: max. {limit} {unit}
  attribute: pass / fail
  place: "{name} (place {place} of {count})"
  bore: bore Ø{size}
  weld: weld {id} ({names})
  acceptance: level {level}, {standard}
  rest: other sizes, finishes, edges, appearance
  by_drawing: to the drawing, visual
  group:
    stated: Stated characteristics
    welds: Weld tests
    general: Untoleranced sizes and the rest
  legend: Write the reading; for a limit gauge or a visual check, Y (passes) or N (fails). Sizes hold at 20 °C.
  checked: Pieces inspected
  good: Good
  rework: To rework
  scrap: Scrap
  decision: "Batch: released / on hold"
  inspector: Inspected by (name, date, stamp)

cost:
  result: "Cost a piece {each} {currency}; the batch ({count} pcs) {total} {currency}"
  of_job: Cost of the work order, {currency}
  material: Material
  item: Item
  amount: Amount
  price: "{currency} a unit"
  sum: Cost, {currency}
  work: Operations, {currency} a batch
  workplace: Workplace, working
  setup: Set-up
  run: Run and tools
  subcontract: Subcontract
  by_batch: Cost a piece by batch size, {currency}
  batch: Batch, pcs
  each: A piece
  whole: The batch
  basis:
    time: ({setup} + {count} × {each}) min × {price} {currency}/h
    loads: "whole loads: ({setup} + {count} × {each}) min × {price} {currency}/h"
    mass: "{mass} kg × {price} {currency}/kg"
    minimum: minimum charge {price} {currency}
    minimum_loads: "minimum charge a load: {count} × {price} {currency}"
  rerouted: A route on other machines is cheaper for this batch, and is the one costed.
  assumed: An assumption of the built-in catalog, not the shop's price. Enter your own before you quote.
  some_assumed: >-
    Some rates and prices are assumptions of the built-in catalog; the parts' sheets mark them with an asterisk.
    Enter your own before you quote.
  purchase: >-
    The material order comes to {cost} {currency}. It pays for whole bars and for the work of the suppliers of blanks;
    the costing counts only the material norm, and puts the suppliers' work under subcontract.
  legend: >-
    Material by its norm, set-up once a batch, a furnace by whole loads.
    No margin, VAT, transport, scrapped pieces or income from swarf.

# An operation in short, on the traveller and in the export. A kind of step that is not here is printed in full.
work:
  face: face
  centre_drill: centre-drill
  turn: turn
  turn_rough: rough-turn
  turn_finish: finish-turn
  bore: bore
  drill: drill
  drill_holes: drill
  ream: ream
  ream_holes: ream
  tap: tap
  thread: cut the thread
  groove: groove
  groove_bore: groove the bore
  chamfer: chamfer
  part_off: part off
  cut_worm: cut the worm
  mill_keyway: mill the keyway
  mill_flats: mill the flats
  mill_hirth: mill the Hirth teeth
  mill_t_slots: mill the T-slots
  mill_face: mill the faces
  mill_step: mill the step
  mill_slot: mill the slot
  mill_pocket: mill the pocket
  mill_bore: mill the hole
  spot: spot-drill
  counterbore: counterbore
  countersink: countersink
  grind_recess: grind the recess
  reclamp: reclamp
  broach: broach the keyway
  slot: slot the keyway
  hob: hob the teeth
  mill_teeth: mill the teeth
  grind: grind
  grind_bore: grind the bore
  grind_face: grind the face
  grind_teeth: grind the flanks
  grind_thread: grind the thread
  grind_hirth: grind the Hirth teeth
  bevel: bevel {id}
  fit: fit {id}
  preheat: preheat {id} to {t} °C
  tack: tack {id}
  weld: weld {id} to its pWPS
  gouge: grind out the root
  dress: clean the weld
  post_heat: post-heat
  ndt: test by {method}
  balance: balance
  cool: cool slowly
  cover: cover against spatter
  cut_out: have the shape cut out
  deburr_crossings: deburr crossing holes
  dress_parted: dress the parted face
  dry: dry the consumables
  face_groove: turn the face groove
  feed_out: feed the bar out
  flatten: straighten
  grind_centreless: grind centreless
  grind_flush: grind the weld flush
  grind_shoulder: grind the shoulder
  groove_roughed: rough the groove
  keep_hot: keep hot
  knurl: knurl
  lap_holes: lap the holes
  mark_out: mark out
  mill_corners: mill out the corners
  mill_outline: mill the outline
  mill_slots: mill the slots
  mill_vee: mill the vee
  open_wall: open the wall
  plug: fit a plug
  polish: polish
  pressure_test: pressure test
  restore: measure and restore surfaces under welds
  saw_slit: saw the slit
  seal: seal the root
  shape: shape
  straighten: straighten as needed
  stress_relieve: stress relieve
  turn_eccentric: turn the eccentric
  turn_form: turn the form
  undercut: turn the undercut
  vent: see to the vents
  deburr: deburr
  inspect: inspect
  preserve: preserve
  face_step: rough turn
  dial_again: check the setting

run:
  planning: "Planning parts: {done} of {all}"
  progress: "Parts: {done} of {all}"
  wrote: "{file}: wrote {paths}"
  counts: "{tally} (rendered: {rendered}, unchanged: {unchanged})"
  failed: "Not planned: {files}"

finding:
  not_a_date: "'{value}' is not a date; write 2027-01-15 or 15. 1. 2027"
  ambiguous_date: "'{value}' may be {one} or {other}; write one of these"
  due_date_past: the due date {due} has passed; check the year
  job_number_long: "the work order's number '{number}' is too long; it may have {limit} characters at most"
  job_empty: the work order has no parts; give at least one with its quantity
  no_such_sheet: "there is no sheet '{name}'; {hint}"
  no_sheet_applies: "this work order has none of the sheets {names}; choose others"
  sheets_renamed: the name of its sheets belongs to {other}, so they are called {name}-…
  sheets_outdated: "sheets from an earlier run no longer match this part; do not work from them: {files}"
  sheets_orphaned: "the part file is gone, but its sheets remain; delete them if they no longer hold: {files}"
  worker_died: the process that worked on this part was ended (code {code}); if memory ran out, try --jobs 1
