size:
  radius: R{radius}
  sphere: SØ{size}
  cone_limits: Ø{a} to Ø{b}
  arc: R{radius} (Ø{a}/Ø{b})
  hexagon: hexagon {size}
  taper: "{taper} Ø{size}"
  knurl: DIN 82-{form} {pitch}
  undercut: "{form} {r}×{t}"
  v_groove: "{section} Ø{d}, {angle}°"
  face_groove: Ø{outer}/Ø{inner} × {depth}
  spline: ISO 14-{teeth}×{inner}×{outer}
  involute: DIN 5480-{kind}{d}×{module}×{teeth}{fit}
  sprocket: "{chain}, z {teeth}"
  eccentric: Ø{size}, e {offset}
  drawn_centre: ISO 6411-{form} {pilot}/{cone}
  threaded_centre: DIN 332-D {thread}
  balance: G{grade}
  flanks: flanks {angle}°
  ra: Ra {ra}
  slots: "{count}× {width} × {depth}"
  over_wires: "size over wires Ø{wire}: {size}"

feature:
  groove: the groove {label}
  v_groove: the V groove {label}
  face_groove: the face groove {label}
  chamfer: the chamfer {label}
  lead: the lead-in {label}
  thread_undercut: the thread's undercut
  undercut: the undercut DIN 509-{label}
  fillet: the fillet {label}
  round_edge: the edge radius {label}
  form: the form {label}
  hexagon: the hexagon {label}
  socket: the hexagon socket {label}
  knurl: the knurl {label}
  spline: the spline {label}
  sprocket: the sprocket teeth {label}
  eccentric: the eccentric {label}
  centre: the centre hole {label}
  slots: the slots {label}

gauged:
  span_limits: span over {k} teeth {size}
  tooth_limits: tooth thickness {size} at the height {height:3}
  gear_quality: "gear quality {quality} to ISO 1328: {label}"
  tooth_width: tooth width {size}
  over_pins: "size over pins Ø{pin}: {size}"
  knurl: the knurl {label}, on Ø{d}
  depth_of: "depth {size}: {of}"
  counterbore: counterbore Ø{size}
  offset: offset {size} of Ø{of}; the dial reads twice that
  taper: the taper {of}, by its bearing
  sharp: sharp edges of {of}
  other: "{text} ({of})"
  balance: balance quality G {grade} to ISO 21940-11
  unbalance: balance quality G {grade} at {rpm} /min, unbalance up to {most} g·mm
  slots_width: slot width {size}
  slots_depth: slot depth {size}
  groove_form: the form R{radius} of {of}

step:
  bevel: Chamfer {size} on {of}{at}
  round_edge: Round the edge {size} on {of}{at}
  din_undercut: Cut the undercut DIN 509-{size} to Ø{d} on {of}, {at} from the face
  v_groove: Cut the V groove {groove}, {width} wide at the top, bottom Ø{size}, {at} from the face
  face_groove: Cut the face groove Ø{outer}/Ø{inner}, {depth} deep
  form_rough: Rough the form {size}
  form_finish: Finish the form {size} over {l}
  knurl: Knurl {knurl} to Ø{d} over {l}
  eccentric_rough: Rough the eccentric Ø{size} over {l}, offset {offset}
  eccentric_finish: Finish the eccentric Ø{size} over {l}, offset {offset}
  grind_eccentric: Grind the eccentric Ø{size}, offset {offset}, Ra {ra}
  grind_shoulder: Grind the {face} to the length {l}{ra}
  polish: Polish {of} to Ra {ra}
  lap: Lap {of} over {l}, Ra {ra}
  hone: Hone the bore {of} over {l}, Ra {ra}
  lap_holes: Lap the holes {size} to size
  regrind: Grind the chrome to {of} over {l}, Ra {ra}
  balance_1: "Balance in one plane by drilling into a plain face{key}: {grade}"
  balance_2: "Balance in two planes by drilling into plain faces{key}: {grade}"
  as_drawn: "Do as the drawing states: {text} ({of})"
  centre_drawn: Drill the centre hole {label}
  centre_threaded: "Drill the centre hole {label}: Ø{drill} to the depth {depth}, 60° to Ø{cone}"
  plug: Fit a plug into Ø{d} and centre it; it comes out before the bore is worked, coated or inspected
  refit_plugs: Refit the plugs and regrind the centre holes
  counterbore: Counterbore {count}× Ø{size} to the depth {depth}
  countersink: Countersink {count}× Ø{d} × {angle}°
  shape: Shape the teeth m {module}, z {teeth}{helix}{span}
  hob_profile: Hob {name} over {l}{measure}
  shape_profile: Shape {name} over {l}{measure}
  mill_teeth_profile: Mill {name} gap by gap over {l}, the cutter's run-out included{measure}
  slot_teeth_profile: Slot {name} over {l}{measure}
  broach_spline_profile: Broach {name}{measure}
  mask_carbon_zones: "Protect from carburising: {zones}"
  mask_nitrogen_zones: "Protect from nitriding: {zones}"
  mill_slots: Mill {count}× slot in {of}, evenly spaced, {width} wide, {depth} deep, right through
  mill_slots_to_shoulder: Mill {count}× slot in {of}, evenly spaced, {width} wide, {depth} deep, up to the shoulder
  saw_fed: Saw {count}× the length {blank}, each for {pieces} pieces
  dress_parted: Take the pip and the burr off the parted face
  face_bar: Face the end of the bar, taking {taken}
  blend: Blend {radius} on {of} into the ground surfaces, and polish it to Ra {ra}
  dress_parted_bore: Deburr the parted face and the bore's edge
  groove_roughed: Rough out the groove {width} wide, {at} from the face, leaving 0.5 all round
  feed_out: Feed the bar on to {l} mm out of the jaws, and support it with the tailstock
  dial_again: Check the setting with the dial after roughing, and correct it
  mill_whole_hexagon: Mill the hexagon s = {size}, {l} long

word:
  threads: the threads
  zone_but: ", leaving soft {zones},"
  all_but: all but {zones}
  plate_thicker: ; deposit {thickness} µm, for grinding
  keep_sharp: "{text}; keep those of {of} sharp"
  and_shoulder: "{text}, and face the shoulder"
  with_radius: "{text}, with {radii} in the corner"
  leaving_radius: "{text}, leaving metal for {radii}"
  before_lapping: "{size} (for {final} after lapping)"
  before_coating: "{size} (for {final} after coating)"
  and_details: "{text}; also {details}"
  measure: ; {check}
  half_key: ", with a half key"
  end_face_at: face at {end}
  shoulder_at: shoulder at {of}
  end_faces: the end faces
  on_pins: pins in {of}
  the_work: the work
  the_bar: the boring bar
  driven: "{text}, with a driven tool"
  alternative: "{blank}{fed}; operations: {count}, turned on {machines}"
  from_the_bar: ", from the bar in the spindle"
  teeth_on: the teeth on {of}
  up_to_from_face: ", up to {at} from the face"
  holding: "{text}; hold the {sizes}"
  spotted: Spot first. {text}
  and_countersink: "{text}; countersink {size}"
  finishing_pass: with a finishing pass along its floor and flanks
  pecking: "{text}, pecking to clear the chips"
  left_hand: "{text}, with a left-hand tool and shim"
  extended: "{text}, with an extended tool that clears Ø{d}"
  fine_pass: "{way}, then finely with a freshly dressed wheel and a long spark-out"
  thread_for_coating: "{text}; keep the pitch diameter {room} under its top limit, for the coating"
  facing_passes: "{text}, with facing passes"
  groove_at: "{name}, {width} wide, {at} from the face, with its grooving tool"
  burr_inside: "{text}; when the hole is done, take its burr out of {of}"
  floor_by: "{text}; for the floor take a thinner bar: {tool}"
  floor_by_a_mill: "{text}; no bar gets to the middle of the floor, so plunge an end mill there"
  inner_thread_for_coating: "{text}; keep the pitch diameter {room} over its bottom limit, for the coating"
  bottoming: "{text}, with a bottoming tap"
  oversize_tap: "{text}, with an oversize tap (6G) for the coating"
  in_line_with: "{text}, in line with {hole}"

clamp:
  hexagon: clamp in the chuck on the hexagon {across}
  square: clamp in the four-jaw chuck on the square {across}
  collet: clamp in a collet on Ø{d}
  offset: four independent jaws, set off by {offset} with a dial
  offset_mandrel: clamp on a mandrel in Ø{d} that is set off by {offset}
  centreless: lay on the blade between the wheels
  table_v_block: stand in a V-block on the magnetic table
  table_blocked: block in with steel on the magnetic table
  by: by {of}
  wide_jaws: wide segment jaws
  force: grip at most {kn} kN
  liner: guide the bar in a spindle liner
  fed: feed the bar to the stop, in a spindle liner
  true_up_twice: true up with a dial by {of}, and for tilt by a face or a second place
  expanding_mandrel: clamp on an expanding mandrel in Ø{d}
  female_centre: with its point in a female centre
  socket: put {taper} into the socket of the work head
  offset_cap: support with the tailstock in an end cap whose centre is set off as far
  lined: with soft liners
  offset_bush: in a split bush that is {offset} off centre
  plug_driver: clamp between centres, driven by a dog on the plug, which is expanded in its bore
  slug: make and part off its {pieces} pieces one after another
  locked: "{how}, and lock it against turning"

blank:
  bar_stated: "{bar}, as stated"
  bar_chosen: "{bar}, which gives the cheapest route"
  shaped: the part's outline, with {allowance} mm on each machined surface
  length_fed: L = {part} + {facing} for facing + {blade} for the blade = {l} mm a piece; k = {pieces} pieces from a length, and g = {grip} mm stays in the chuck

form:
  name: "{kind} {tolerance}{to}: {of}"
  to_datum: " to {datum}"
  to_axis: " to the axis"
  runout: run-out
  coaxiality: coaxiality
  roundness: roundness
  cylindricity: cylindricity
  straightness: straightness
  face_runout: face run-out
  flatness: flatness
  parallelism: parallelism

error:
  form: the cut itself in op. {operation}
  taper: bending in op. {operation}
  hard_jaws: hard jaws in op. {operation}
  soft_jaws: soft jaws in op. {operation}
  dialled: dialling in, in op. {operation}
  centre: centres in op. {operation}
  mandrel: the mandrel in op. {operation}
  thread: the threaded fixture in op. {operation}
  steady: the steady rest in op. {operation}
  table: the table in op. {operation}
  centreless: the blade in op. {operation}
  quench: the quench
  bend: the bend of the bar
  raw: the raw surface
  collet: the collet in op. {operation}

tool:
  nose: its nose radius of {nose} is larger than R{radius}
  other_hand: is made for threads of the other hand

why:
  lowered_hold: "{name} lowered, so that the clamp holds {limit} times the cut"
  lowered_bending: "{name} lowered, so that bending stays within {limit:3} mm"
  n_jaws: above {n:0} /min the jaws lose half their grip
  n_whip: above {n:0} /min the work is too near to whipping
  n_liner: a long bar in a liner runs at {n:0} /min at most
  n_steady: the steady rest takes {speed} m/min, which is {n:0} /min
  n_offset: work that is off its axis runs at {n:0} /min at most
  n_fed: "n: at most {n} /min with the bar in the liner"
  alternative: "also sound: {summary}; it changes the cost of the batch by {more:0}"
  n_unbalance: "n: at most {n:0} /min, for the unbalance of overhanging work"

finding:
  hold_unsafe: the clamp holds only {value:1} times this cut, and {limit} is needed; lighten the cut, or hold a longer or a larger surface
  bends: "{what} gives {value:3} mm on the diameter under this cut, and {limit:3} mm is allowed; support it, or take spring passes and measure"
  too_fast_for_clamp: "{n:0} /min is too fast here: {reason}"
  jaws_distort: even the lightest grip on Ø{d} presses the thin wall {lobes:3} mm out of round, and {most:3} mm is allowed; hold it by its faces or on a full mandrel
  spindle_too_narrow: Ø{d} is taken through the chuck of {name}, which passes Ø{bore}; check that it goes in
  roughed_after_finishing: this roughing comes after {of} is finished, over a wall of {wall:1} mm, and may take it out of round; rough first
  stock_may_not_clean: the least stock is {least:2} mm and the turned surface may run out by {runout:2} mm here, so it may not clean up
  fit_in_two_cuts: "{of} is finished in two set-ups, which leaves a step in the fit; finish it in one"
  face_too_rough: the {face} needs Ra {ra}, and the route leaves Ra {held:1}
  size_spoilt: "{of} is finished before {by}, which moves it by more than its tolerance; keep stock and finish it afterwards"
  tolerance_not_held: the route gives {expected:3} mm for {name}; see the sum with --explain, and set up to suit
  fits_not_true: "{of} may run out by {expected:3} mm to {datums}, where such fits are usually kept within {usual:3} mm; state a run-out if that will do"
  centre_not_allowed: this centre hole would stay in the {face}, where the drawing allows none; leave a false centre and cut it off
  tap_no_overrun: the hole ends with the thread {thread}, so the last {lead} mm are cut only by the tap's lead; deepen the hole, or accept the shorter thread
  groove_too_smooth: a blade leaves Ra {best} at best, and Ra {ra} is asked; add polishing
  raw_not_stock: "{of} is to stay as delivered, and {blank} does not have that size; state a stock that has"
  raw_out_of_limits: "{of} stays as delivered, and {blank} is not sure to hold its limits"
  bar_does_not_meet: "{blank} does not meet {of} and leaves nothing to take off; state a larger or a more exact bar"
  stock_needs_size: no {kind} is stocked for this part; state its size
  not_balanced: "the route does not balance the part; add an operation with a `balance` step, or give a free-text step `of: balance`"
  needs_offset: "an eccentric is cut with the work set off its axis; give the clamp `offset: {offset}`"
  not_centreless: z {z0} to {z1} is not a cylinder that carries the part on the blade; grind it between centres or in a chuck
  no_room_to_shape: a shaper needs {room} mm of air beyond {feature}, down to Ø{root:1}; add a groove there
  not_planned: "'{text}' on {of} is not planned: it is printed and inspected, with no tool, time or cost"
  not_a_bevel: "'{value}' is not a chamfer; write it like 1, 1x45° or 2x15°, with an angle from {low}° to {high}° to the axis"
  radius_no_corner: there is no corner or edge to round at that end of the section
  radii_too_long: the radii take {size} mm of a section that is {length} mm long
  end_taken: "{first} and {second} are both at the {side} end; name the end of each, like {left: 1}"
  sphere_not_at_end: a ball lies on a free end; for one in the middle, use d, d_end and arc
  sphere_too_long: a ball of Ø{d} must be shorter than that to join the part, and this section is {length} long
  arc_too_small: R{radius} does not span this section without an overhang; it needs at least R{least}
  hex_diameter: a hexagon of {across} has corners of Ø{corners}, and d is {d}; leave d out
  not_a_knurl: "'{value}' is not a knurl of DIN 82; write a form ({forms}) and a pitch, like RGE 0.8"
  knurl_pitch: the pitch in '{value}' is not one of {pitches}
  not_an_undercut: "'{value}' is not an undercut; write it like DIN 509 E0.6x0.3 or DIN 509 F, and any other as a groove"
  undercut_size: DIN 509 has no {value}; it has {sizes}
  undercut_no_shoulder: an undercut lies at a shoulder, and nothing beside this section stands higher
  undercut_too_wide: the undercuts take {width} mm of a section that is {length} mm long
  groove_needs: "a groove needs `{name}`, unless it is `circlip: yes`"
  no_circlip: "{standard} has no circlip for Ø{d}; state the groove's width and d"
  groove_closes: flanks of {angle}° meet before the bottom; the groove must be {needed} wide at the top
  not_a_belt: "'{value}' is not a belt section; choose from {sections}"
  pulley_rim: "{section} grooves on Ø{pitch_d} have a rim of Ø{rim}, and d is {d}"
  pulley_narrow: "{count} grooves {section} need a rim {needed} mm wide"
  pulley_small: a belt {section} is meant for pulleys from Ø{least}
  face_groove_order: "`inner` (Ø{inner}) must be smaller than `outer` (Ø{outer})"
  face_groove_off_face: Ø{inner} to Ø{outer} does not lie within one face, seen from the {side}
  face_groove_too_deep: the groove is {depth} deep in {metal} mm of metal
  face_grooves_meet: this face groove runs into the one on line {line}
  not_a_spline: "'{value}' is not a spline; write it like 6x26x30, DIN 5480 W30x2x13x8f or DIN 5480 N30x2x13x9H"
  no_such_spline: ISO 14 has no {value}; did you mean {near}?
  spline_teeth: the sizes in {value} do not go together; that diameter and module take about {teeth} teeth
  spline_side: "here the spline's letter is {right}: W is a shaft, and N a hub"
  spline_tip: "{spline} has its tips on Ø{tip}, and d is {d}"
  not_a_chain: "'{value}' is not a roller chain of ISO 606 that we know; write it like 08B-1 or 10B-2"
  sprocket_teeth: a sprocket has {low} to {high} teeth
  sprocket_tip: this chain and number of teeth have tips of Ø{low} to Ø{high}, and d is {d}
  sprocket_wide: the chain {chain} does not go over teeth this wide; they are usually {usual} mm
  span_disagrees: the span {stated} is not one of this gear; over {k} teeth it is {span:3}
  eccentric_off_axis: a bore of Ø{d} that is off by {offset} misses the axis; state it under `holes`
  mouth_too_narrow: Ø{d} at the mouth is no wider than the hole, Ø{hole}
  counterbore_too_deep: the counterbore is {depth} deep in a hole of {metal} mm
  not_a_taper: "'{value}' is not a taper; write it like Morse 4 or '1:10'"
  taper_disagrees: a taper of {taper} falls by {right} over this length, and d and d_end differ by {drop}; leave d_end out
  small_end_alone: "`small_end` belongs to a `taper`"
  not_a_centre: "'{value}' is not a centre hole; write none, DIN 332-D M10, or A, B or R with one of {sizes}"
  centre_does_not_fit: the centre hole {label} has no room in the {side} end
  not_a_form_tolerance: "'{value}' is not a tolerance with its datum; write it like 0.02, 0.02 A or 0.02 A-B"
  not_a_datum: a datum is one letter, and not '{value}'
  no_such_datum: "no section has `datum: {letter}`; {hint}"
  no_ring_face: "`{key}` needs an end face or a shoulder, and this section has none there"
  not_a_balance: "'{value}' is not a balance grade; write one of {grades}, with the speed after it if you like"
  slots_meet: "{count} slots {width} wide and {depth} deep leave no metal between them on Ø{d}; make them fewer or smaller"
  bar_not_passed: a fed bar of Ø{d} does not pass the spindle of {name}, which takes Ø{bore}; saw each blank, or take another lathe
  fed_not_parted: a piece made from the fed bar must be parted off in its first operation; add `part_off` there, or leave out `pieces`
  no_driven_tools: "{name} has no driven tools for Ø{d}; give this an operation of its own"
  drill_meets_jaws: the drill comes out on the circle Ø{d}, where the jaws or the bar are; drill in another set-up
  length_not_held: a parting blade does not hold the length {size}; face that end afterwards
  neck_too_thin: the cut on Ø{d} is driven through a neck of Ø{neck}, which may twist off; cut the neck last
  mandrel_seat_poor: the mandrel bears on only {length} mm of Ø{d}, or on a sharp edge; hold the work by its outside
  holder_meets_wall: the tool must go {depth} mm down a narrow gap, and reaches {reach} mm; turn the wall beside it down first, or cut this from the other end
  needs_contouring: "{name} does not follow a curve such as {form}; turn it on a CNC lathe, or with an attachment"
  overhang_long: the work stands {free} mm out of a grip of {length} mm, and may tip out of the jaws; use a steady rest or the tailstock
  too_large_to_part_off: a piece of {length} mm and {mass:1} kg would whip or fall as the blade breaks through; saw it off
  left_bare: "{of} stays as the bar comes, and has no room for the layer, so it is left bare; state a larger bar, or agree that its limits hold before coating"
  runs_out_at_jaws: the tool has no room to leave {feature} before the jaws; hold the work further back, or between centres
  drill_meets_inner_jaws: the drill comes out in Ø{d}, where the jaws are; hold the work by its outside
  flats_not_at_the_end: the driven tools of {name} mill flats only at the free end; give these an operation of their own

place:
  slots: the slots reaching Ø{d}

web:
  feature:
    slots: Slots
  field:
    slots:
      count: Number
      width: Width
      depth: Depth

norm:
  or_cut: or one piece of {length} mm, cut to length by the stockist
