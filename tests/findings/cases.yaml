# Each row is a part that provokes one finding: `code at key`, where the key stands on the line that it points at.
# A part is C45 unless it says otherwise. `shop` changes entries of the catalogs for that row; null switches one off.
parts:
  - &pin {profile: [{d: 30, l: 40}]}
  - &stepped {profile: [{d: 40, l: 30}, {d: 30, l: 20}]}
  - &disc {profile: [{d: 100, l: 20}]}
  - &bush {profile: [{d: 70, l: 40}], bore: [{d: 40H7, l: 40}]}
  - &hub {profile: [{d: 70, l: 40}], bore: [{d: 40, l: 40, keyway: {width: 12P9}}]}
  - &journal {profile: [{d: 30k6, l: 40, ra: 0.8}, {d: 40, l: 30}]}
  - &stud {profile: [{d: 40, l: 30}, {thread: M20, l: 30}]}
  - &rod {profile: [{d: 30, l: 900}]}
  - &gear {profile: [{d: 90, l: 20, gear: {module: 2, teeth: 43, helix: 0}}], bore: [{d: 40H7, l: 20}]}
  - &block {block: {length: 100, width: 60, height: 30}}
  - &plates
    material: S235JR
    components:
      - {id: a, plate: {length: 200, width: 100, thickness: 10}}
      - {id: b, plate: {length: 200, width: 100, thickness: 10}}
    welds: [{joins: [a, b], length: 200, a: 5}]
  - &flanged
    material: S235JR
    components:
      - {id: hub, at: 0, profile: [{d: 60, l: 80}], bore: [{d: 30H8, l: 80}]}
      - {id: disc, at: 30, profile: [{d: 160, l: 15}], bore: [{d: 60, l: 15}]}
    welds: [{joins: [disc, hub], a: 5}]
    machining: [{component: hub, of: inner}]
operations:
  - &saw {kind: saw, steps: [{kind: saw}]}
  - &fit {kind: fit, steps: [{kind: fit, of: S1}, {kind: tack, of: S1}]}
  - &weld {kind: weld, steps: [{kind: weld, of: S1}]}
  - &hyundai {kind: turn, machine: hyundai}
  - &lathe {kind: turn, machine: centre-lathe}
  - &mill {kind: mill, machine: machining-centre}
  - &centred_right {kind: turn, clamp: {method: chuck, side: right}, steps: [{kind: face}, {kind: centre_drill}]}
  - &centred_left {kind: turn, clamp: {method: chuck, side: left}, steps: [{kind: face}, {kind: centre_drill}]}

error:
  # Callouts of a section
  arc_too_small at arc: {profile: [{d: 40, d_end: 20, l: 20, arc: 5}]}
  eccentric_off_axis at eccentric: {profile: [{d: 60, l: 20}], bore: [{d: 10, l: 20, eccentric: 6}]}
  flats_outside at at: {profile: [{d: 30, l: 40, flats: {across: 24, length: 20, at: 30}}]}
  flats_too_long at length: {profile: [{d: 30, l: 40, flats: {across: 24, length: 50}}]}
  groove_closes at angle: {profile: [{d: 30, l: 40, grooves: [{at: 10, width: 2, d: 20, angle: 90}]}]}
  groove_needs at at: {profile: [{d: 30, l: 40, grooves: [{at: 10, width: 2}]}]}
  hex_diameter at d: {profile: [{d: 40, hex: 24, l: 20}]}
  keyway_outside at at: {profile: [{d: 30, l: 40, keyway: {width: 8P9, length: 20, at: 30}}]}
  keyway_too_long at length: {profile: [{d: 30, l: 40, keyway: {width: 8P9, length: 50}}]}
  knurl_pitch at knurl: {profile: [{d: 30, l: 40, knurl: RGE 0.7}]}
  no_circlip at circlip: {profile: [{d: 31.3, l: 40, grooves: [{at: 10, circlip: yes}]}]}
  no_core at knurl: {profile: [{d: 5, l: 10, knurl: RGE 1.6}]}
  no_such_spline at spline: {profile: [{l: 40, spline: 6x26x31}]}
  not_a_belt at section: {profile: [{l: 40, v_grooves: {section: SPQ, pitch_d: 100}}]}
  not_a_bevel at chamfer: {profile: [{d: 30, l: 40, chamfer: 1x90°}]}
  not_a_chain at chain: {profile: [{l: 7, sprocket: {chain: 09B-1, teeth: 19}}]}
  not_a_datum at datum: {profile: [{d: 30, l: 40, datum: AB}]}
  not_a_form_tolerance at runout: {profile: [{d: 30, l: 40, runout: small}]}
  not_a_knurl at knurl: {profile: [{d: 30, l: 40, knurl: RXX 1}]}
  not_a_spline at spline: {profile: [{l: 40, spline: 6x26}]}
  not_a_taper at taper: {profile: [{l: 40, taper: Morse 9}]}
  not_an_undercut at undercut: {profile: [{d: 40, l: 30}, {d: 30, l: 20, undercut: DIN 509 X}]}
  pulley_narrow at l: {profile: [{l: 20, v_grooves: {section: SPA, count: 3, pitch_d: 100}}]}
  pulley_rim at d: {profile: [{d: 120, l: 40, v_grooves: {section: SPA, pitch_d: 100}}]}
  radii_too_long at radius: {profile: [{d: 30, l: 6, radius: 4}]}
  radius_no_corner at radius: {profile: [{d: 30, l: 10}, {d: 30h9, l: 20, radius: {left: 2}}]}
  slots_meet at count: {profile: [{d: 30, l: 10, slots: {count: 12, width: 8, depth: 3}}]}
  span_disagrees at span: {profile: [{l: 20, gear: {module: 2, teeth: 43, span: 30}}]}
  sphere_not_at_end at sphere: {profile: [{d: 10, l: 10}, {sphere: 25, l: 20}, {d: 10, l: 10}]}
  sphere_too_long at sphere: {profile: [{d: 10, l: 10}, {sphere: 25, l: 30}]}
  spline_side at spline: {profile: [{l: 40, spline: DIN 5480 N30x2x13x9H}]}
  spline_teeth at spline: {profile: [{l: 40, spline: DIN 5480 W30x2x20x8f}]}
  spline_tip at d: {profile: [{d: 34, l: 40, spline: 6x26x30}]}
  sprocket_teeth at teeth: {profile: [{l: 7, sprocket: {chain: 08B-1, teeth: 3}}]}
  sprocket_tip at d: {profile: [{d: 120, l: 7, sprocket: {chain: 08B-1, teeth: 19}}]}
  sprocket_wide at l: {profile: [{l: 12, sprocket: {chain: 08B-1, teeth: 19}}]}
  undercut_no_shoulder at undercut: {profile: [{d: 30, l: 40, undercut: DIN 509 E}]}
  undercut_size at undercut: {profile: [{d: 40, l: 30}, {d: 30, l: 20, undercut: E0.7x0.3}]}
  undercut_too_wide at undercut: {profile: [{d: 40, l: 30}, {d: 30, l: 2, undercut: E0.6x0.3}]}

  # Callouts of the whole part
  centre_does_not_fit at centres: {profile: [{d: 8, l: 40}], centres: A6.3}
  counterbore_too_deep at depth: {<<: *disc, holes: [{count: 4, d: 9, pitch_circle: 70, counterbore: {d: 15, depth: 20}}]}
  face_groove_off_face at side: {<<: *disc, face_grooves: [{side: left, inner: 90, outer: 110, depth: 2}]}
  face_groove_order at inner: {<<: *disc, face_grooves: [{side: left, inner: 60, outer: 50, depth: 2}]}
  face_groove_too_deep at depth: {<<: *disc, face_grooves: [{side: left, inner: 50, outer: 60, depth: 20}]}
  face_grooves_meet at side: {<<: *disc, face_grooves: [{side: left, inner: 50, outer: 60, depth: 12}, {side: right, inner: 55, outer: 70, depth: 12}]}
  holes_through_inner_wall at pitch_circle: {<<: *bush, holes: [{count: 4, d: 8, pitch_circle: 44}]}
  holes_through_outer_wall at pitch_circle: {<<: *bush, holes: [{count: 4, d: 8, pitch_circle: 66}]}
  mouth_too_narrow at countersink: {<<: *disc, holes: [{count: 4, d: 9, pitch_circle: 70, countersink: 8}]}
  not_a_balance at balance: {<<: *disc, balance: G6}
  not_a_centre at centres: {<<: *pin, centres: A3}
  not_a_general_tolerance at general_tolerance: {<<: *pin, general_tolerance: ISO 2768-x}
  t_slots_in_hirth at inner: {profile: [{d: 100, l: 40}], t_slots: {count: 2, width: 8, inner: 30}, hirth: {teeth: 24, outer: 100, inner: 70}}

  # Names that the shop does not have
  extra_has_no_place at after: {<<: *pin, extra: [{after: hob, steps: [Wash]}]}
  machine_not_for at machines: {<<: *pin, machines: {turn: knuth}}
  no_workplace at kind: {<<: *gear, shop: {machines: {ofa32: null, large-hobber: null}}, operations: [*saw, {kind: hob, steps: [{kind: hob}]}]}
  unknown_machine at machines: {<<: *pin, machines: {turn: hyundia}}
  unknown_operation at kind: {<<: *pin, operations: [{kind: sow}]}
  unknown_step at kind: {<<: *pin, operations: [{kind: saw, steps: [{kind: sow}]}]}
  unknown_supplier at supplier: {<<: *disc, stock: {supplier: lazer}}
  unknown_tool at tool: {<<: *pin, operations: [{kind: saw, steps: [{kind: saw, tool: knife}]}]}

  # Stock
  bar_does_not_meet at d: {profile: [{d: 30h6, l: 40}], stock: KR 30h9, operations: [*saw]}
  left_raw at operations: {profile: [{d: 30, l: 40, ra: 1.6}], stock: {diameter: 30}, operations: [*saw]}
  raw_not_stock at machined: {profile: [{d: 30, l: 40, machined: no}], stock: {diameter: 40}}
  stock_needs_size at kind: {<<: *pin, stock: {kind: honed_tube}}

  # Limits of a machine
  bore_too_large at d: {profile: [{d: 200, l: 30}], bore: [{d: 160H6, l: 30, ra: 0.4}], machines: {grind_bore: oig150}}
  bore_too_small at kind: {profile: [{d: 30, l: 10}], bore: [{d: 5H6, l: 10}], operations: [*saw, {<<: *hyundai, steps: [{kind: drill, d: 4.8}]}, {kind: grind_bore, machine: oig150, steps: [{kind: grind_bore, of: bore.1}]}]}
  chuck_too_small at kind: {profile: [{d: 230, l: 60}], operations: [*saw, {<<: *hyundai, steps: [{kind: face}]}]}
  drill_too_large at count: {profile: [{d: 200, l: 20}], holes: [{count: 2, d: 40, pitch_circle: 120}], machines: {drill: drill-press}}
  face_too_wide at d: {<<: *gear, shop: {machines: {ofa32: {max_face: 15}}}, machines: {hob: ofa32}}
  helix_too_steep at l: {profile: [{l: 20, gear: {module: 2, teeth: 30, helix: 50}}], bore: [{d: 40H7, l: 20}], machines: {hob: ofa32}}
  module_too_large at l: {profile: [{l: 60, gear: {module: 12, teeth: 17}}], bore: [{d: 60H7, l: 60}], machines: {hob: ofa32}}
  module_too_small at d: {<<: *gear, shop: {machines: {ofa32: {min_module: 3}}}, machines: {hob: ofa32}}
  no_machine at kind: {profile: [{d: 30, l: 2500}], shop: {machines: {large-centre-lathe: null}}, operations: [*saw, {kind: turn, steps: [{kind: face}]}]}
  over_cutting_speed at kind: {<<: *pin, operations: [{kind: saw, steps: [{kind: saw, vc: 300}]}]}
  over_force at kind: {<<: *hub, shop: {machines: {urpe: {max_force_n: 1000}}}, operations: [*saw, {<<: *hyundai, steps: [{kind: drill, d: 40}]}, {kind: broach, steps: [{kind: broach}]}]}
  over_infeed at kind: {<<: *journal, operations: [*saw, {kind: grind, machine: knuth, clamp: {method: chuck, side: left}, steps: [{kind: grind, of: profile.1, to: 10, f: 1}]}]}
  over_slide at kind: {<<: *stud, operations: [*saw, {<<: *lathe, steps: [{kind: face}, {kind: turn, of: profile.2}, {kind: thread, n: 500}]}]}
  over_speed at text: {<<: *pin, operations: [{<<: *hyundai, steps: [{text: Polish, n: 9000}]}]}
  over_torque at kind: {profile: [{d: 190, l: 80}], operations: [*saw, {<<: *hyundai, steps: [{kind: turn, d: 194, from: 60, to: 80, vc: 60, f: 0.45, ap: 3}]}]}
  over_travel at d: {profile: [{d: 100, l: 200}], bore: [{d: 60H6, l: 200, ra: 0.4}], machines: {grind_bore: oig150}}
  too_broad at block: {block: {length: 400, width: 350, height: 30}, machines: {mill: tos-f2v}}
  too_fast at kind: {<<: *disc, shop: {machines: {hyundai: {min_rpm: 3000}}}, operations: [*saw, {<<: *hyundai, steps: [{kind: face}]}]}
  too_heavy at machine: {profile: [{d: 200, l: 500}], operations: [*saw, {<<: *hyundai, steps: [{kind: face}]}]}
  too_high at kind: {block: {length: 100, width: 100, height: 400}, operations: [{kind: mill, machine: tos-f2v, clamp: {method: vise, face: top}, steps: [{kind: mill_face}]}]}
  tool_too_large at d: {<<: *gear, shop: {machines: {ofa32: {max_tool_diameter: 30}}}, machines: {hob: ofa32}}

  # Tools
  blade_too_wide at kind: {profile: [{d: 30, l: 40, grooves: [{at: 35, width: 2, d: 26}]}], operations: [*saw, {<<: *hyundai, steps: [{kind: groove, d: 26, from: 35, to: 37, size: 3}]}]}
  feed_not_lead at f: {<<: *stud, operations: [*saw, {<<: *hyundai, steps: [{kind: face}, {kind: turn, of: profile.2}, {kind: thread, f: 2}]}]}
  no_tool at kind: {<<: *pin, shop: {tools: {saw-band: null, saw-band-fine: null}}, operations: [*saw]}
  no_tool_size at kind: {<<: *disc, operations: [*saw, {<<: *hyundai, steps: [{kind: drill, d: 12.345}]}]}
  size_too_large at size: {<<: *journal, operations: [*saw, {kind: grind, machine: knuth, steps: [{kind: grind, of: profile.1, size: 2000}]}]}

  # Holding
  bore_cannot_drive at kind: {profile: [{d: 200, l: 30}], bore: [{d: 32, l: 30}], operations: [*saw, {<<: *hyundai, steps: [{kind: drill, d: 32}]}, {<<: *hyundai, clamp: chuck_bore}]}
  bore_too_small_to_clamp at kind: {profile: [{d: 40, l: 30}], bore: [{d: 20, l: 30}], operations: [*saw, {<<: *hyundai, steps: [{kind: drill, d: 20}]}, {<<: *hyundai, clamp: chuck_bore}]}
  clamp_blocked at method: {profile: [{d: 100, l: 10}, {d: 60, l: 50}], operations: [*saw, {<<: *hyundai, steps: [{kind: turn, d: 60, from: 10, to: 62}]}, {<<: *hyundai, clamp: {method: chuck, d: 60, side: right}}]}
  end_not_free at kind: {<<: *pin, operations: [*saw, *centred_right, {<<: *hyundai, clamp: chuck_tailstock, steps: [{kind: drill, d: 10}]}]}
  face_too_small_to_drive at kind: {profile: [{d: 8, l: 60}], operations: [*saw, {<<: *hyundai, clamp: centres}]}
  needs_offset at kind: {profile: [{d: 40, l: 40}, {d: 20, l: 20, eccentric: 3}], operations: [*saw, {<<: *lathe, steps: [{kind: turn_eccentric}]}]}
  needs_steady at steady: {<<: *rod, operations: [*saw, {<<: *lathe, clamp: {method: centres, steady: no}}]}
  no_mandrel_seat at kind: {<<: *pin, operations: [*saw, {<<: *hyundai, clamp: mandrel}]}
  no_room_for_centre at size: {profile: [{d: 8, l: 30}], operations: [*saw, {<<: *hyundai, steps: [{kind: face}, {kind: centre_drill, size: 6.3}]}]}
  no_steady at method: {profile: [{d: 20, l: 500}], operations: [*saw, {<<: *hyundai, clamp: {method: centres, steady: yes}}]}
  no_tailstock at kind: {profile: [{d: 300, l: 100}], operations: [{kind: turn, machine: skl12, clamp: chuck_tailstock}]}
  nothing_to_clamp at kind: {<<: *pin, operations: [*saw, {<<: *hyundai, clamp: chuck_bore}]}
  parting_needs_chuck at kind: {<<: *pin, operations: [*saw, {<<: *hyundai, clamp: centres, steps: [{kind: part_off}]}]}
  steady_too_small at method: {<<: *rod, shop: {machines: {centre-lathe: {steady_diameter: 20}}}, operations: [*saw, {<<: *lathe, clamp: {method: centres, steady: yes}}]}
  too_long_for_a_face at kind: {profile: [{d: 30, l: 200}], bore: [{d: 12, l: 20}], operations: [*saw, {kind: grind_bore, machine: oig150, clamp: table}]}
  under_steady at kind: {<<: *rod, operations: [*saw, {<<: *lathe, clamp: {method: chuck, steady: yes}, steps: [{kind: turn, d: 32, from: 600, to: 900}]}]}

  # Steps on turned work
  after_parting at kind: {<<: *pin, stock: {diameter: 35, length: 80}, operations: [*saw, {<<: *hyundai, steps: [{kind: part_off}, {kind: face}]}]}
  broach_blocked at kind: {profile: [{d: 70, l: 40}], bore: [{d: 40, l: 30, keyway: {width: 12P9}}, {d: 30, l: 10}], operations: [*saw, {kind: broach, steps: [{kind: broach}]}]}
  coating_missing at coating: {<<: *pin, coating: Fe/Zn 8, operations: [*saw]}
  coating_unsuited at coating: {<<: *pin, coating: eloxovat}
  face_off_the_work at kind: {<<: *pin, operations: [*saw, {<<: *hyundai, steps: [{kind: face, to: 90}]}]}
  grinding_stock at kind: {<<: *journal, operations: [*saw, {kind: grind, machine: knuth, clamp: {method: chuck, side: left}, steps: [{kind: grind, of: profile.1}]}]}
  ground_after_nitriding at kind: {<<: *journal, material: 15 142, heat_treatment: [{process: nitride, depth: 0.3}], operations: [*saw, {kind: heat_treat, steps: [{kind: heat_treat}]}, {kind: grind, machine: knuth, clamp: {method: chuck, side: left}, steps: [{kind: grind, of: profile.1}]}]}
  no_room_to_run_out at kind: {profile: [{d: 40, l: 30}, {d: 16, l: 10}, {thread: M20, l: 20}], operations: [*saw, {<<: *hyundai, steps: [{kind: face}, {kind: turn, of: profile.3}, {kind: thread}]}]}
  no_room_to_shape at kind: {profile: [{l: 20, gear: {module: 2, teeth: 20}}, {d: 60, l: 20}], operations: [*saw, {kind: shape, steps: [{kind: shape}]}]}
  no_such_treatment at kind: {<<: *pin, operations: [*saw, {kind: heat_treat, steps: [{kind: heat_treat}]}]}
  not_balanced at balance: {<<: *disc, balance: G6.3, operations: [*saw]}
  not_centreless at kind: {profile: [{d: 30k6, l: 10}, {d: 40, l: 90}], operations: [*saw, {kind: grind_centreless, steps: [{kind: grind_centreless, of: profile.1}]}]}
  nothing_to_grind at kind: {profile: [{d: 30, l: 20}, {d: 30h9, l: 20}], operations: [*saw, {kind: grind, machine: knuth, steps: [{kind: grind_shoulder, of: profile.2, side: left}]}]}
  nothing_to_vouch_for at of: {<<: *pin, operations: [{steps: [{text: Cut by wire, of: keyway}]}]}
  number_order at number: {<<: *pin, operations: [{<<: *saw, number: 20}, {number: 10, steps: [Wash]}]}
  out_of_reach at d: {profile: [{d: 30, l: 60}], bore: [{d: 0.2, l: 2}]}
  outside_the_work at kind: {<<: *pin, operations: [*saw, {<<: *hyundai, steps: [{kind: turn, d: 30, from: 60, to: 80}]}]}
  sawn_face at kind: {<<: *pin, operations: [*saw, {kind: saw, steps: [{kind: saw_off, side: left, to: 0}]}]}
  seat_not_turned at kind: {profile: [{d: 30, l: 40, keyway: {width: 8P9, length: 20}}], operations: [*saw, {<<: *mill, steps: [{kind: mill_keyway}]}]}
  step_needs at kind: {<<: *pin, operations: [*saw, {<<: *hyundai, steps: [{kind: turn}]}]}

  # Blocks
  block_no_land at clamp: {<<: *block, block: {length: 100, width: 60, height: 30, corner_radius: 10}, operations: [*saw, {<<: *mill, clamp: {method: table, face: top}, steps: [{kind: mill_face}, {kind: mill_outline}]}]}
  block_no_overhang at clamp: {<<: *block, operations: [*saw, {<<: *mill, clamp: {method: vise, face: top, jaws: front}, steps: [{kind: mill_face, of: left}, {kind: mill_face, of: right}]}]}
  block_no_such_face at of: {<<: *block, operations: [*saw, {<<: *mill, clamp: {method: vise, face: top}, steps: [{kind: mill_face, of: lid}]}]}
  block_nothing_to_grip at clamp: {<<: *block, steps: [{edge: front, width: 10, depth: 27}], operations: [*saw, {<<: *mill, clamp: {method: table, face: top}, steps: [{text: Mill, of: steps.1}]}, {<<: *mill, clamp: {method: vise, face: bottom, jaws: front, grip: 8}, steps: [{kind: mill_face}]}]}
  block_one_chamfer at chamfer: {<<: *block, holes: [{x: 50, y: 30, d: 9, chamfer: 0.5, counterbore: {d: 15, depth: 9, chamfer: 0.5}}]}
  block_raw_size at stock: {<<: *block, stock: {width: 60, thickness: 35, length: 105}, faces: [{face: [top, bottom], raw: yes}]}
  block_vise_length at clamp: {block: {length: 2000, width: 60, height: 30}, operations: [*saw, {kind: mill, machine: large-boring-mill, clamp: {method: vise, face: top, jaws: front}, steps: [{kind: mill_face}]}]}
  block_wheel_no_way at of: {<<: *block, slots: [{y: 30, width: 10, depth: 5, length: 40, x: 50}], operations: [*saw, {kind: grind_flat, steps: [{kind: grind_recess, of: slots.1}]}]}

  # Weldments
  grip_too_small at method: {<<: *flanged, components: [{id: hub, at: 0, profile: [{d: 30, l: 80}], bore: [{d: 12H8, l: 80}]}, {id: disc, at: 65, profile: [{d: 240, l: 15}], bore: [{d: 30, l: 15}]}], operations: [*fit, *weld, {<<: *hyundai, clamp: {method: chuck, d: 30, side: right}, steps: [{kind: bore, component: hub, of: bore.1}]}]}
  made_after_fitting at kind: {<<: *plates, operations: [*fit, {<<: *saw, component: a}]}
  no_bevel at kind: {<<: *plates, operations: [{kind: fit, steps: [{kind: bevel, of: S1}]}]}
  no_process at joins: {<<: *plates, shop: {weld_processes: null}}
  plate_stock at stock: {<<: *plates, components: [{id: a, plate: {length: 200, width: 100, thickness: 10}, stock: {thickness: 20}}, {id: b, plate: {length: 200, width: 100, thickness: 10}}]}
  relief_before_welding at kind: {<<: *plates, stress_relief: yes, operations: [*fit, {kind: heat_treat, steps: [{kind: stress_relieve}]}]}
  relief_not_planned at kind: {<<: *plates, stress_relief: no, operations: [*fit, *weld, {kind: heat_treat, steps: [{kind: stress_relieve}]}]}
  relief_softens at process: {<<: *flanged, stress_relief: yes, machining: [], components: [{id: hub, material: C45, at: 0, profile: [{d: 60, l: 80}], heat_treatment: [{process: harden, hardness: 50 HRC}]}, {id: disc, at: 30, profile: [{d: 160, l: 15}], bore: [{d: 60, l: 15}]}]}
  route_in_own_file at component: {<<: *plates, components: [{id: a, file: bearing-plate.yaml}, {id: b, plate: {length: 200, width: 100, thickness: 10}}], operations: [{<<: *saw, component: a}]}
  step_of_component at kind: {<<: *plates, operations: [*saw]}
  treated_before_cut at only: {<<: *flanged, machining: [{component: disc, of: teeth}], components: [{id: hub, at: 0, profile: [{d: 60, l: 80}], bore: [{d: 30H8, l: 80}]}, {id: disc, material: 16MnCr5, at: 30, profile: [{d: 160, l: 15, gear: {module: 4, teeth: 38}}], bore: [{d: 60, l: 15}], heat_treatment: [{process: case_harden, depth: 0.8, hardness: 50 HRC, depth: 1, only: teeth}]}]}
  weld_free_cutting at joins: {<<: *plates, material: 11 109}
  weld_high_alloy at joins: {<<: *plates, analysis: {C: 0.1, Mn: 1, Cr: 13}}
  weld_needs_analysis at joins: {<<: *plates, shop: {materials: {s235jr: {composition: {}}}}}
  weld_needs_size at joins: {<<: *plates, welds: [{joins: [a, b], a: 5}]}
  weld_no_contact at joins: {<<: *flanged, components: [{id: hub, at: 0, profile: [{d: 60, l: 80}], bore: [{d: 30H8, l: 80}]}, {id: disc, at: 100, profile: [{d: 160, l: 15}], bore: [{d: 60, l: 15}]}]}
  weld_no_corner at joins: {<<: *flanged, machining: [], components: [{id: hub, at: 0, profile: [{d: 60, l: 80}]}, {id: disc, at: 80, profile: [{d: 60, l: 15}]}]}
  weld_no_corner_there at side: {<<: *flanged, welds: [{joins: [disc, hub], a: 5, side: left}], components: [{id: hub, at: 0, profile: [{d: 60, l: 80}], bore: [{d: 30H8, l: 80}]}, {id: disc, at: 0, profile: [{d: 160, l: 15}], bore: [{d: 60, l: 15}]}]}
  weld_not_steel at joins: {<<: *plates, material: EN AW-6082}
  weld_other_stainless at joins: {<<: *plates, material: '1.4021'}
  weld_stage_twice at kind: {<<: *plates, operations: [*fit, *weld, *weld]}
  weld_sulphur at joins: {<<: *plates, analysis: {C: 0.1, Mn: 1, S: 0.3}}
  weld_tool_steel at joins: {<<: *plates, material: 19 312}

warning:
  # What the drawing asks
  coating_unknown at coating: {<<: *pin, coating: pozlatit}
  groove_too_smooth at at: {profile: [{d: 30, l: 40, grooves: [{at: 10, width: 4, d: 26, ra: 0.1}]}]}
  holes_distort at x: {<<: *block, holes: [{x: 50, y: 30, d: 3H7, depth: 8}], heat_treatment: [{process: harden, hardness: 50 HRC}]}
  pulley_small at pitch_d: {profile: [{l: 25, v_grooves: {section: SPB, pitch_d: 80}}]}
  raw_out_of_limits at d: {profile: [{d: 30h9, l: 40, machined: no}], stock: {kind: bar, diameter: 30}}
  size_spoilt at at: {profile: [{d: 30, l: 40, grooves: [{at: 10, width: 4, d: 26h8}]}], heat_treatment: [{process: harden, hardness: 50 HRC}]}
  subcontract_offer at profile: {profile: [{d: 200, l: 2500}]}
  thin_wall at bore: {profile: [{d: 100, l: 20}], bore: [{d: 98, l: 20}]}
  thread_not_ground at ra: {profile: [{thread: M20, l: 30, ra: 0.4}]}
  tolerance_not_held at runout: {profile: [{d: 30, l: 20, datum: A}, {d: 40, l: 10}, {d: 30, l: 20, runout: 0.001 A}]}
  very_slender at profile: {profile: [{d: 11.5, l: 700}]}

  # Written routes
  bends at kind: {profile: [{d: 10h8, l: 60}, {d: 30, l: 30}], operations: [*saw, {<<: *hyundai, clamp: {method: chuck, side: left}, steps: [{kind: turn, d: 12, from: -2, to: 60, cut: rough}, {kind: turn, of: profile.1, f: 0.2, ap: 1}]}]}
  blank_not_cut at kind: {<<: *pin, operations: [{<<: *hyundai, steps: [{kind: face}]}]}
  block_thin_plate at block: {block: {length: 300, width: 280, height: 6}}
  centre_not_allowed at kind: {<<: *pin, centres: none, operations: [*saw, *centred_right]}
  depth_small at ap: {<<: *pin, operations: [*saw, {<<: *hyundai, steps: [{kind: face}, {kind: turn, d: 31, from: 30, to: 40, cut: rough, ap: 0.05}]}]}
  face_too_rough at d: {profile: [{d: 30, l: 40, face_ra: 1.6}], operations: [*saw, {<<: *hyundai, steps: [{kind: face, f: 0.4, tool: pclnr-2020}]}]}
  fit_in_two_cuts at d: {profile: [{d: 80h9, l: 60}], operations: [*saw, {<<: *hyundai, steps: [{kind: face}, {kind: turn, d: 81, from: 30, to: 60, cut: rough}, {kind: turn, d: 80, from: 30, to: 60, cut: finish}]}, {<<: *hyundai, clamp: {method: chuck, side: left}, steps: [{kind: face}, {kind: turn, d: 81, from: 0, to: 30, cut: rough}, {kind: turn, d: 80, from: 0, to: 30, cut: finish}]}]}
  fits_not_true at d: {profile: [{d: 80, l: 60}], bore: [{d: 40H7, l: 15}], bore_right: [{d: 40H7, l: 15}], operations: [*saw, {<<: *hyundai, steps: [{kind: face}, {kind: drill, d: 38, to: 45}, {kind: bore, of: bore_right.1}]}, {<<: *hyundai, clamp: {method: chuck, side: left}, steps: [{kind: face}, {kind: drill, d: 38, to: 15}, {kind: bore, of: bore.1}]}]}
  hold_unsafe at kind: {profile: [{d: 120, l: 70}], bore: [{d: 32, l: 70}], operations: [*saw, {<<: *hyundai, steps: [{kind: face}, {kind: drill, d: 32}]}, {<<: *hyundai, clamp: {method: chuck_bore, side: right}, steps: [{kind: turn, d: 124, from: 20, to: 70, f: 0.45, ap: 3, vc: 100}]}]}
  jaws_distort at method: {profile: [{d: 150, l: 30}], bore: [{d: 149H6, l: 30}], operations: [*saw, {<<: *hyundai, steps: [{kind: face}, {kind: drill, d: 40}, {kind: bore, d: 148.7}, {kind: turn, d: 150, from: -1, to: 30}]}, {kind: grind_bore, machine: oig150, clamp: {method: chuck, side: left}, steps: [{kind: grind_bore, of: bore.1}]}]}
  neck_too_thin at kind: {profile: [{d: 30, l: 30}, {d: 2, l: 5}, {d: 28, l: 10}], operations: [*saw, {<<: *hyundai, steps: [{kind: face}, {kind: groove, d: 10, from: 30, to: 35}, {text: Cut the neck, of: profile.2}, {kind: turn, of: profile.3}]}]}
  overspeed at vc: {<<: *pin, operations: [*saw, {<<: *hyundai, steps: [{kind: drill, d: 10, to: 30, vc: 100}]}]}
  roughed_after_finishing at kind: {profile: [{d: 100, l: 40}], bore: [{d: 91H7, l: 40}], operations: [*saw, {<<: *hyundai, steps: [{kind: face}, {kind: drill, d: 40}, {kind: bore, d: 90, cut: rough}, {kind: bore, of: bore.1}, {kind: turn, d: 101, from: 25, to: 40, cut: rough}]}]}
  slender_step at kind: {profile: [{d: 30, l: 30}, {d: 6, l: 45}], operations: [*saw, {<<: *hyundai, steps: [{kind: face}, {kind: turn, of: profile.2, cut: rough}, {kind: turn, of: profile.2}]}]}
  speed_capped at vc: {<<: *pin, operations: [*saw, {<<: *lathe, steps: [{kind: face, vc: 300}]}]}
  spindle_too_narrow at method: {profile: [{d: 80, l: 400}], operations: [*saw, {<<: *hyundai, clamp: {method: chuck, at: 350}, steps: [{kind: face}]}]}
  stock_may_not_clean at kind: {profile: [{d: 30k6, l: 40, ra: 0.8}, {d: 40, l: 60}], operations: [*saw, {<<: *hyundai, clamp: {method: chuck, side: left}, steps: [{kind: face}, {kind: turn, d: 30.15, from: 0, to: 40}]}, {kind: grind, machine: knuth, clamp: {method: chuck, side: left}, steps: [{kind: grind, of: profile.1}]}]}
  tap_no_overrun at kind: {profile: [{d: 30, l: 40}], bore_right: [{thread: M10, l: 10}], operations: [*saw, {<<: *hyundai, steps: [{kind: face}, {kind: drill, d: 8.5, to: 30}, {kind: tap}]}]}
  too_fast_for_clamp at n: {profile: [{d: 12, l: 550}], operations: [*saw, {<<: *hyundai, clamp: {method: chuck, at: 520}, steps: [{kind: face, n: 4000}]}]}

  # Weldments
  machined_before_relief at kind: {<<: *flanged, stress_relief: yes, operations: [*fit, *weld, {<<: *hyundai, steps: [{kind: bore, component: hub, of: bore.1}]}]}
  machined_before_welding at kind: {<<: *flanged, operations: [*fit, {<<: *hyundai, steps: [{kind: bore, component: hub, of: bore.1}]}]}
  ndt_before_relief at kind: {<<: *plates, stress_relief: yes, operations: [*fit, *weld, {kind: ndt, steps: [{kind: ndt, of: S1}]}]}
  process_doubtful at process: {<<: *plates, process: '141', components: [{id: a, plate: {length: 200, width: 100, thickness: 40}}, {id: b, plate: {length: 200, width: 100, thickness: 40}}]}
  test_ut_doubtful at tests: {<<: *plates, welds: [{joins: [a, b], length: 200, a: 5, tests: UT}]}
  weld_on_treated at process: {<<: *flanged, machining: [], components: [{id: hub, material: C45, at: 0, profile: [{d: 60, l: 80}], heat_treatment: [{process: harden, hardness: 50 HRC}]}, {id: disc, at: 30, profile: [{d: 160, l: 15}], bore: [{d: 60, l: 15}]}]}
