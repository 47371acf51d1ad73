finding:
  weld_speed_order: '`speed_cm_min` is a range; write the lower speed first'
  component_shape: the component `{id}` needs exactly one of `profile`, `plate`, `section` and `file`
  component_key: '`{name}` does not go with `{kind}`; remove it, or describe the component by `profile`'
  rib_place: to place the plate `{id}` as a set of ribs, give one `at` and `from_diameter` in its `plate`; otherwise give
    neither
  component_places: '`{name}` has {count} values, but the quantity is {quantity}; give one for each piece, such as [0,
    300]'
  fillet_throat: 'a fillet weld needs its throat or its leg, such as `a: 4` or `z: 6`; for a butt weld give `joint`'
  weld_key: '`{name}` does not apply to the joint {joint}; remove it'
  butt_joins_two: a butt weld joins two components; write one weld for each pair
  weld_round_or_straight: a weld has a `diameter` or a `length`, not both
  weld_count: '`count` goes with a stated `diameter` or `length`; without them the seams are counted where the components
    touch'
  groove_angle: the angle {angle}° does not suit this joint; V and X take 5° to 120°, ½V and K 5° to 70°, and I takes
    none
  weld_too_hot: '`{name}` {value} °C is too hot for welding; give at most {limit} °C'
  include_outside: '`{name}` lies outside the shop folder; put the component''s file into it'
  include_missing: there is no part file `{name}`; give its path from the folder of this file
  include_cycle: 'part files include each other: {files}; a weldment cannot be its own component'
  include_limit: too many included files; the limits are {deepest} levels and {most} files
  no_such_component: there is no component `{id}`; {hint}
  weld_no_component: the weld names `{id}`, which is not among the components; {hint}
  weld_to_itself: the weld joins `{id}` to itself; name two components, or give `length` for a lengthwise seam
  component_not_welded: no weld or chain of welds joins `{id}` to `{first}`; add its weld, or remove the component
  weldment_stock: a weldment has no blank of its own; give `stock` in each component
  weldment_treatment: a whole weldment takes `stress_relieve` or `normalize`; put `{process}` on a component, or add it
    under `extra`
  relief_contradiction: '`stress_relief` is off, but `heat_treatment` lists stress_relieve; keep one'
  no_such_process: there is no welding process `{process}`; the catalog has {known}
  component_not_round: '`{name}` is only for a round component; remove it from `{id}`, and state the size of its welds'
  machining_unplaced: '`{id}` is turned after welding, so it needs its place on the weldment''s axis; give it `at`. Without
    it, only its bores, faces and holes are machined'
  machining_not_round: '`{id}` is finished in its own file; describe it here as a `plate` or a `profile`, or write the
    work under `extra`'
  no_such_surface: '`{id}` has no surface `{name}`; {hint}'
  route_in_own_file: '`{id}` is planned from its own file; write its operations there'
  plate_stock: the `stock` of the plate `{id}` does not give its sizes; state only `kind` (plate or flat) and `supplier`,
    and `thickness` where a face is milled
  treated_before_cut: the teeth of `{id}` are cut after welding, but a component is hardened before it; add the hardening
    under `extra`
  components_collide: '`{first}` and `{second}` both fill z {z:1}, Ø{d:1} before welding; check `at`, and the stock left
    for machining'
  piece_loose: the piece `{id}` touches nothing; check its `at`
  weld_no_contact: 'weld {id}: `{first}` and `{second}` are nowhere within {gap} mm of each other; check `at`, or state
    the weld''s `diameter` or `length`'
  weld_needs_size: weld {id} needs its `diameter` or `length`, since `{first}` and `{second}` are not both placed by `at`
  weld_no_corner: 'weld {id}: `{first}` and `{second}` leave no open corner for a fillet; set one back, or use a butt
    joint'
  weld_no_corner_there: 'weld {id}: `{first}` and `{second}` leave no open corner on the side `{side}`; remove `side`,
    or name another'
  weld_out_of_reach: weld {id} is welded from inside Ø{d}, {depth} mm from the nearest opening, where a torch does not
    reach; weld it from outside only
  fillet_no_room: 'weld {id}: a{a} has legs of {leg:1} mm, but the corner at Ø{d} offers {room:1} mm; use a smaller throat'
  fillet_too_large: 'weld {id}: a{a} is large for {thickness} mm of metal; a{largest:1} is as strong as the part'
  no_filler: 'weld {id}: the catalog has no filler of process {process} for {steels}; use {others}, or add one'
  no_process: 'weld {id}: the catalog has no process for {steels}; add one under `weld_processes`'
  process_unfit: 'weld {id} cannot be made: {reasons}; choose another `process` or `position`'
  process_doubtful: 'weld {id}: {reason}'
  weld_too_deep: weld {id} is {thickness} mm deep, but its thicker part has {limit} mm; correct `thickness`
  joint_thickness: 'weld {id}: the joint {joint} is meant for {low} to {high} mm, not {thickness} mm; choose another `joint`'
  too_many_runs: weld {id} would take {count} runs, over {limit}; check its size, or use a process that deposits more
  root_face: 'weld {id}: a root face of {face} mm leaves no bevel in {thickness} mm; make it smaller'
  preheat_low: 'weld {id}: the stated preheat {stated} °C is below the computed {computed} °C, and risks cold cracks'
  interpass_low: 'weld {id}: the highest interpass temperature {interpass} °C must lie above the preheat {preheat} °C'
  test_not_magnetic: weld {id} is austenitic, so MT finds nothing in it; use PT
  test_ut_doubtful: 'weld {id}: UT is meant for ferritic butt welds from {least} mm; use RT or a surface test'
  weld_on_treated: '`{id}` is treated all over ({process}) and then welded, which may crack it; keep the weld''s place
    soft with `only`'
  relief_waived: stress relief is switched off, although {reason}
  relief_austenitic: stress relief sensitises {material} to corrosion; leave it out
  relief_softens: 'stress relief at {t} °C would soften the hardened `{id}`; harden it afterwards under `extra`, or set
    `stress_relief: no`'
  relief_not_planned: 'the weldment is not stress relieved; add `stress_relief: yes`, or remove this step'
  relief_before_welding: stress relief comes before the welds {ids}; move it after them
  relief_missing: 'the route has no stress relief, although {reason}; add it, or set `stress_relief: no`'
  ndt_before_relief: weld {id} is tested before stress relief; this does not count as its final test
  fit_before_welding: '{size} of `{id}` is finished before welding, which will distort it; machine it after welding (`machining`)'
  no_such_weld: there is no weld `{id}`; the welds are {known}
  no_bevel: weld {id} has no bevel; remove this step
  no_preheat_stated: weld {id} needs no preheat, so this step is left out; state `preheat_c` in the weld to keep it
  weld_stage_twice: 'weld {id}: {stage} is in the route twice; remove one'
  weld_stage_order: 'weld {id}: {stage} needs {earlier} before it'
  weld_stage_missing: 'weld {id}: {stage} is missing from the route'
  weld_cold: weld {id} needs {t} °C; put a `preheat` step before this one in the same operation
  not_equipped: '{machine} is equipped for {known}, not for process {process}'
  step_of_component: '`{step}` is done to a component before welding; give its operation `component`'
  made_after_fitting: '`{id}` is worked on alone after it has been fitted; move the operation up'
  not_machined_later: '`{id}` is not machined after welding; list it under `machining`, or name one of {known}'
  machined_before_welding: this is machined before the welds {ids}, which will distort it
  machined_before_relief: this is machined before stress relief, which will distort it
  component_in_the_way: the tool does not reach this surface of `{id}` from the {side} end, because `{other}` is in the
    way; machine it before welding
  grip_too_small: jaws on Ø{d} cannot drive a weldment of Ø{largest}; hold it by a larger diameter, or support it
  cuts_into_weld: this cut on `{id}` goes into the fillet {weld}; end the machined section short of the weld, finish the
    surface before welding, or allow for the loss in `a`
  weld_shut_in: weld {id} at Ø{d} lies in a closed space, where a torch does not reach; weld it before the space is closed,
    or from the open side only
  plate_not_rolled: '{id} is ordered from plate {thickness} thick, which is not stocked, and the route does not machine it
    to size; the nearest plates are {nearest}. Change the thickness, or state `stock.thickness` if you have such plate'
  no_steady_seat: 'the steady rest finds no plain stretch {width} mm wide that is clear of welds, grooves and shoulders;
    give the work centres, or a band for the steady rest'
  steady_in_the_way: the tool or the wheel would meet the steady rest at z {z:0}; cut this between centres, or in another set-up
  seat_in_weld: the seat for the centre would be cut into the weld {weld}; centre the solid part before welding
  weld_quenched: 'weld {id} cools in t8/5 = {t:1} s, far under {limit} s, and may harden the steel beside it;
    {remedy}, or prove the hardness by a test'
  datum_out_of_reach: 'a dial cannot reach the datum {letters} from the free end, so what is cut here is only as true to it as
    the jaws hold; turn a band to dial in by with that datum, or bore both ends in one set-up on a boring mill'
  place_unknown: the place of {ids} is not stated, so check that jaws and tools stay clear in the machining after welding;
    the work is taken to sweep Ø{d:0}
  machining_of_ribs: the ribs `{id}` are not machined after welding; remove `at` and `from_diameter` to treat them as
    loose plates
  throat_or_leg: a fillet is given by its throat `a` or its leg `z`, not both
  not_a_test: '`{value}` is not a test; use {known}, with an extent up to 100 if you wish, such as MT 20 %'
  not_a_pressure: '`{value}` is not a test pressure; write a number and one of {units}, such as 24 MPa'
  section_unknown: '`{value}` is not a section that we know; write it like TR 4HR 60x60x3, TR OBD 80x40x4, TR KR 60.3x4,
    L 50x50x5, UPN 160, PLO 50x8 or KR 20'
  mitre_angle: a mitre of {angle}° cannot be sawn; give the angle off square, from 0 to 60
  mitres_meet: the two mitres meet within the length {length}; `length` is that of the longest edge
  section_holes_plain: a section takes plain, fitted and threaded holes at coordinates or in a row; write other work under
    `extra`
  section_hole_x: a hole in a section needs `x`, its distance from the left end
  section_hole_place: the hole Ø{d} at x {x} does not lie within the section, which is {length} long and {height} wide
  seam_assumed: weld {id} states no length or diameter; it is taken to run all round the slimmer part, {count} × {size}
    mm
  filler_weak: 'weld {id}: {filler} yields at {strength} MPa, under the {needed} MPa of {material}; the designer must
    allow for the weaker weld'
  filler_alloy: 'weld {id}: {filler} does not resist corrosion and cracking as this joint of {material} needs; use a filler
    of type {alloy}L'
  preheat_capped: 'weld {id}: the working gives {computed} °C, which would soften {material}; {t} °C is prescribed, so
    keep hydrogen low or use an austenitic filler'
  interpass_softens: 'weld {id}: {t} °C between runs softens {material}; keep to {limit} °C'
  stage_before_welding: '{stage} comes before the welds {ids}; move it after them'
  stage_missing: the route lacks {stage}; add a step `{step}`
  tested_after_coating: the pressure test comes after the coating, which may hide a leak
  pressure_yields: the test pressure stresses the wall of `{id}` to {stress:0} MPa, over its yield strength of {limit:0}
    MPa; check the pressure and the wall
  vent_added: the route drills vent holes Ø{d} in {ids}, since a closed space would burst when heated; have the designer
    agree
  opening_added: '`{wall}` has no hole under `{port}`, so the route makes one of Ø{d}; put it on the drawing'
  nothing_to_restore: '`{id}` has no thread or honed bore that is finished before welding'
  bevel_other_end: the bevel of weld {id} is not at the {side} end; turn it in the other set-up
  no_clearance: 'weld {id}: both parts are Ø{d}, and will not go together; give one {clearance} mm of clearance'
  does_not_go_on: '`{ring}` with its bore of Ø{bore} does not pass over Ø{d} of `{shaft}` from either end; leave less
    `allowance` there, or change the sizes'
  bore_from_other_end: '{of} is not reached in this set-up; turn the weldment over with `side`'
  step_not_for: the step `{step}` is not one for a component like `{id}`
  overall_unknown: the weldment has no overall size, so its machine is chosen for the largest component alone ({sizes} mm);
    state its length, width and height
  relief_left_out: stress relief is left out, although {reason}, since the furnace would spoil `{id}`; state `stress_relief`
    to settle it
  no_arbor_seat: an arbor needs a finished bore right through the weldment, with a seat at each end
  bore_too_far: the tool would reach {depth:0} mm through `{other}` to Ø{d} of `{id}`; cut it from the other end
