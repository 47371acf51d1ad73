web:
  title: Process planner
  serving: The workbench for {folder} is at {address} (Ctrl+C stops it)
  skip: Skip to the content
  no_script: This page needs JavaScript.
  busy: Working on it…
  cancel: Cancel
  close: Close
  nothing_found: Nothing matches. Try fewer words.
  place: '{file}, line {line}'
  hours: '{hours:1} h'
  language:
    cs: Česky
    en: English
  nav:
    label: Pages
    language: Language
    parts: Parts
    order: Work orders
    preheat: Preheat
    catalogs: Catalogs
  parts:
    search: Search by name, drawing or material
    new: New part
    none: No parts here yet
    none_advice: Copy a part's sizes from its drawing into a form, and print its routing.
  examples:
    advice: Start from a blank part, or from a copy of the example nearest to your drawing.
    starter: Stepped shaft
    starter_advice: A turned part
  state:
    ready: Ready
    warned: 'Warnings: {warnings}'
    faulty: 'To correct: {errors}'
    impossible: Cannot be made
  trouble:
    title: This page cannot be shown
    advice: Once the file is put right, load the page again.
    back: Back to the parts
  part:
    copied: copy
    clash_advice: Someone has meanwhile changed the same fields as you, so nothing is saved yet. All other changes of both sides stay, whichever you choose.
    clash: {field: Field, mine: My value, theirs: Saved value}
    keep_mine: Use mine
    keep_theirs: Keep the saved ones
    unnamed: part
    undo: Undo
    save: Save
    save_as: Save under another name
    copy: New part from this one
    print: Routing (PDF)
    print_overview: Route overview (PDF)
    print_all: All sheets (PDF)
    more: More
    views: View
    form: Form
    source: The part file
    yaml_advice: The whole part file. What you change here shows in the form too.
    preview: Preview
    sketch: Sketch
    enlarge: Enlarge
    stale: as it was before the fault
    no_sketch: The sketch appears once the faults are corrected.
    no_route: The route appears once the faults are corrected.
    naming: Save the part
    file_name: File name
    naming_advice: 'It goes into the shop''s routings folder. A slash makes a subfolder: pumps/shaft.'
    conflict: The file has changed on disk
    conflict_advice: Someone changed or removed it after you opened it, so nothing was saved. Your changes are still on this page.
    discard: Discard my changes
  route:
    setup: Set-up, min
    piece: Piece, min
  form:
    title_block: Title block
    feature: Feature
    up: Move up
    down: Move down
    remove: Remove
    below: see below
    in_yaml: see the YAML
    open_yaml: Open the YAML
    unavailable: The form cannot show this file until its YAML is put right.
    weldment: A weldment's components and welds are written in YAML. The sketch and the route follow as you type.
    block: A milled part's sizes and features are written in YAML. The sketch and the route follow as you type.
    others: 'Only in the YAML:'
    side:
      left: left
      right: right
      sharp: sharp
  menu:
    cut: Grooves and edges
    shape: Shape
    drive: Teeth and belts
    form: Form and position
    other: Surface and other
  key:
    checks: strength checks
    operations: written route
    extra: added operations
    machines: chosen machines
    stock: blank
    t_slots: T-slots
    hirth: face teeth
    components: components
    process: welding process
    machining: machining after welding
    heat_treatment: heat treatment
    block: sizes
    faces: faces
    steps: steps
    level: quality level
    slots: slots
    pockets: pockets
    holes: holes
    welds: welds
  table:
    profile:
      title: Outer sections
      advice: 'Left to right, in mm. Type sizes as on the drawing: 40k6, 34.8, 50±0.1, M20x1.5.'
      row: Section {number}
      add: Add a section
    bore:
      title: Bore from the left
      advice: From the left face inward. It is blind when it ends short of the right face.
      row: Left bore {number}
      add: Bore from the left
    bore_right:
      title: Bore from the right
      advice: From the right face inward.
      row: Right bore {number}
      add: Bore from the right
    holes:
      title: Holes in a face
      advice: Each row is one circle of holes, evenly spaced.
      row: Hole circle {number}
      add: Holes in a face
    cross_holes:
      title: Cross holes
      advice: Radial holes; their place is measured from the left face to the centre.
      row: Cross hole {number}
      add: Cross hole
    heat_treatment:
      title: Heat treatment
      advice: To treat some surfaces only, pick them under Only on.
      row: Treatment {number}
      add: Heat treatment
    t_slots:
      title: T-slots
      advice: Radial slots in an end face, from the rim inward.
      row: T-slots
      add: T-slots
    hirth:
      title: Hirth teeth
      advice: Face teeth between two diameters.
      row: Hirth teeth
      add: Hirth teeth
    face_grooves:
      title: Face grooves
      advice: Ring grooves in an end face or a shoulder.
      row: Face groove {number}
      add: Face groove
    centres:
      title: Centre holes
      advice: Such as A3.15, DIN 332-D M10, or none where no centre hole may stay.
      row: Centre holes
      add: Centre holes
  feature:
    thread: Thread
    keyway: Keyway
    grooves: Groove
    d_end: Cone
    chamfer: Unequal chamfers
    flats: Flats
    gear: Gear
    worm: Worm
    id: Label
    spline: Spline
    hex: Hexagon
    sphere: Ball
    arc: Arc
    eccentric: Eccentric
    knurl: Knurl
    undercut: Undercut
    taper: Taper
    small_end: Small end
    datum: Datum
    runout: Run-out
    coaxiality: Coaxiality
    roundness: Roundness
    cylindricity: Cylindricity
    straightness: Straightness
    machined: Left as delivered
    edges: Sharp edges
    other: Other requirement
    radius: Radius
    face_runout: Face run-out
    flatness: Flatness
    face_ra: Ra of a face
    sprocket: Sprocket
    v_grooves: V grooves
  field:
    title:
      name: Name
      drawing: Drawing number
      revision: Revision
      material: Material
      material_hint: ČSN, EN or number
      batch: Batch, pieces
      batch_hint: '1'
      ra: General Ra, µm
      ra_hint: '3.2'
      length: Overall length
      length_hint: sum of sections
      author: Prepared by
      approver: Approved by
      date: Date
      notes: Note for the routing
      general_tolerance: General tolerance
      general_tolerance_hint: ISO 2768-m
      coating: Coating
      stock: Blank
      stock_hint: the planner chooses
      parallelism: Parallelism of the faces
      balance: Balance
      balance_hint: e.g. G6.3
      other: Another demand of the drawing
    section:
      size: Ø or thread
      l: Length
      ra: Ra
      chamfer: Chamfer
    keyway:
      width: Width
      width_hint: e.g. 8P9
      length: Length
      depth: Depth
      depth_hint: standard
      at: From left end
      at_hint: centred
    grooves:
      at: From left end
      width: Width
      d: Bottom Ø
      ra: Ra
      radius: Corner radius
      angle: Flank angle, °
      circlip: For a circlip
      circlip_hint: 'no'
    d_end:
      d_end: Ø at the other end
    chamfer:
      left: Left edge
      right: Right edge
    flats:
      across: Across
      count: Number
      count_hint: '2'
      length: Length
      length_hint: whole
      at: From left end
      at_hint: centred
    gear:
      module: Module
      teeth: Teeth
      helix: Helix, °
      helix_hint: '0'
      shift: Shift
      shift_hint: '0'
      ra: Flank Ra
      quality: Quality
      span: Span
    worm:
      module: Module
      starts: Starts
      starts_hint: '1'
      pitch_d: Pitch Ø
      ra: Flank Ra
    id:
      id: Name of the section
    holes:
      count: Number
      size: Ø or thread
      pitch_circle: Pitch circle
      angle: First at, °
      angle_hint: '0'
      depth: Depth
      depth_hint: through
      side: Face
      side_hint: nearer
      chamfer: Chamfer
    cross_holes:
      at: From left face
      size: Ø or thread
      count: Number
      count_hint: '1'
      angle: First at, °
      angle_hint: '0'
      depth: Depth
      depth_hint: through
      chamfer: Chamfer
    heat_treatment:
      process: Process
      process_hint: choose…
      hardness: Hardness (HRC, HV, HB)
      strength: Strength, MPa
      depth: Case depth
      only: Only on
      only_hint: whole part
      except: Except
    t_slots:
      count: Number
      width: Width
      inner: End at Ø
      side: Face
    hirth:
      teeth: Teeth
      outer: Outer Ø
      inner: Inner Ø
      side: Face
      ra: Flank Ra
    spline:
      spline: Designation
      spline_hint: e.g. 6x23x26
    hex:
      hex: Across flats
    sphere:
      sphere: Ball Ø
    arc:
      arc: Radius, negative when concave
    eccentric:
      eccentric: Offset
    knurl:
      knurl: Form and pitch
      knurl_hint: e.g. RAA 0.8
    undercut:
      undercut: Designation
      undercut_hint: e.g. E0.6x0.3
    taper:
      taper: Ratio or Morse
      taper_hint: e.g. 1:10
    small_end:
      small_end: Side
    datum:
      datum: Letter
    runout:
      runout: Tolerance and datum
      runout_hint: e.g. 0.02 A-B
    coaxiality:
      coaxiality: Tolerance and datum
      coaxiality_hint: e.g. 0.02 A
    roundness:
      roundness: Tolerance
    cylindricity:
      cylindricity: Tolerance
    straightness:
      straightness: Tolerance
    machined:
      machined: Machined
      machined_hint: 'no'
    edges:
      edges: Edges
    other:
      other: Text
    radius:
      both: Both sides
      left: Left
      right: Right
    face_runout:
      both: Both sides
      left: Left
      right: Right
    flatness:
      both: Both sides
      left: Left
      right: Right
    face_ra:
      both: Both sides
      left: Left
      right: Right
    sprocket:
      chain: Chain
      teeth: Teeth
    v_grooves:
      section: Belt section
      count: Number
      pitch_d: Pitch Ø
    face_grooves:
      side: Face
      inner: Inner Ø
      outer: Outer Ø
      depth: Depth
      ra: Ra
      radius: Corner radius
    centres:
      both: Both sides
      left: Left
      right: Right
    counterbore:
      d: Counterbore Ø
      depth: Counterbore depth
    countersink:
      d: Countersink Ø
      angle: Countersink angle, °
  at_field:
    missing_key: Fill this in.
    d_or_thread: Enter one diameter or thread, such as 40k6 or M20x1.5.
    treatment_needs: This treatment needs it.
    treatment_whole: This treatment takes the whole part; leave the field empty.
    no_teeth: The part has no teeth; name the labels of its sections.
    features_clash: "These exclude each other in one section: {first} and {second}. Remove one, or give it its own section."
    no_ring_face: "{key} needs a face or a shoulder, and this section has none there."
    no_such_datum: No section is the datum {letter}; give one the feature Datum.
    groove_needs: Fill this in, or say that the groove is for a circlip.
    face_groove_order: The inner Ø{inner} must be smaller than the outer Ø{outer}.
    small_end_alone: The small end belongs to a taper; add one.
    bores_overlap: The bores from the left ({left} mm) and from the right ({right} mm) overlap in a part {length} mm long; shorten one.
    outside_range: '{value} is out of range; it must be from {low} to {high}.'
    groove_outside: The groove runs from {start} to {end} mm, but the section is {length} mm long.
    groove_not_below: The bottom Ø{d} must be smaller than the section's Ø{surface}.
    groove_not_above: The bottom Ø{d} must be larger than the bore's Ø{surface}.
    keyway_needs_length: Enter the keyway's length, {seat} mm at most.
    keyway_outside: The keyway runs from {start} to {end} mm, but the section is {seat} mm long.
    keyway_needs_depth: No standard key is {width} mm wide (the nearest are {standard}); take one of those, or enter a depth.
    keyway_too_deep: A keyway {depth} mm deep reaches the axis of Ø{d}; the depth is measured from the surface.
    gear_tip: Module {module} and {teeth} teeth, with this helix and shift, give a tip of Ø{tip}, not Ø{d}; correct the diameter or the gear.
    worm_tip: Module {module} on a pitch of Ø{pitch_d} gives a tip of Ø{tip}, not Ø{d}; correct the diameter or the worm.
    flats_outside: The flats run from {start} to {end} mm, but the section is {seat} mm long.
    flats_too_wide: Flats {across} mm across take nothing off Ø{d}; make them narrower than the diameter.
    holes_in_air: Holes of Ø{d} on Ø{circle} miss the metal; the pitch circle lies between the bore and the rim.
    holes_too_deep: The depth is {depth} mm, but the metal there is {metal} mm thick; leave it empty for a through hole.
    hole_circles_overlap: These holes run into those of another circle; turn the first hole, or change the pitch circle.
    cross_holes_overlap: This cross hole runs into another; change its place or its angle.
    cross_hole_outside: A hole of Ø{d} at {at} mm does not lie inside a part {length} mm long.
  hint:
    sheet_advice: tick "Read every sheet" to have them all
    due_advice: enter the due date in the form
    list_materials: the known ones are under Catalogs
  order:
    every_sheet: Read every sheet
    advice: Pick parts and quantities, or upload a list.
    unnamed: work-order
    number: Order number
    due: Due date
    due_hint: year-month-day
    pieces: pcs
    quantity: quantity
    wanted: List
    wanted_advice: 'CSV, XLSX, XLS or ODS: part and quantity, or material, diameter, length and quantity.'
    remnants: Remnants on the rack
    remnants_advice: 'Optional: material, diameter, length and quantity.'
    choose: Choose a file
    work_out: Work out the order
    no_result: What to buy, how to cut each bar, and the papers to download will appear here.
    downloads: Download
    leftover: '{length} mm left: {fate}'
    want:
      packet: Shop packet (PDF)
      order: Order and cutting plan (PDF)
      workbook: Order (XLSX)
      erp: ERP export (XLSX)
      remnants: Remnants after cutting (CSV)
  preheat:
    advice: For welding steel, from its carbon equivalent, the joint, hydrogen and heat input.
    material: Steel
    thickness: Thicker part, mm
    analysis: Heat analysis, % (without it, the grade's limits)
    analysis_hint: e.g. C=0.18, Mn=1.4, Si=0.3
    hydrogen: Hydrogen, ml/100 g
    heat_input: Heat input, kJ/mm
    second: If the other part is of another steel
    other: Second steel
    other_analysis: Its heat analysis, %
    work_out: Work out the preheat
    celsius: '{t} °C'
    none: No preheat
    no_result: Enter a steel and a thickness. The temperature and its working will appear here.
  catalog:
    advice: What the plans are made from. Open an entry for all its figures and their source.
    search: Search this catalog
    empty: The shop has no entries in this catalog.
    assumed: assumed
    source: 'Source: {source}'
    range: '{low}–{high}'
    up_to: up to {high}
    from: from {low}
    'true': 'yes'
    'false': 'no'
    kind:
      machines: Machines
      tools: Tools and gauges
      materials: Materials
      weld_processes: Welding
      suppliers: Bought blanks
      coatings: Coatings
    fits:
      allow: allow for the layer
      mask: masked
      grind: ground after plating
    column:
      name: Name
      diameter: Largest Ø, mm
      length: Length, mm
      rpm: Speed, rpm
      power: Power, kW
      rate: Rate, {currency}/h
      subcontract: Bought in
      sizes: Sizes, mm
      feed: Feed, mm
      depth: Deepest cut, mm
      numbers: Number
      rm: Rm, MPa
      price: Price, {currency}/kg
      treatments: Heat treatment
      process: Process
      filler: Filler
      shield: Gas or flux
      hydrogen: Hydrogen, ml/100 g
      diameters: Ø, mm
      height: Height, mm
      mass: Greatest mass, kg
      standard: Standard
      words: On a drawing
      thickness: Thickness, µm
      fits: Toleranced surfaces
  entry:
    id: id in files
    kinds: kinds of work
    subcontract: subcontractor
    oversize: only for oversize work
    rate: hourly rate
    price_per_kg: price per kg
    minimum_charge: minimum charge
    setup_min: set-up, min
    handling_min: handling a piece, min
    step_min: approach and measuring, min
    pass_min: return and infeed, min
    min_diameter: smallest Ø
    max_diameter: largest Ø
    max_length: greatest length
    max_width: greatest width
    min_height: least height
    max_height: greatest height
    max_mass_kg: greatest mass, kg
    travel: travel
    power_kw: power, kW
    efficiency: efficiency
    max_torque_nm: greatest torque, N·m
    max_force_n: greatest force, N
    min_rpm: lowest rpm
    max_rpm: highest rpm
    rpm_steps: speed steps
    max_speed: highest speed, m/min
    max_thread_feed: threading feed, mm/min
    speed_factor: share of catalog speeds
    driven_min_rpm: driven tools, lowest rpm
    driven_max_rpm: driven tools, highest rpm
    driven_power_kw: driven tools, kW
    driven_torque_nm: driven tools, N·m
    chuck_diameter: chuck Ø
    chuck_min_bore: smallest bore to grip in
    jaw_length: jaw length
    spindle_bore: spindle bore
    tailstock: tailstock
    steady_diameter: steady rest up to Ø
    vertical: vertical
    min_bore: smallest bore
    max_bore: largest bore
    max_drill: largest drill
    min_module: smallest module
    max_module: largest module
    max_helix: greatest helix, °
    max_face: greatest face width
    max_tool_diameter: largest tool Ø
    load_kg: load, kg
    load_pieces: load, pieces
    does: used for
    gauge: gauge
    cut: cut
    carbide: carbide
    min_work: for work from Ø
    min_batch: for a batch from
    hand: hand of thread
    holder: holder
    insert: insert
    sizes: sizes
    size_min: smallest size
    size_max: largest size
    size_step: size step
    resolution: resolution
    vc: vc in m/min
    mild: mild steel
    carbon: carbon steel
    alloy: alloy steel
    tempered: tempered steel
    stainless: stainless steel
    iron: cast iron
    aluminium: aluminium
    brass: brass
    f: feed
    f_per_size: feed per mm of size
    f_min: least feed
    f_max: greatest feed
    ap: depth of cut
    ap_min: least depth of cut
    ap_max: greatest depth of cut
    ap_per_size: depth of cut per mm of size
    kappa: entering angle, °
    opens_holes: enlarges holes
    nose_radius: nose radius
    teeth: teeth
    diameter: Ø
    width: width
    reach: reach
    reach_per_size: reach per mm of size
    min_bore_per_size: smallest bore per mm of size
    depth_max: greatest radial depth
    csn: ČSN
    en: EN
    numbers: numbers
    aliases: other names
    density: density, kg/m³
    rm: Rm, MPa
    cutting_class: cutting class
    kienzle: Kienzle
    kienzle_tempered: Kienzle when tempered
    force_law: cutting force law
    saw_speed: band speed, m/min
    saw_rate: sawing rate, cm²/min
    bar_standard: standard of bars
    diameters: stocked Ø
    bar_lengths: bar lengths
    treatments: treatment
    temperature_c: °C
    carburise_c: carburising, °C
    quench: quenchant
    temper_c: tempering, °C
    hardness_hrc: HRC
    hardness_hv: HV
    strength_mpa: up to Ø, Rm from and to
    welding: weldability
    weld_group: group by ISO/TR 15608
    composition: greatest content in %
    carbon_over: over thickness, greatest C
    max_cev: up to thickness, greatest CEV
    yield_mpa: up to thickness, yield strength
    customary_preheat_c: customary preheat, °C
    process: process
    steels: steels
    workplace: workplace
    rank: order of choice
    min_thickness: least thickness
    max_thickness: greatest thickness
    min_seam: smallest seam
    positions: positions
    gap: root gap
    root_face: root face
    backing: backing
    filler: filler
    filler_handling: care of the filler
    flux: flux
    flux_per_kg: flux per kg of filler
    gas: gas
    gas_l_min: gas, l/min
    root_gas: root gas
    tungsten: tungsten electrode
    nozzle: nozzle
    contact_tip: contact tip distance
    polarity: polarity
    wire: wire from a reel
    hydrogen: hydrogen, ml/100 g
    weld_metal_cet: CET of the weld metal
    recovery: recovery
    arc_share: share of arc time
    runs: run
    use: use
    from_thickness: from thickness
    current_a: A
    voltage_v: V
    speed_cm_min: cm/min
    deposit_kg_h: deposit, kg/h
    transfer: transfer
    flat_only: PA and PB only
    filler_price_per_kg: filler price per kg
    flux_price_per_kg: flux price per kg
    gas_price_per_m3: gas price per m³
    kind: kind
    standard: standard
    min_inner: smallest hole
    solid: also without a hole
    min_wall: thinnest wall
    max_wall: thickest wall
    allowances: up to Ø, stock on the side and on a face
    tubes: outer Ø and its walls
    words: words on a drawing
    thickness_um: thickness, µm
    growth: share of the layer above the old surface
    fits: toleranced surfaces
    molten: dipped in molten metal
    embrittles: hydrogen embrittlement
  script:
    merged: Saved, together with changes that someone else made meanwhile
    merge_look_over: Someone else has saved changes meanwhile. They are now joined with yours; look them over and save again.
    merge_clash: '{field}: you have “{mine}”, and “{theirs}” is saved.'
    merge_row_gone: 'A row that you changed or removed has changed meanwhile too: {row}.'
    clipboard: clipboard
    paste_too_wide: 'Nothing was pasted: there are too many columns. From this field on they are: {columns}. You can also copy the heading row too.'
    paste_too_long: Nothing was pasted, since there are more rows than parts. To add parts, have a name or a drawing number in the first column.
    paste_no_part: Nothing was pasted, since “{name}” does not name exactly one part. The first column takes a name or a drawing number.
    error: 'Error:'
    warning: 'Warning:'
    line: line {line}
    picked: 'Picked: {parts}'
    new: Not saved yet
    unsaved: Unsaved changes
    saved: Saved
    mend_first: The sheets can be printed once the faults are corrected.
    offline: The planner does not answer. Keep this page open and start planner serve again; your changes are still here.
    too_large: '{name} is larger than the limit of {limit} MB.'
    unreadable: '{name} has changed or cannot be read. Choose it again.'
finding:
  web_only_in_yaml: the form cannot make this change without disturbing another value, such as one shared by an anchor; make it in the YAML
  web_outside: this is a link that leads out of the shop folder, and the workbench stays inside it; put a copy in its place
  web_file_name: '''{name}'' cannot name a part file; use letters, digits and hyphens, with no dot at the start'
  web_file_exists: a file of this name exists; choose another name
  web_file_changed: the file has changed on disk since it was opened; save under another name, or load it again
  web_nothing_to_order: nothing is picked; enter a quantity for a part, or upload a list
  web_no_page: there is no such page
  web_bad_request: the request was not understood; load the page again
  web_defect: the program failed through a defect of its own, not of your input ({problem}); please report it with the input
  web_port_taken: port {port} is in use, perhaps by another workbench; name another, or leave out --port
  web_port_refused: port {port} cannot be opened ({reason}); name one above 1023, or leave out --port
