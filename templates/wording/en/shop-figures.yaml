# Labels of the catalogs' figures and choices; web.yaml has more under web.entry.
web:
  entry:
    name: name
    type_name: name without the maker
    enabled: in use
    source: source of the figures
    assumed: assumed figures
    price_per_m: up to thickness; price a metre of cut
    tool_change_min: tool change, min
    jaw_stroke: jaw stroke on the diameter
    grip_kn: gripping force, kN
    largest_bar: largest bar by the maker
    cnc: numerical control
    feeds_bar: feeds its own bar
    contouring: follows a curve
    life_min: edge life, min
    edge_price: price of an edge or a regrind
    kc11: specific force kc1.1, MPa
    mc: exponent mc
    c: constant
    x: exponent of the depth
    'y': exponent of the feed
    other_fillers: further filler
    uphill: uphill only
    cuts: thickest plate cut
    straight: cuts only rectangles
    thermal: thermal cut
    ra: roughness Ra
    hole_ratio: smallest hole, in thicknesses
    deviations: up to thickness; deviations by length
  shop:
    word:
      right: right-hand
      left: left-hand
      rough: roughing
      finish: finishing
      bar: rolled bar
      flat: flat bar
      drawn_bar: drawn bar
      ground_bar: ground bar
      chromed_bar: chromed bar
      hexagon: hexagon bar
      square: square bar
      drawn_flat: drawn flat bar
      key_steel: key steel
      tube: tube
      honed_tube: honed tube
      hollow_section: hot-finished hollow section
      cold_hollow_section: cold-formed hollow section
      angle: angle
      upn: UPN channel
      upe: UPE channel
      casting: casting
      forging: forging
      plate: plate
      rolled_ring: rolled ring
      forged_ring: forged ring
      bent_ring: bent ring
      weldable: weldable
      austenitic: austenitic
      free_cutting: "no: free-cutting steel"
      tool_steel: "no: tool steel"
      other_stainless: "no: other stainless steel"
      not_guaranteed: not guaranteed
      not_steel: "no: not a steel"
      unknown: unknown
      ferritic: ferritic
      mixed: mixed joint
      root: root
      fill: fill
    work:
      saw: sawing
      turn: turning
      mill: milling
      drill: drilling
      slot: slotting
      broach: broaching
      hob: hobbing
      shape: gear shaping
      grind: cylindrical grinding
      grind_bore: bore grinding
      grind_flat: surface grinding
      grind_jig: jig grinding
      grind_centreless: centreless grinding
      grind_teeth: gear grinding
      grind_thread: thread grinding
      lap: lapping
      balance: balancing
      heat_treat: heat treatment
      coat: coating
      supply: supply of blanks
      fit: fitting up
      weld: welding
      weld_111: manual metal arc welding (111)
      weld_121: submerged arc welding (121)
      weld_135: MAG welding (135)
      weld_141: TIG welding (141)
      ndt: weld testing
      manual: hand work
      inspect: inspection
    use:
      turn: outer turning
      face: facing
      bore: boring on a lathe
      chamfer: turning a chamfer
      chamfer_bore: chamfering a bore
      chamfer_back: back chamfering
      turn_form: outer profiling
      turn_form_bore: inner profiling
      turn_recess: turning a recess
      groove: outer grooving
      groove_bore: inner grooving
      groove_round: outer round groove
      groove_round_bore: inner round groove
      groove_vee: vee groove
      face_groove: face grooving
      part_off: parting off
      knurl: knurling
      thread: outer metric thread
      thread_bore: inner metric thread
      thread_pipe: outer pipe thread
      thread_pipe_bore: inner pipe thread
      thread_trapezoidal: outer trapezoidal thread
      thread_trapezoidal_bore: inner trapezoidal thread
      cut_worm: cutting a worm
      centre_drill: centre drilling
      centre_seat: centre seat in a bore
      threaded_centre: threaded centre hole
      plug: centre plug
      spot: spotting
      drill: drilling on the axis
      drill_holes: drilling off the axis
      drill_by_hand: drilling by hand
      ream: reaming
      ream_cone: reaming a taper
      tap: tapping
      fine_bore: fine boring
      counterbore: counterboring
      countersink: countersinking 90°
      countersink_angle: countersinking, other angles
      saw: sawing
      saw_slit: slitting
      angle_head: angle head
      mill_face: face milling
      mill_flats: milling flats
      mill_slot: milling slots and pockets
      mill_keyway: milling a keyway
      mill_t_slots: milling T-slots
      mill_chamfer: milling a chamfer
      mill_radius: milling a radius
      mill_vee: milling a vee
      mill_thread: thread milling
      mill_profile: form milling
      mill_teeth: milling teeth by indexing
      mill_hirth: milling Hirth teeth
      hob: hobbing a gear
      hob_spline: hobbing a spline
      hob_sprocket: hobbing a sprocket
      shape: gear shaping
      slot_keyway: slotting a keyway
      slot_teeth: slotting teeth by indexing
      broach: broaching a keyway
      broach_spline: broaching a spline
      grind: cylindrical grinding
      grind_bore: bore grinding
      grind_flat: surface grinding
      grind_centreless: centreless grinding
      grind_teeth: gear grinding
      grind_hirth: grinding Hirth teeth
      grind_thread: grinding an outer thread
      grind_thread_bore: grinding an inner thread
      lap_centres: lapping centre holes
      lap: lapping
      polish: polishing
      deburr: deburring
      bevel: bevelling
      bevel_cold: cold bevelling
      bevel_by_hand: chamfering by hand
      dress_weld: dressing a weld
      preheat: preheating
      post_heat: post-heating
      purge: purging
      cover: covering to cool
      pickle: pickling
      test_pt: penetrant test
      test_mt: magnetic particle test
      test_ut: ultrasonic test
      test_rt: radiographic test
      test_pressure: pressure test
      outer: measuring an outer diameter
      inner: measuring a bore
      outer_fit: gauging a shaft
      inner_fit: gauging a bore
      slot: measuring a slot
      slot_fit: gauging a slot
      length: measuring a length
      overall: measuring overall sizes
      depth: measuring a depth
      position: measuring a position
      outline: measuring an outline
      radius: measuring a radius
      vee: measuring a vee
      v_groove: measuring a belt groove
      cone: measuring a cone
      outer_taper: gauging an outer taper
      inner_taper: gauging an inner taper
      outer_thread: gauging an outer thread
      inner_thread: gauging an inner thread
      outer_spline: gauging an outer spline
      inner_spline: gauging an inner spline
      outer_groove: measuring an outer groove
      inner_groove: measuring an inner groove
      inner_groove_width: measuring an inner groove's width
      outer_face_groove: measuring a face groove from outside
      inner_face_groove: measuring a face groove from inside
      span: measuring a span
      over_pins: measuring over pins
      tooth: measuring a tooth
      gear_quality: measuring gear quality
      worm: measuring a worm
      hirth: measuring Hirth teeth
      runout: measuring runout
      roundness: measuring roundness
      cylindricity: measuring cylindricity
      flatness: measuring flatness
      straightness: measuring straightness
      roughness: measuring roughness
      hardness: measuring hardness
      coating: measuring a coating
      temperature: measuring temperature
      weld: measuring a weld
      balance: measuring unbalance
