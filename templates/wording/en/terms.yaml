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
