step:
  saw: Saw the blank {blank}
  saw_off: Saw off the gripping length, to the length {length}
  supply: Order and receive the blank {blank}
  face: Face to the length {length}
  grind_face: Grind the face to the length {length}
  part_off: Part off to the length {length}
  part_off_supported: Withdraw the tailstock, part off to the length {length}
  centre_drill: Drill the centre hole ISO 6411-A {pilot}/{cone}
  centre_seat: Cut a 60° seat for the centre in the bore, to Ø{d}
  lap_centres: Regrind the centre holes
  straighten: Check the run-out, and straighten under the press where needed
  turn_rough: Rough turn {size} over {l}{place}
  turn_finish: Finish turn {size} over {l}
  turn_for_grinding: Turn {size} over {l}, with grinding stock for {final}
  turn_for_thread: Finish turn {size} over {l} for the thread {thread}
  bore_rough: Rough bore {conical}{size} over {l}{place}
  bore_finish: Finish bore {conical}{size} over {l}
  bore_for_grinding: Bore {conical}{size} over {l}, with grinding stock for {final}
  bore_for_thread: Bore {conical}{size} over {l} for the thread {thread}
  ream_finish: Ream {size} over {l}
  ream_for_grinding: Ream {size} over {l}, with grinding stock for {final}
  ream_for_thread: Ream {size} over {l} for the thread {thread}
  recess_rough: Rough the {conical}recess {size} over {l}, {at} from the face
  recess_finish: Finish the {conical}recess {size} over {l}, {at} from the face
  recess_for_grinding: Turn the {conical}recess {size} over {l}, {at} from the face, with grinding stock for {final}
  recess_for_thread: Turn the {conical}recess {size} over {l}, {at} from the face, for the thread {thread}
  recess_bore_rough: Rough the inner {conical}recess {size} over {l}, {at} from the face
  recess_bore_finish: Finish the inner {conical}recess {size} over {l}, {at} from the face
  recess_bore_for_grinding: Turn the inner {conical}recess {size} over {l}, {at} from the face, with grinding stock for {final}
  recess_bore_for_thread: Turn the inner {conical}recess {size} over {l}, {at} from the face, for the thread {thread}
  groove: Cut the groove Ø{size}, {width} wide, {at} from the face
  groove_bore: Cut the inner groove Ø{size}, {width} wide, {at} from the face
  undercut: Cut the undercut Ø{d}, {width} wide, for the thread {thread}
  chamfer: Chamfer {size}×45° on {of}{at}
  chamfer_bore: Chamfer {size}×45° in the bore {of}{at}
  break_edges: Break the sharp edges
  deburr: Deburr
  drill: Drill Ø{size} to the depth {depth}{purpose}
  drill_through: Drill Ø{size} through{purpose}
  drill_circle: Drill {count}× Ø{size} {depth} on the circle Ø{circle}{angle}{purpose}
  drill_across: Drill across {count}× Ø{size} {depth}, {at}{angle}{purpose}
  ream_holes: Ream {size}
  tap: Tap {thread} to the depth {depth}
  tap_holes: Countersink and tap {size}
  thread: Cut the thread {thread} over {l}{ending}
  cut_worm: Cut the worm m {module}, z {starts}, lead {lead}, over {l}
  mill_keyway: Mill the keyway {width} in {of}, {l} long, depth {depth}, {at}
  mill_flats: Mill {count}× flat on {of} to {size}, {l} long, {at}
  mill_hexagon: Mill the hexagon s = {size} on {of}, {l} long, {at}
  mill_square: Mill the square s = {size} on {of}, {l} long, {at}
  mill_t_throat: Mill {count} radial slots {width}, depth {depth}, from the rim to Ø{inner}
  mill_t_head: Mill the heads of {count} T-slots, {width} wide and {height} high
  mill_hirth: Mill the Hirth teeth, z {teeth}, Ø{outer}/Ø{inner}, depth {depth} at the rim, root tilted {tilt:2}°
  broach: Broach the keyway {width} in {of}, depth {depth}
  slot: Slot the keyway {width} in {of}, {l} long, depth {depth}
  hob: Hob the teeth m {module}, z {teeth}{helix}{span}
  grind_teeth: Grind the flanks m {module}, z {teeth}{helix}{span}
  grind_hirth: Grind the flanks of the Hirth teeth, z {teeth}
  grind_thread: Grind the flanks of the thread {size}
  grind_worm: Grind the flanks of the worm {size}
  grind_finish: Grind {size} over {l} {way}{ra}{twin}
  grind_for_grinding: Rough grind {size} over {l} {way}, for {final}
  grind_for_thread: Grind {size} over {l} {way}, for the thread {thread}
  grind_bore_finish: Grind the bore {size} over {l}{ra}
  grind_bore_for_grinding: Rough grind the bore {size} over {l}, for {final}
  grind_bore_for_thread: Grind the bore {size} over {l}, for the thread {thread}
  mask_carbon_except: Protect from carburising all but {zones}
  mask_carbon_threads: Protect the threads from carburising
  mask_nitrogen_except: Protect from nitriding all but {zones}
  mask_nitrogen_threads: Protect the threads from nitriding
  carburise: Carburise to the depth {depth} mm at {low}–{high} °C
  carburise_deeper: Carburise to the depth {depth} mm ({finished} mm after grinding) at {low}–{high} °C
  harden: Harden{what} from {low}–{high} °C {quench}
  quench_temper: "Quench and temper: harden from {low}–{high} °C {quench}"
  induction: Induction harden{what} from {low}–{high} °C {quench}
  induction_deep: Induction harden{what} to the depth {depth} mm, from {low}–{high} °C {quench}
  temper: Temper{at}{value}
  normalize: Normalise at {low}–{high} °C, cool in air
  stress_relieve: Stress relieve at {low}–{high} °C, cool in the furnace
  nitride: Nitride to the depth {depth} mm at {low}–{high} °C{value}
  inspect: Check {name}
  inspect_limits: Check {name} ({limits})
  inspect_rest: Check the other sizes to {general}, and the edges
  preserve: Clean and preserve
  clean: Clean
  bore_holes: Bore {size} with a boring head
  bevel_bore: Chamfer {size} in the bore {of}{at}

clamp:
  vise: clamp in the vise
  prisms: clamp in V-jaws on Ø{d}
  prisms_supported: clamp in V-jaws on Ø{d}, support the ends near the cut
  chuck: clamp in the chuck on Ø{d}
  table_jaws: clamp in the table's jaws on Ø{d}
  bore: clamp in the chuck by the bore Ø{d}
  head: clamp in the dividing head on Ø{d}
  rotary: clamp in the rotary table's chuck on Ø{d}
  head_centres: clamp between the centres of the dividing head and the tailstock
  centres: clamp between centres, move the driver as needed
  face_driver: clamp between centres with a face driver
  mandrel: clamp on a mandrel in Ø{d}
  threaded_bush: screw into a threaded bush {thread}
  threaded_mandrel: screw onto a threaded mandrel {thread}
  in_head: "{how}, in the dividing head"
  table_broach: set on a guide bush, against the face
  table_grind: clamp by the faces between pressure pads, centre with a dial
  table_grind_bore: clamp on the face plate, centre with a dial
  table_grind_flat: clamp on the magnetic table
  table_hob: clamp on the table, centre with a dial
  table_grind_teeth: clamp on the table, centre with a dial
  table_other: clamp on the table on parallels, centre with a dial
  length: over {l} mm
  stick_out: "{l} mm out of the jaws"
  soft_jaws: soft jaws
  relieved_jaws: soft jaws, relieved over the thread
  tailstock: support with the tailstock
  guide_tail: guide the tail behind the spindle
  true_up: true up with a dial by {of}
  steady: steady rest on Ø{d}
  steady_split: steady rest on a split, centred sleeve over Ø{d}
  steady_raw: steady rest on a centred sleeve over Ø{d}
  steady_travelling: travelling steady rest
  jack: support the middle with a jack

size:
  plain: "{size}"
  d: Ø{size}
  cone: Ø{a}/Ø{b}
  plus: "{size} +{plus}"
  times: "{count}× {size}"
  gear: m {module}, z {teeth}
  worm: m {module}, z {starts}
  flats: s {size}
  t_slots: "{count}× T {size}"
  hirth: Hirth z {teeth}
  centre: A {pilot}/{cone}

feature:
  thread: the thread {label}
  keyway: the keyway {label}
  gear: the teeth {label}
  worm: the worm {label}
  flats: the flats {label}
  holes: the holes {label}
  cross_hole: the cross holes {label}
  t_slots: the slots {label}
  hirth: the face teeth {label}

gauged:
  times: "{count}× {name}"
  length: overall length {size}
  section_length: length {size} of {of}
  thread: thread {size}
  groove_d: groove Ø{size}
  groove_width: groove width {size}
  keyway: keyway width {size}
  keyway_depth: keyway depth {size} in {of}
  hub_depth: size over the keyway {size} in {of}
  span: span over {k} teeth, {span:3} with no backlash
  tooth: tooth thickness {chord:3} at the height {height:3}, with no backlash; {label}
  ra: "roughness Ra {ra}: {of}"
  hardness: hardness {value}
  strength: strength {value}, from the hardness
  case: layer depth {depth} mm, by the certificate

process:
  case_harden: case hardening
  harden: hardening
  induction_harden: induction hardening
  quench_temper: quenching and tempering
  nitride: nitriding
  normalize: normalising
  stress_relieve: stress relief

quench:
  water: in water
  oil: in oil
  air: in air

side:
  left: left
  right: right

blank:
  diameter: Ø = {largest} + {share} · {largest} + {extra} = {needed}, next stocked size {d} mm
  diameter_stated: Ø = {d} mm, as stated
  length: L = {part} + 2 · {facing} = {l} mm
  length_held: L = {part} + 2 · {facing} + {grip} to hold it by and cut off = {l} mm
  length_stated: L = {l} mm, as stated

word:
  none: none
  list: "{items}"
  and_next: "{first}; {rest}"
  range: "{low} to {high}"
  limits1: "{a:1} to {b:1}"
  limits2: "{a:2} to {b:2}"
  limits3: "{a:3} to {b:3}"
  limits4: "{a:4} to {b:4}"
  teeth: the teeth
  flanks: the flanks
  other_surfaces: the other surfaces
  stretch: "{size} over {l}"
  zone: " {zones}"
  at_temperature: " at {low}–{high} °C"
  to_value: " to {value}"
  for_thread: " for the thread {thread}"
  to_depth: to the depth {depth}
  through: through
  into_bore: into the bore
  at_end: starting right at the {face}
  cone: the cone {size}
  conical_bore: "the cone "
  conical_recess: "conical "
  face_right: drawing's right face
  face_left: drawing's left face
  face_at: face at {end}
  away: ; {at} from the face
  twin: ; {at}
  from_the_face: " from the face"
  from_end: "{at} from the {face}"
  turned_by: ", turned by {angle}°"
  run_out: ", its run-out of {l} included"
  with_undercut: ", its undercut included"
  before_grinding: "{now} ({final} after grinding)"
  helix_right: ", β {angle}° right-hand"
  helix_left: ", β {angle}° left-hand"
  span: ", span over {k} teeth {span:3}"
  face_stock: "{text}; the depth includes the face's grinding stock of {stock}"
  flank_stock: "{text}, leaving {stock} a flank for grinding"
  wheel_speed: "{text} (wheel {speed:0} m/s)"
  plunge: by plunging
  traverse: by traverse
  ra: ", Ra {ra}"
  run_out_beyond: ", and its run-out of {l} beyond"
