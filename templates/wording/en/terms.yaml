# What the trade calls the keys, the fixed words and the rows of a part file.
key:
  name: name
  drawing: drawing number
  revision: revision
  material: material
  batch: batch
  author: prepared by
  approver: approved by
  date: date
  notes: notes
  note: note
  format: format version
  id: name
  ra: Ra
  d: Ø
  size: Ø or thread
  l: length
  thread: thread
  d_end: Ø at the other end
  profile: outer sections
  bore: bore from the left
  bore_right: bore from the right
  length: length
  width: width
  height: height
  thickness: thickness
  depth: depth
  diameter: diameter
  inner: inner Ø
  outer: outer Ø
  across: across flats
  allowance: allowance
  supplier: supplier
  kind: kind
  stock: blank
  general_tolerance: general tolerances
  coating: coating
  heat_treatment: heat treatment
  process: process
  hardness: hardness
  strength: strength
  only: only on
  except: except
  machines: chosen machines
  extra: added operations
  operations: own route
  checks: strength checks
  parallelism: parallelism of the faces
  balance: balancing
  other: other demand
  face_grooves: face grooves
  holes: holes
  cross_holes: cross holes
  t_slots: T-slots
  hirth: Hirth teeth
  centres: centre holes
  side: side
  radius: radius
  count: count
  angle: angle
  counterbore: counterbore
  countersink: countersink
  chamfer: chamfer
  far_chamfer: chamfer at the far end
  pitch_circle: pitch circle
  pitch: pitch
  at: place
  teeth: number of teeth
  edges: edges
  taper: taper
  small_end: small end
  gear: gear teeth
  worm: worm
  spline: spline
  sprocket: sprocket teeth
  hex: hexagon
  sphere: sphere
  arc: arc
  eccentric: eccentric
  knurl: knurl
  v_grooves: V-belt grooves
  keyway: keyway
  flats: flats
  slots: slots
  grooves: grooves
  undercut: undercut
  datum: datum
  runout: run-out
  coaxiality: coaxiality
  roundness: roundness
  cylindricity: cylindricity
  straightness: straightness
  face_runout: face run-out
  flatness: flatness
  face_ra: Ra of a face
  machined: machined
  module: module
  helix: helix angle
  shift: profile shift
  quality: accuracy grade
  span: span over teeth
  starts: starts
  pitch_d: pitch diameter
  chain: chain
  section: section
  circlip: for a circlip
  block: block
  faces: faces
  face: face
  raw: as delivered
  steps: steps
  pockets: pockets
  bosses: bosses
  edge: along the edge
  x: x
  y: y
  z: z
  along: along the axis
  outline: outline
  corner_radius: corner radius
  edge_chamfer: chamfer on the edges
  components: components
  component: component
  welds: welds
  machining: machining after welding
  analysis: heat analysis
  level: quality level
  tests: tests
  filler: filler
  stress_relief: stress relief
  overall: overall size
  pressure_test: test pressure
  quantity: pieces
  flip: turned end for end
  as_supplied: surfaces left as delivered
  file: saved part
  plate: plate
  mitre: mitre
  from_diameter: ribs from Ø
  joins: joins
  joint: joint
  a: throat a
  gap: root gap
  root_face: root face
  position: welding position
  flush: ground flush
  restrained: stiff joint
  preheat_c: preheat
  interpass_c: interpass temperature
  wpqr: WPQR number
  of: surfaces
  method: method
  clamp: clamp
  soft_jaws: soft jaws
  steady: steady
  steady_at: steady at
  tailstock: tailstock
  offset: offset
  jaws: jaws
  grip: grip
  cut: cut
  from: from
  to: to
  pieces: pieces
  slug: slug in the chuck
  tool: tool
  insert: insert
  n: n
  passes: passes
  time_min: time min
  number: number
  machine: machine
  workplace: workplace
  setup_min: setup min
  piece_min: piece min
  handling_min: handling min
  after: after
  before: before
  adjustments: adjustments
  operation: operation
  step: step
  alternative: alternative
  remove: remove
  nth: nth
  line: line
  instead_of: instead of
  rate: rate
  price_per_kg: price per kg
  torque_from: torque from
  states: states
  like: like
  assumed: assumed
  weld_processes: weld processes
  speed_cm_min: speed cm min
  spectrum: spectrum
  stages: stages
  acceleration_rad_s2: angular acceleration
  across_flats: width across flats
  allowed_contact_mpa: allowed contact stress
  allowed_mpa: allowed stress
  allowed_pressure_mpa: allowed pressure
  allowed_shear_mpa: allowed shear stress
  available_torque_nm: torque of the drive
  axial_n: axial force
  bending_limit_mpa: bending fatigue limit
  bending_safety: least safety in bending
  bolt_stiffness: stiffness of the bolt
  buckling_safety: least safety against buckling
  centre_distance: centre distance
  clamp_force_n: clamping force at hand
  contact_limit_mpa: contact fatigue limit
  contact_safety: least safety in contact
  crank_pin_d: crank pin diameter
  crank_radius: crank radius
  efficiency: efficiency
  ends: factor of the ends
  force_n: working force
  friction: friction
  head_friction: friction under the head
  hole: clearance hole
  inertia_kg_m2: moment of inertia
  joint_stiffness: stiffness of the clamped parts
  journal_d: main journal diameter
  kf_alpha: transverse load factor, bending
  kf_beta: face load factor, bending
  kh_alpha: transverse load factor, contact
  kh_beta: face load factor, contact
  lead: lead
  life_h: required life
  load_torque_nm: load torque
  mate_shift: profile shift of the mate
  mate_teeth: teeth of the mate
  modulus_mpa: modulus of elasticity
  motor_torque_nm: motor torque
  notch_factor: notch factor
  piston_d: piston diameter
  pistons: number of pistons
  power_kw: motor power
  pressure_mpa: flank pressure
  radial_n: radial force
  ram_pin_d: ram pin diameter
  rating_n: dynamic load rating
  ratio: gear ratio
  reduced_modulus_mpa: reduced modulus
  required_torque_nm: required torque
  residual_factor: residual clamp factor
  rod_length: rod length
  root_d: root diameter
  safety: least safety
  self_locking: The drive is self-locking at this friction.
  sides: number of welds
  thread_friction: friction in the thread
  throat: throat
  torque_nm: torque
  wheel_teeth: teeth of the wheel
  wheel_width: face width of the wheel
  y_beta: helix factor
  y_delta: notch sensitivity factor
  yield_mpa: yield strength
  zlrv: lubricant, roughness and speed factor
  buckling_on: buckling on
  elements: rolling elements
  share: share
term:
  'yes': 'yes'
  'no': 'no'
  left: left
  right: right
  front: front
  back: back
  bottom: bottom
  top: top
  sharp: sharp
  teeth: teeth
  threads: threads
  keyways: keyways
  outer: outer surface
  inner: bore
  both: both sides
  one: one side
  outside: outside
  inside: inside
  fillet: fillet
  half_V: ½V
  unequal_K: unequal K
  bar: round bar
  drawn_bar: drawn bar
  ground_bar: ground bar
  chromed_bar: chromed bar
  hexagon: hexagon bar
  square: square bar
  flat: flat bar
  drawn_flat: drawn flat bar
  key_steel: key steel
  tube: tube
  honed_tube: honed tube
  rolled_ring: rolled ring
  forged_ring: forged ring
  bent_ring: bent ring
  casting: casting
  forging: forging
  vise: vise
  chuck: chuck
  chuck_tailstock: chuck tailstock
  chuck_bore: chuck bore
  mandrel: mandrel
  dividing_head: dividing head
  table: table
  centreless: centreless
  rough: rough
  finish: finish
  all: all
  mild: mild
  carbon: carbon
  alloy: alloy
  tempered: tempered
  stainless: stainless
  iron: iron
  aluminium: aluminium
  brass: brass
  bronze: bronze
  plastic: plastic
  copper: copper
term_under:
  of:
    left: left face
    right: right face
    top: top face
    bottom: bottom face
    front: front face
    back: back face
  as_supplied:
    left: left face
    right: right face
  process:
    '111': 111 covered electrode
    '121': 121 submerged arc
    '135': 135 MAG
    '141': 141 TIG
  method:
    centres: between centres
  step:
    as_drawn: as drawn
    balance: balance
    bevel: bevel
    bevel_by_hand: bevel by hand
    bevel_cold: bevel cold
    blend: blend
    bore: bore
    bore_holes: bore holes
    broach: broach
    broach_spline: broach spline
    carburise: carburise
    centre_drill: centre drill
    centre_seat: centre seat
    chamfer: chamfer
    chamfer_back: chamfer back
    chamfer_bore: chamfer bore
    chamfer_edges: chamfer edges
    coat: coat
    counterbore: counterbore
    countersink: countersink
    countersink_angle: countersink angle
    cover: cover
    cut_holes: cut holes
    cut_off: cut off
    cut_out: cut out
    cut_worm: cut worm
    deburr: deburr
    deburr_crossings: deburr crossings
    dress_parted: dress parted
    dress_weld: dress weld
    drill: drill
    drill_bore: drill bore
    drill_by_hand: drill by hand
    drill_holes: drill holes
    face: face
    face_groove: face groove
    feed_out: feed out
    dial_again: dial again
    fine_bore: fine bore
    fit: fit
    flatten: flatten
    grind: grind
    grind_bore: grind bore
    grind_centreless: grind centreless
    grind_eccentric: grind eccentric
    grind_face: grind face
    grind_flat: grind flat
    grind_flush: grind flush
    grind_hirth: grind hirth
    grind_recess: grind recess
    grind_shoulder: grind shoulder
    grind_sides: grind sides
    grind_teeth: grind teeth
    grind_thread: grind thread
    grind_thread_bore: grind thread bore
    grind_walls: grind walls
    groove: groove
    groove_bore: groove bore
    groove_round: groove round
    groove_round_bore: groove round bore
    groove_vee: groove vee
    head_bore: head bore
    heat_treat: heat treat
    hob: hob
    hob_spline: hob spline
    hob_sprocket: hob sprocket
    inspect: inspect
    knurl: knurl
    lap: lap
    lap_centres: lap centres
    lap_holes: lap holes
    mill_bore: mill bore
    mill_boss: mill boss
    mill_chamfer: mill chamfer
    mill_corners: mill corners
    mill_end: mill end
    mill_face: mill face
    mill_flats: mill flats
    mill_hirth: mill hirth
    mill_keyway: mill keyway
    mill_outline: mill outline
    mill_pocket: mill pocket
    mill_profile: mill profile
    mill_radius: mill radius
    mill_slot: mill slot
    mill_slots: mill slots
    mill_step: mill step
    mill_t_slots: mill t slots
    mill_teeth: mill teeth
    mill_thread: mill thread
    mill_vee: mill vee
    ndt: ndt
    note: note
    open_wall: open wall
    part_off: part off
    pickle: pickle
    polish: polish
    preheat: preheat
    preserve: preserve
    pressure_test: pressure test
    ream: ream
    ream_cone: ream cone
    ream_holes: ream holes
    reclamp: reclamp
    regrind: regrind
    relieve: relieve
    restore: restore
    saw: saw
    saw_off: saw off
    saw_slit: saw slit
    saw_strip: saw strip
    shape: shape
    slot: slot
    slot_keyway: slot keyway
    slot_teeth: slot teeth
    spot: spot
    spot_face: spot face
    straighten: straighten
    supply: supply
    tack: tack
    tap: tap
    thread: thread
    thread_bore: thread bore
    thread_pipe: thread pipe
    thread_pipe_bore: thread pipe bore
    thread_trapezoidal: thread trapezoidal
    thread_trapezoidal_bore: thread trapezoidal bore
    turn: turn
    turn_eccentric: turn eccentric
    turn_form: turn form
    turn_form_bore: turn form bore
    turn_recess: turn recess
    undercut: undercut
    vent: vent
    weld: weld
    angle_head: angle head
    test_mt: test mt
    test_pt: test pt
    test_rt: test rt
    test_ut: test ut
    test_pressure: test pressure
    purge: purge
    plug_vents: plug vents
    clear_zinc: clear zinc
  kind:
    broach: broach
    grind: grind
    grind_jig: grind jig
    manual: manual
    mill: mill
    slot: slot
    drill: drill
    balance: balance
    weld_111: weld 111
    weld_121: weld 121
    weld_135: weld 135
    weld_141: weld 141
  reason:
    Permission denied: Permission denied
    No such file or directory: No such file or directory
    Input/output error: Input/output error
    File name too long: File name too long
row:
  profile: section {number}
  bore: bore from the left {number}
  bore_right: bore from the right {number}
  holes: holes {number}
  cross_holes: cross hole {number}
  face_grooves: face groove {number}
  grooves: groove {number}
  steps: step {number}
  slots: slot {number}
  pockets: pocket {number}
  bosses: boss {number}
  heat_treatment: heat treatment {number}
terms:
  removed_row: "{row} (removed from the drawing)"
  in_messages: 'no'
  quoted: “{word}”
  spellings: 'The file spells them: {pairs}'
