# Built-in settings. A shop's own shop.yaml needs only the keys it changes.
format: 1
source: Czech engineering theses (blank rule, kerf, end loss, tailstock and steady ratios, what turning holds)
assumed: [stock.diameters, stock.min_remnant, stock.flat_widths, stock.flat_thicknesses, stock.plate_thicknesses,
          stock.forms, workplaces.outside_rate_factor, workplaces.outside_minimum_charge,
          allowances, accuracy, holding, times, tool_life, sampling, pricing,
          rules.outside_up_to_kg, rules.grinding_grade, rules.grinding_ra, rules.roughness_factor, rules.neck_ratio,
          rules.straighten_ratio,
          rules.slender_ratio, rules.jaw_clearance, rules.grip_min, rules.grip_share, rules.grip_overhang,
          rules.soft_grip_min, rules.soft_grip_share, rules.thin_wall_share, rules.max_hrc_to_cut, rules.tap_up_to,
          rules.collet_up_to,
          rules.drill_up_to, rules.ream_up_to, rules.slender_depth_share, rules.grinding_j_per_mm3, milling, welding]

workplaces:
  own_only: no              # yes: the shop has only the machines that its catalogs list, and other work goes outside
  outside_rate_factor: 1.3  # a subcontractor's rate, over that of the built-in machine that stands in for it
  outside_minimum_charge: 600

stock:
  diameters: [10, 12, 13, 14, 15, 16, 18, 19, 20, 22, 24, 25, 26, 27, 28, 30, 32, 35, 36, 38, 40, 42, 45, 48, 50, 52,
              55, 60, 63, 65, 70, 73, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130, 135, 140, 145, 150, 155,
              160, 165, 170, 175, 180, 190, 200, 220, 250]
  bar_lengths: [3000, 6000]
  diameter_share: 0.05      # blank Ø = Dmax + share · Dmax + extra, up to the next stocked size
  diameter_extra: 2
  facing_short: 1           # a side, for parts up to `short_up_to` long
  facing_long: 2
  short_up_to: 100
  kerf: 0.9
  end_loss: 70
  fed_length: 730           # the longest bar that stays inside a lathe's spindle; 0 for no work from the bar
  fed_grip: 35              # of it stays in the chuck
  fed_facing: 0.5           # off the parted end of the bar
  min_remnant: 200          # a shorter leftover is scrap
  flat_widths: [20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100, 120, 150]
  flat_thicknesses: [5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60]
  plate_thicknesses: [3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90, 100, 110, 120,
                      130, 140, 150, 160, 180, 200]
  cut_to_length:            # by the stockist; the figures are assumed
    {enabled: yes, surcharge: 0.25, per_cut: 100, step: 10, few_bars: 5, unused_share: 0.5}
  flat_standard: ČSN EN 10058
  forms:                    # `straightness` is mm a metre; `price_factor` is over hot-rolled round bar
    drawn_bar:
      {standard: ČSN 42 6510, fit: h9, ra: 3.2, straightness: 1, price_factor: 1.25, bar_lengths: [3000],
       sizes: [2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 24, 25, 26, 28, 30, 32, 35,
               36, 38, 40, 42, 45, 50, 55, 60, 65, 70, 75, 80]}
    ground_bar: {standard: ČSN EN 10278, fit: h7, ra: 0.8, straightness: 0.3, price_factor: 2, bar_lengths: [3000]}
    chromed_bar: {fit: f7, ra: 0.2, straightness: 0.2, price_factor: 3}
    hexagon:
      {standard: ČSN 42 6530, fit: h11, ra: 3.2, price_factor: 1.35, bar_lengths: [3000],
       sizes: [5, 5.5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 18, 19, 21, 22, 24, 27, 30, 32, 36, 41, 46, 50, 55, 60]}
    square:
      {standard: ČSN 42 6520, fit: h11, ra: 3.2, price_factor: 1.35, bar_lengths: [3000],
       sizes: [5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 30, 35, 40, 45, 50, 60]}
    drawn_flat:
      {standard: ČSN 42 6522, fit: h11, ra: 3.2, price_factor: 1.4, bar_lengths: [3000],
       sizes: [2, 3, 4, 5, 6, 8, 10, 12, 14, 15, 16, 18, 20, 25, 30, 32, 35, 40, 45, 50, 60, 70, 80, 100]}
    key_steel:
      {standard: DIN 6880, fit: h9, ra: 3.2, price_factor: 2, bar_lengths: [1000],
       sizes: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50]}
    tube: {standard: ČSN 42 5715, price_factor: 1.6, bar_lengths: [6000]}
    honed_tube: {standard: ČSN EN 10305-1, fit: H8, ra: 0.4, price_factor: 3.5, bar_lengths: [6000]}
    # The price factors and the lengths of sections are assumed.
    hollow_section: {standard: ČSN EN 10210-2, price_factor: 1.3, bar_lengths: [6000]}
    cold_hollow_section: {standard: ČSN EN 10219-2, price_factor: 1.15, bar_lengths: [6000]}
    angle: {standard: ČSN EN 10056-1, price_factor: 1.05, bar_lengths: [6000]}
    upn: {standard: ČSN EN 10365, price_factor: 1.05, bar_lengths: [6000]}
    upe: {standard: ČSN EN 10365, price_factor: 1.15, bar_lengths: [6000]}
    casting: {allowance: 3, workplace: foundry}
    forging: {allowance: 3, workplace: die-forge}

allowances:                 # on the diameter
  finishing: 1
  before_tempering: 2
  shoulder: 0.2             # along the axis, left by roughing
  grinding_lengths: [100, 250, 500, 1000]
  grinding:                 # up to Ø, then by the part's length
    - [18, 0.2, 0.3, 0.35, 0.4]
    - [50, 0.3, 0.3, 0.4, 0.5]
    - [120, 0.35, 0.4, 0.5, 0.6]
    - [250, 0.45, 0.5, 0.6, 0.7]
  grinding_bore: [[18, 0.2], [50, 0.3], [120, 0.4], [250, 0.5]]
  grinding_hardened: 0.1    # added when hardening comes first
  reaming: 0.2
  flank: 0.12               # on each tooth or thread flank
  face_grinding: 0.2        # on each flat face
  milling_side: 2           # on each face of a block

rules:
  turning_grade: 7          # finer than this IT grade or this Ra is ground
  turning_ra: 1.6
  grinding_grade: 5         # finer than these cannot be made here
  grinding_ra: 0.2
  roughness_factor: 1.5     # real Ra over the theoretical
  tailstock_ratio: 3        # free length over the clamped diameter
  skim_ratio: 4             # the same, for a skim, for a fed bar, and where no centre hole may stay
  neck_ratio: 4             # free length beyond a thinner step, over its diameter
  steady_ratio: 12          # supported length over the diameter
  straighten_ratio: 8       # quenched work this many mean diameters long is straightened
  slender_ratio: 50         # beyond this the plan warns of bending
  jaw_clearance: 1          # between the jaws and a cut
  grip_min: 5               # hard jaws hold at least this, and this share of the diameter
  grip_share: 0.06
  grip_enough: 8            # but no diameter asks for more
  grip_overhang: 5          # free length over gripped length, with no support
  soft_grip_min: 2.5
  soft_grip_share: 0.015
  thin_wall_share: 0.04     # a thinner wall, as a share of the diameter, gets a warning
  max_hrc_to_cut: 40        # harder than this is only ground
  tap_up_to: 24             # larger inner threads are cut with a single point
  drill_up_to: 14           # a hole with no tolerance of its own is only drilled up to this size
  ream_up_to: 12            # a toleranced hole is reamed up to this size, and where no boring bar reaches
  slender_depth_share: 0.12 # the deepest cut, as a share of the diameter
  driven_up_to: 14          # the largest drill or tap in a lathe's driven tools
  collet_up_to: 26          # a grinder holds finished work of this diameter in a collet
  mandrel_up_to: 125        # the largest that the shop has or would make
  grinding_j_per_mm3: 45
  outside_up_to_kg: 150     # lighter work that none of our machines takes goes to a subcontractor unasked

accuracy:
  fine_turning_grade: 6     # soft metals and plastics are not ground, and turning holds this on them
  fine_turning_ra: 0.4
  spigot_tolerance: 0.019   # on a short, soft spigot with this much, turning holds one grade finer
  groove_ra: 0.8            # a blade's finishing cut, and a fine facing cut
  parted_ra: 3.2
  polishing_ra: 0.1
  lapping_grade: 4          # finer than these cannot be made
  lapping_ra: 0.025
  lapping_stock: 0.01       # on the diameter
  regrinding_stock: 0.06    # of hard chrome
  quenched_grade: 9         # a quench spoils any finer size, hard or not
  quench_growth: 0.0005     # of a length or of a face's diameter
  quench_runout: 0.02       # and, in mm a metre of the part's length:
  quench_bend: 0.2
  induction_reach: 6        # a bore with a thinner wall under the hardened surface moves too
  nitride_growth: 0.06      # on the diameter, as a share of the layer's depth
  straightened: 0.15        # mm a metre
  fit_grade: 8              # fits this fine are kept true to each other unasked,
  fit_runout: 0.03          # to this or to the coarser one's tolerance
  one_cut_grade: 11         # a size this fine is finished in one set-up
  turned_form: 0.003        # a surface's own error
  ground_form: 0.001
  hard_jaws: {runout: 0.1, tilt: 0.05}   # each way of holding; `tilt` is over 100 mm
  soft_jaws: {runout: 0.015, tilt: 0.01}
  collet: {runout: 0.005, tilt: 0.005}   # of a grinder
  dialled: {runout: 0.004, tilt: 0.004}
  centre: {runout: 0.003}
  mandrel: {runout: 0.006, tilt: 0.005}
  thread: {runout: 0.04, tilt: 0.04}
  steady: {runout: 0.01}
  centreless: {runout: 0.003}
  table: {runout: 0.1, tilt: 0.004}

holding:
  safety: 2                 # what a clamp holds over what a cut needs
  grip_kn_per_mm: 0.25      # of the chuck's diameter, for a machine with no `grip_kn`
  least_grip_kn: 1          # the lightest grip that can be set
  hard_friction: 0.3        # serrated jaws on a raw surface
  soft_friction: 0.15
  pressure_share: 0.4       # of Rm, that jaws may press on a finished surface
  wide_jaw_share: 0.1       # a ring's distortion in segment jaws, over that in narrow ones
  mandrel_mpa: 25           # the pressure of an expanding mandrel
  driver_kn: 12             # at the rim of a face driver or a dog
  vise_kn: 25               # also of table clamps
  bending_share: 0.5        # of a tolerance, that bending and the jaws' distortion may take
  whip_share: 0.5           # of the speed at which the work whips
  steady_speed: 120         # m/min under a steady rest
  fed_rpm: 3000             # for a bar in a fitted liner
  offset_rpm: 500           # for work that is clamped off its axis
  parting_rpm: 2500         # constant cutting speed rises no further while a piece is parted off

times:                      # minutes
  shift_factor: 1.1
  second_setup_share: 0.4   # of tBC, when the work stays on the same machine
  handling_per_kg: 0.02
  crane_from_kg: 500        # handling grows no further with mass
  support: 0.3              # to bring up a tailstock, a steady rest or a mandrel
  approach_mm: 2
  deburr: 0.3
  measure: 0.25
  mark_out: 0.4             # a hole
  index: 0.1
  preserve: 0.2
  basket: 4                 # to wash and oil small parts together, up to this mass and this many
  basket_kg: 15
  basket_pieces: 200
  saw_feed: 0.1             # a cut, on a saw that feeds its own bar
  spark_out: 0.15
  straighten: 4
  lap_centres: 1
  feed_bar: 0.15            # in place of a lathe's handling time
  dial_in: 1.5              # to set a piece true
  polish_per_dm2: 4
  lap_per_dm2: 12
  balance: 6                # a plane
  heating_per_mm: 1         # of wall or diameter
  hold: 30
  temper: 120
  anneal: 120
  carburise_mm_per_root_hour: 0.45
  nitride_mm_per_root_hour: 0.055
  induction_mm_per_min: 300
  induction_handling: 1

tool_life:                  # Taylor. Carbide turning and milling and the factors follow Dormer Pramet; the rest is assumed
  # `life_min` holds at the catalog's speed. Add `aim_min` to a family, and its speeds are set for that life.
  turning: {life_min: 15, exponent: 0.25, edge_price: 50}
  milling: {life_min: 30, exponent: 0.3, edge_price: 50}    # the price is for each tooth
  drilling: {life_min: 30, exponent: 0.25, edge_price: 150}
  hss: {life_min: 45, exponent: 0.125, edge_price: 80}      # any tool that is not carbide; the price of a regrind
  longest: 6                # times `life_min`, however slow the cut
  skin: 0.7                 # on the speed: roughing a casting or a forging
  boring: 0.75              # and a general turning tool at these jobs
  grooving: 0.88
  face_grooving: 0.8
  engagement: [[0.05, 1.48], [0.1, 1.35], [0.2, 1.22], [0.3, 1.16], [0.5, 1.08]]   # up to this ae/D

sampling:                   # final inspection. The first piece is always measured in full
  fine_grade: 7             # a size of this IT grade or finer is fine, and so is any tolerance no wider than `fine_mm`
  fine_mm: 0.04
  general_grade: 12         # one of this grade or coarser counts as general, and so does one this wide
  general_mm: 0.5
  percent:                  # up to this batch: of fine, of other and of general sizes. The last row holds beyond
    - [5, 100, 40, 20]
    - [20, 100, 30, 10]
    - [100, 50, 20, 5]
    - [500, 20, 10, 4]
    - [2000, 10, 5, 2]

pricing:                    # from cost to price, in `planner quote`
  material_overhead_percent: 8   # buying and storing: on material and outside work
  overhead_percent: 12      # office and sales: on the shop's own work and tools
  scrap_percent: 2          # of the pieces that are started
  margin_percent: 15        # of the price
  round_to: 0.1             # the price of a piece is rounded up to this
  minimum_order: 0
  valid_days: 30
  terms: ""                 # delivery and payment, printed on the offer

milling:                    # blocks and plates
  rough: {grade: 12, ra: 6.3}    # what each way of cutting holds
  plain: {grade: 11, ra: 3.2}    # milled to size in one step
  finish: {grade: 8, ra: 1.6}    # a light cut after roughing
  measured: {grade: 7, ra: 1.6}  # a recess, measured before its last cut
  soft: {grade: 7, ra: 0.4}      # the same on any surface of aluminium, copper alloys and plastics
  drilled: {grade: 12, ra: 6.3}
  reamed: {grade: 7, ra: 0.8}
  bored: {grade: 6, ra: 0.8}
  milled_mm: 0.021          # steel faces with a narrower tolerance between them are ground, whatever its grade
  hardened_grade: 8         # hardening spoils a finer size; hardening right through spoils this grade too
  hardened_mm: 0.05         # and any flat size with a narrower tolerance
  nitrided_mm: 0.03         # a size with a narrower tolerance is lapped after nitriding
  lap_min: 5                # a surface
  slender_from: 150         # hardened work this long, and this many thicknesses long, is relieved and straightened
  slender_ratio: 12
  bow_per_m: 0.6            # what straightening leaves; it is added to the grinding stock
  temper_blank_to: 40       # a plain part from a blank no thicker is quenched and tempered before it is milled
  finest_place: 0.005       # ±, of a coordinate
  drilled_place: 0.05       # ±, that a spotted drill or a hand-worked mill holds
  stay_share: 0.25          # of a route's cost, that may be spent to keep the work on one mill
  relief_c: [600, 650]      # where the grade states no stress relief
  finishing: 0.5            # left on each surface for the finishing cut
  finish_feed_share: 0.6    # of the cutter's own feed
  step_over: 0.75           # of the cutter's diameter
  end_mill: 20              # the usual one, where the shape and the depth leave a choice
  drill_up_to: 32           # a larger hole is opened out with an end mill
  ream_up_to: 20            # a larger toleranced hole is bored
  tap_up_to: 34             # a larger thread is milled
  saw_under: 3              # a narrower slot is sawn, and a deep one up to twice as wide
  chamfer_by_hand: 1        # a larger edge chamfer is milled
  mark_out_holes: 8         # in the whole batch; more are drilled by coordinates
  strip_from_batch: 10      # so many pieces, each no longer than `strip_piece`, are milled as strips
  strip_piece: 60
  strip_length: 320
  base: 5                   # under a contoured part, for the vise; it is milled off
  sheet: 4                  # the edges of a plate no thicker stay as cut, where that holds their sizes
  raw_tolerance: 0.5        # ±, of a rolled or sawn size
  raw_plates: [0.8, 1, 1.5, 2, 2.5, 14, 16, 18, 22]   # ordered beyond `stock.plate_thicknesses` for a part that stays raw
  vise_opening: 200
  vise_width: 160
  vise_depth: 45
  grip_min: 3
  stick_out_ratio: 3        # height above the jaws over the thinner side
  span_ratio: 20            # width between the jaws over the thickness; a thinner plate bows
  strap_width: 25           # of a table clamp

welding:                    # times are minutes
  # A shop may also force preheat over its own preheat_over_thickness, preheat_over_carbon or preheat_over_cev.
  customary_over_thickness: 25   # from here the working also prints a grade's customary preheat
  room_c: 20
  hydrogen: 5               # ml/100 g, and kJ/mm, where `planner preheat` is given none
  heat_input_kj_mm: 1.5
  interpass_c: 250          # the highest; raised to stay this far above the preheat
  interpass_above_preheat_c: 70
  interpass_austenitic_c: 150
  interpass_tempered_c: 200   # quenched and tempered plate softens when it gets hotter,
  interpass_wear_c: 175       # and wear plate sooner (mig-welding.co.uk/hardox.htm)
  slow_cooling_over_cev: 0.45   # a preheated weld cools under a cover over this CEV,
  post_heat_over_cev: 0.5       # and is first held hot over this one
  parent_standards:         # for the pWPS, by the first pattern that fits a grade's EN name
    S???J*H: EN 10210-1, EN 10219-1
    S???[JK]*: EN 10025-2
    S???N*: EN 10025-3
    S???MC: EN 10149-2
    S???M*: EN 10025-4
    S???Q*: EN 10025-6
    P???GH: EN 10028-2
    E2[37]5: EN 10297-1, EN 10305-1
    E355: EN 10297-1, EN 10305-1
    E???: EN 10025-2
    X*: EN 10088
    C1[05]*: EN ISO 683-3
    C??*: EN ISO 683-1
    ??MnCr*: EN ISO 683-3
    ??Cr*: EN ISO 683-2
  t85_s: [5, 40]            # a cooling time outside this range is noted on the pWPS
  grooves:                  # the whole angle of the groove, and the thicknesses the joint is meant for
    I: {angle: 0, gap: 1.5, root_face: 0, thickness: [0, 5]}
    V: {angle: 60, gap: 2, root_face: 1.5, thickness: [3, 40]}
    half_V: {angle: 45, gap: 2, root_face: 1.5, thickness: [3, 70]}
    X: {angle: 60, gap: 2, root_face: 2, thickness: [10, 200]}
    K: {angle: 50, gap: 2, root_face: 2, thickness: [10, 200]}
    unequal_K: {angle: 45, gap: 2, root_face: 4, thickness: [15, 200]}
  deep_side_share: 0.667    # of an unequal double ½V
  cap_height: 1.5
  fillet_excess: 0.15       # over a², for convexity and fit
  gouge_depth: 3            # into the first side's root, beyond the root face
  manhole: 600              # the smallest bore that a welder works inside
  relief_over_thickness: 35    # a joint of thicker parts, or of a steel over this CEV, is stress relieved
  relief_over_cev: 0.6
  hydrogen_release_c: [200, 300]   # the post-heat; also after a preheated weld of that thickness
  hydrogen_release_min: 120        # at least, or an hour for each 25 mm
  hot_box_kg: 300           # of small work that is held hot together
  purge_min: 3
  pickle_min: 10            # a weldment, plus this much for each metre of weld
  pickle_min_per_m: 4
  relief_c: [550, 600]
  relief_below_temper_c: 30
  relief_load_c: 300
  after_welding: [[250, 2], [630, 3], [1600, 5], [12000, 10]]   # up to Ø, stock a side for machining after welding
  distorted_grade: 9        # a fit of this IT grade or finer is finished after welding
  clearances: [[120, 0.5], [400, 1], [1500, 2], [12000, 4]]     # up to Ø, between parts that are drawn with none
  vent_hole: 6              # Ø, in a closed space that is heated
  drain_hole: 10            # Ø at least, in one that is galvanised; or this share of its width
  drain_hole_share: 0.2
  hole_min: 1.5             # to mark, drill and deburr one by hand
  seal_min_per_m: 8
  flush_min_per_m: 8
  straighten_from: 300      # a weldment of plates or sections is straightened from this length
  straighten_min_per_m: 6
  pressure_test_min: 15     # to blank off, fill and drain
  pressure_hold_min: 10
  fit_min: 2                # a piece, plus this much for each √kg of it
  fit_min_per_root_kg: 0.8
  tack_pitch: 250
  tack_length: 20
  tack_length_preheated: 50
  tack_min: 0.4
  bevel_cm3_min: 150
  bevel_min_per_m: 8        # of each edge
  gouge_min_per_m: 15
  preheat_kw: 15            # that the burners bring into the metal
  preheat_zone: 75          # on each side of the weld
  test_min_per_m: {VT: 1, PT: 4, MT: 3, UT: 10, RT: 20}
  test_min: {VT: 0.3, PT: 5, MT: 1, UT: 5, RT: 10}   # a joint
