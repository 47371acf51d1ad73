# Labels of the settings, by the groups of shop.yaml. A key that is not here takes its label from web.entry.
web:
  setting:
    company:
      title: company
      name: company name
      address: address
      logo: Company logo
      author: author
      approver: approver
      currency: currency
    workplaces:
      title: outside work
      own_only: we have only our own workplaces, and other work goes outside
      outside_rate_factor: outside rate, times the built-in one
      outside_minimum_charge: least outside charge for a batch
    stock:
      title: stock
      diameter_share: blank's allowance, share of the diameter
      diameter_extra: blank's allowance, fixed part
      facing_short: facing stock, short part
      facing_long: facing stock, long part
      short_up_to: a part is short up to
      kerf: saw kerf
      end_loss: unused end of a bar
      fed_length: longest bar in the spindle
      fed_grip: bar left in the chuck
      fed_facing: facing of the parted bar
      min_remnant: shortest usable remnant
      flat_widths: widths of flat bar
      flat_thicknesses: thicknesses of flat bar
      plate_thicknesses: thicknesses of plate
      flat_standard: standard of flat bar
      forms: form
      fit: tolerance class
      straightness: straightness, mm/m
      allowance: allowance a side
      cut_to_length: cut to length by the stockist
      surcharge: surcharge, share of the price
      per_cut: price of a cut
      step: step of the length
      few_bars: up to so many whole bars
      unused_share: from this unused share of a bar
    allowances:
      title: allowances
      finishing: finishing, on the diameter
      before_tempering: before tempering, on the diameter
      shoulder: on a shoulder after roughing
      grinding: "grinding: up to Ø; stock by length"
      grinding_lengths: lengths for grinding stock
      grinding_bore: "bore grinding: up to Ø; stock"
      grinding_hardened: more when hardened
      reaming: reaming
      flank: on a tooth or thread flank
      face_grinding: face grinding
      milling_side: on a milled face
    rules:
      title: rules of choice
      turning_grade: turning holds IT
      turning_ra: turning holds Ra
      grinding_grade: grinding holds IT
      grinding_ra: grinding holds Ra
      roughness_factor: real Ra, times the theoretical
      tailstock_ratio: tailstock from L/D
      neck_ratio: support beyond a neck from L/D
      steady_ratio: steady rest from L/D
      straighten_ratio: straightening after a quench from L/D
      slender_ratio: warning of bending from L/D
      jaw_clearance: gap between the jaws and a cut
      grip_min: shortest grip in hard jaws
      grip_enough: grip that is always enough
      skim_ratio: light cut unsupported up to L/D
      driven_up_to: driven tools up to Ø
      collet_up_to: a grinder's collet up to Ø
      mandrel_up_to: mandrels up to Ø
      grip_share: grip in hard jaws, share of Ø
      grip_overhang: overhang, times the gripped length
      soft_grip_min: shortest grip in soft jaws
      soft_grip_share: grip in soft jaws, share of Ø
      thin_wall_share: thin wall, share of Ø
      max_hrc_to_cut: cut with an edge up to HRC
      tap_up_to: taps up to Ø
      drill_up_to: only drill a plain hole up to Ø
      ream_up_to: ream up to Ø
      slender_depth_share: deepest cut, share of Ø
      grinding_j_per_mm3: grinding energy, J/mm³
      outside_up_to_kg: oversize work goes outside up to kg
    accuracy:
      title: accuracy
      fine_turning_grade: fine turning holds IT
      fine_turning_ra: fine turning holds Ra
      groove_ra: Ra of a finished groove
      spigot_tolerance: closest tolerance of a turned spigot
      parted_ra: Ra of a parted face
      polishing_ra: polishing holds Ra
      lapping_grade: lapping holds IT
      lapping_ra: lapping holds Ra
      lapping_stock: lapping stock
      regrinding_stock: stock for grinding chrome
      quenched_grade: a quench keeps IT
      quench_growth: growth in a quench, share
      quench_runout: runout after a quench
      quench_bend: bend in a quench, mm/m
      induction_reach: reach of induction hardening
      nitride_growth: growth in nitriding, share of the layer
      straightened: straightness after straightening, mm/m
      fit_grade: fits kept true up to IT
      fit_runout: runout between fits
      one_cut_grade: one set-up up to IT
      turned_form: form error of turning
      ground_form: form error of grinding
      hard_jaws: hard jaws
      soft_jaws: soft jaws
      dialled: dialled in
      centre: centre
      mandrel: mandrel
      thread: held by a thread
      collet: collet
      steady: steady rest
      centreless: centreless grinder
      table: table
      runout: runout
      tilt: tilt over 100 mm
    holding:
      title: holding
      safety: safety of a clamp
      grip_kn_per_mm: chuck's force, kN a mm of its Ø
      least_grip_kn: lightest grip, kN
      hard_friction: friction of hard jaws
      soft_friction: friction of soft jaws
      pressure_share: jaw pressure, share of Rm
      wide_jaw_share: distortion in segment jaws, share
      mandrel_mpa: pressure of a mandrel, MPa
      driver_kn: force of a driver, kN
      vise_kn: force of a vise or clamps, kN
      bending_share: bending, share of the tolerance
      whip_share: share of the whirling speed
      steady_speed: speed in a steady rest, m/min
      fed_rpm: rpm for work from the bar
      offset_rpm: rpm for work clamped off its axis
      parting_rpm: rpm for parting off
    times:
      title: times
      shift_factor: shift factor
      second_setup_share: further set-up on one machine, share
      handling_per_kg: handling a kg
      crane_from_kg: crane from kg
      support: tailstock, steady rest or mandrel
      approach_mm: tool's approach, mm
      deburr: deburring
      measure: measuring a size
      mark_out: marking out a hole
      index: indexing
      preserve: preserving a piece
      basket: washing and oiling a basket
      basket_kg: a basket takes kg
      basket_pieces: a basket takes pieces
      saw_feed: feeding a saw's bar
      spark_out: sparking out
      straighten: straightening
      lap_centres: lapping centre holes
      feed_bar: feeding a lathe's bar
      dial_in: dialling in
      polish_per_dm2: polishing 1 dm²
      lap_per_dm2: lapping 1 dm²
      balance: balancing one plane
      heating_per_mm: heating a mm of thickness
      hold: holding at temperature
      temper: tempering
      anneal: annealing
      carburise_mm_per_root_hour: carburising, mm/√h
      nitride_mm_per_root_hour: nitriding, mm/√h
      induction_mm_per_min: induction hardening, mm/min
      induction_handling: handling for induction hardening
    tool_life:
      title: tool life
      turning: carbide turning
      milling: carbide milling
      drilling: carbide drilling
      hss: high-speed steel
      exponent: Taylor's exponent
      aim_min: life to aim for, min
      longest: longest life, times
      skin: "speed factor: skin"
      boring: "speed factor: boring"
      grooving: "speed factor: grooving"
      face_grooving: "speed factor: face grooving"
      engagement: "cutters: up to ae/D; speed factor"
    sampling:
      title: inspection by sample
      fine_grade: a fine size up to IT
      fine_mm: a fine size up to a tolerance of
      general_grade: a general size from IT
      general_mm: a general size from a tolerance of
      percent: up to batch; % of fine; other; general
    pricing:
      title: quotes
      material_overhead_percent: material overhead, %
      overhead_percent: office overhead, %
      scrap_percent: scrap, %
      margin_percent: margin, % of the price
      round_to: round a piece's price up to
      minimum_order: minimum order
      valid_days: an offer holds, days
      terms: terms of delivery and payment
    milling:
      title: milling
      rough: roughing
      plain: milled in one step
      finish: finishing
      measured: measured before the last cut
      soft: soft metals and plastics
      drilled: drilling
      reamed: reaming
      bored: boring
      grade: IT grade
      hardened_grade: hardening keeps IT
      milled_mm: narrowest milled tolerance
      hardened_mm: hardening keeps a tolerance of
      nitrided_mm: nitriding keeps a tolerance of
      lap_min: lapping a surface, min
      slender_from: slender from a length of
      slender_ratio: slender from so many thicknesses
      bow_per_m: bow after straightening, mm/m
      temper_blank_to: temper the blank up to a thickness of
      finest_place: finest position, ±
      drilled_place: position of a drilled hole, ±
      stay_share: extra cost to stay on one mill, share
      relief_c: stress relief from; to, °C
      finishing: finishing stock
      finish_feed_share: finishing feed, share
      step_over: step over, share of the cutter's Ø
      end_mill: usual end mill Ø
      drill_up_to: drill up to Ø
      ream_up_to: ream up to Ø
      tap_up_to: taps up to Ø
      saw_under: saw slots narrower than
      chamfer_by_hand: chamfer by hand up to
      mark_out_holes: most holes to mark out in a batch
      strip_from_batch: mill as strips from a batch of
      strip_piece: longest piece from a strip
      strip_length: length of a strip
      base: base to grip under a contour
      sheet: leave edges as cut up to a thickness of
      raw_tolerance: deviation of a raw size, ±
      raw_plates: further thicknesses of plate left raw
      vise_opening: vise opening
      vise_width: vise width
      vise_depth: vise depth
      grip_min: least grip
      stick_out_ratio: height above the jaws, in thicknesses
      span_ratio: span between the jaws, in thicknesses
      strap_width: width of a table clamp
    welding:
      title: welding
      preheat_over_thickness: always preheat over a thickness of
      preheat_over_carbon: always preheat over % of carbon
      preheat_over_cev: always preheat over CEV
      customary_over_thickness: print the customary preheat from a thickness of
      room_c: room temperature, °C
      heat_input_kj_mm: heat input, kJ/mm
      interpass_c: interpass temperature, °C
      interpass_above_preheat_c: interpass above the preheat, °C
      interpass_austenitic_c: interpass, austenitic, °C
      interpass_tempered_c: interpass, tempered plate, °C
      interpass_wear_c: interpass, wear plate, °C
      slow_cooling_over_cev: slow cooling over CEV
      post_heat_over_cev: post-heat over CEV
      parent_standards: standard of the parent metal
      t85_s: time t8/5 from; to, s
      grooves: groove
      half_V: ½V
      unequal_K: unequal K
      angle: angle, °
      thickness: thickness from; to
      deep_side_share: deeper side of a groove, share
      cap_height: height of the cap
      fillet_excess: excess of a fillet, share
      gouge_depth: depth of back gouging
      manhole: a welder works inside from Ø
      relief_over_thickness: relieve over a thickness of
      relief_over_cev: relieve over CEV
      hydrogen_release_c: post-heat from; to, °C
      hydrogen_release_min: shortest post-heat, min
      relief_c: stress relief from; to, °C
      relief_below_temper_c: relieve below the tempering by °C
      relief_load_c: load the furnace up to °C
      after_welding: "machining after welding: up to Ø; stock"
      fit_min: fitting a piece, min
      fit_min_per_root_kg: fitting a piece, min a √kg
      tack_pitch: pitch of tacks
      tack_length: length of a tack
      tack_length_preheated: length of a preheated tack
      tack_min: a tack, min
      bevel_cm3_min: bevelling, cm³/min
      bevel_min_per_m: bevelling, min/m
      gouge_min_per_m: gouging, min/m
      preheat_kw: power of the burners, kW
      preheat_zone: width preheated on each side
      test_min_per_m: testing, min/m
      test_min: testing, min a joint
      hot_box_kg: work held hot together, kg
      purge_min: purging, min
      pickle_min: pickling a weldment, min
      pickle_min_per_m: pickling a weld, min/m
      seal_min_per_m: seal weld, min/m
      flush_min_per_m: grinding flush, min/m
      straighten_from: straighten from a length of
      straighten_min_per_m: straightening, min/m
      pressure_test_min: preparing a pressure test, min
      pressure_hold_min: holding the pressure, min
      vent_hole: Ø of a vent hole
      drain_hole: least Ø of a drain hole
      drain_hole_share: drain hole, share of the width
      hole_min: drilling a hole by hand, min
      clearances: "fit-up: up to Ø; clearance"
      distorted_grade: finish after welding up to IT
