weld:
  item: item {item}
  item_count: item {item}, {count} pcs
  item_name: item {item} ({name})
  check_of: '{name}, {item}'
  machined_surfaces: surfaces machined after welding
  as_drawn: as drawn
  filler: '{filler}, Ø{d}'
  butt: butt {joint}, {size} mm
  fillet: '{joint} a{size}'
  joint:
    fillet: fillet
    I: I
    V: V
    half_V: ½V
    X: X
    K: K
    unequal_K: unequal double ½V
  seam:
    round: '{count} × round Ø{size}'
    straight: '{count} × {size} mm'
  steels:
    ferritic: ferritic steel
    austenitic: austenitic steel
    mixed: a joint of ferritic and austenitic steel
  unfit:
    position: process {process} welds in {known}, not in {position}
    seam: process {process} needs a seam of at least {limit} mm in diameter or length, not {size}
    thin: process {process} is meant for {limit} mm and more, not {thickness} mm
    thick: process {process} is meant for up to {limit} mm, not {thickness} mm
  stage:
    bevel: bevelling
    fit: fitting
    tack: tacking
    weld: welding
    ndt: the final test
    flush: grinding flush
    pickle: pickling
    vent: the venting of its closed spaces
    pressure_test: the pressure test
    balance: balancing
  note:
    t85_short: 't8/5 of {t:1} s is under {limit} s: check the hardness beside the weld when qualifying.'
    t85_long: 't8/5 of {t:0} s is over {limit} s: check the toughness when qualifying.'
    ut_thick: 'ISO 11666 covers up to {limit} mm: agree the UT acceptance level with the customer.'
    no_group: '{material} fits no group of ISO/TR 15608: the welding coordinator decides.'
    hardenable: '{material} hardens beside the weld: cool it slowly under a cover.'
    soft_filler: Wear plate is welded with a soft filler, which is weaker than the plate and less apt to crack.
  relief:
    cycle: '{low}–{high} °C, hold {hold:0} min; heat and cool at no more than {rate} °C/h; load and unload below {load}
      °C'
    asked: the drawing asks for it
    thick: weld {id} joins {thickness} mm, over {limit} mm
    cev: weld {id} has CEV {cev:2}, over {limit}
  fit:
    axis: on its axis, as in the sketch
    ribs: '{count} × every {angle}°, with the ends ground to fit and the corners cut clear of the round welds'
    drawing: as on the drawing
    saddle: as on the drawing, the end shaped to the curve of the tube
    on_round: as on the drawing, with the edges ground to seat on the round part
  clamp:
    prisms: lay in V-blocks, align and clamp
    table_true: stand on packing on the table, true to the turned surfaces and clamp
    face_plate: clamp on the face plate on parallels, centre with a dial and balance
    table_bore: hold in the table jaws by the bore Ø{d}
    'true': true up
    packing: lay on packing on the table, true up so that the stock is shared evenly, and clamp without strain; cut all
      that faces one way in one clamping, and turn the work for the rest
    packing_true: set the weldment with these surfaces to the spindle, true it to those already machined, and clamp without
      strain
    arbor: mount on an arbor through the finished bores Ø{d}, between centres, with a driver
  two_depths: '{first} and {second}'
  step:
    on_piece: '{text} – {item}, piece {piece}'
    in_line: '{text}, in line with the holes already drilled – {item}, piece {piece}'
    'on': '{text} – {item}'
    bevel: 'Bevel {items} for weld {id}: {angle}°, depth {depths} mm, root face {face} mm{gap}; grind to bright metal'
    fit: Clean the edges for weld {id}, and set {moved} on {base} {how}{gap}
    fit_together: Clean the edges for weld {id}, and set the pieces of {moved} together {how}{gap}
    check_fit: Clean the edges for weld {id}, and check that they fit
    preheat: Preheat weld {id} to at least {t} °C, {zone} mm to each side
    tack_evenly: 'Tack weld {id}: {count} tacks of {l} mm, evenly spaced; check the position'
    tack: 'Tack weld {id}: {count} tacks of {l} mm, in opposite pairs; check the position'
    weld: 'Weld {id} by its pWPS, process {process}: {joint}, {seams}; {values}'
    weld_deep: 'Weld {id} by its pWPS, deep side first, process {process}: {joint}, {seams}; {values}'
    side_1: 'Fill and cap: {values}'
    side_2: 'Weld the second side: {values}'
    run: 'run {runs}: {i} A, {u} V, {v} cm/min'
    runs: 'runs {runs}: {i} A, {u} V, {v} cm/min'
    gouge: Turn over; grind out the root {depth} mm deep to sound metal, and check it
    tend: Clean the weld, and check its size
    tend_runs: Clean each run; start the next at no more than {t} °C
    release: Straight after welding hold at {low}–{high} °C for {minutes} min, then cool under a cover
    relieve: 'Stress relieve: {cycle}'
    ndt: 'Test {id}: {method} 100 % ({standard}), level {level} of {acceptance}'
    ndt_open: 'Test {id} where it can be reached: {method} ({standard}), level {level} of {acceptance}'
    on_each: '{text} – {item}, on each of {count} pcs'
    in_plane: '{text} – {item}, all {count} pcs to the drawing''s level'
    in_reach: '{text} – {item}, on each of {count} pcs unless it lies behind another; such a piece is drilled through
      the hole in front'
    in_axis: '{text} – {item}, all {count} pcs from one datum'
    head_bore: Bore {size} at its place on the drawing, length {l}{ra}
    drill_bore: Drill Ø{d}, length {l}
    mill_end: Mill the end face Ø{d}, taking {stock} mm, to the length {length}
    edge_count: '{text}, {count} edges'
    edges: Chamfer {labels}
    circle: 'Mill with a disc cutter circling in the bore: {labels}'
    turn_bevel: 'Turn the bevel for weld {id} at Ø{d}: {angle}°, depth {depths} mm, root face {face} mm{gap}'
    open_wall: Mark out and make {count} × Ø{d} in {wall}, where {port} will stand; deburr inside and remove the chips
    tack_frame: 'Tack weld {id} on a flat table: {count} tacks of {l} mm; check the right angles and the diagonals'
    cover: Cover the fits and threads of {items} against spatter; keep the earth clamp off them
    dry: 'Prepare the consumables: {handling}'
    purge: Plug the tube and purge it at weld {id} with {gas} until oxygen is under 0.1 %; keep the gas flowing until
      the weld has cooled
    back_gas: Shield the root of weld {id} from behind with {gas}
    seal: Seal the root gap of weld {id} with one run by process 135
    backing: 'Back the root of weld {id}: {backing}'
    woven: '{values}, uphill with a weave'
    balanced: '{values}; opposite seams in turn'
    part_fill: 'Fill part of the first side: {values}'
    turn_back: 'Turn over, and weld on side {side}: {values}'
    keep_hot: Keep weld {id} at {t} °C or more until the last weld is done
    cool_slowly: Straight after welding wrap the work, and let it cool slowly to shop temperature
    wait: Wait until {hours} h have passed since welding
    test: 'Test {id}: {test}'
    test_open: 'Test {id} where it can be reached: {test}'
    flush: Grind weld {id} flush, without thinning the parent metal
    blend: Grind weld {id} smooth into the parent metal, keeping its throat
    straighten: Remove spatter; check flatness and squareness, and straighten{limit}, {how}
    straighten_axis: Remove spatter; check the run-out, and straighten so that all that is still to be machined cleans
      up, {how}
    restore: On {item}, {what}
    pickle: Pickle and passivate welds {ids} with their heat tint, inside too where it is reached; rinse with clean water
    pickle_mixed: Pickle and passivate the stainless side of welds {ids} with paste, keeping it off the carbon steel;
      rinse and dry
    anti_scale: Coat the finished fits and threads of {items} against scale
    keyed_in_line: '{text}, in line with the keyway already cut – {item}, piece {piece}'
    strip: Grind the coating off {items} for 15 mm round weld {id}
  check_of_each: '{name}, {item}, {count} pcs'
  face_to: length {length}
  root_gap: ; root gap {gap} mm
  set_back: ', the edge cut back by {gap} mm for the root gap'
  why:
    preheat: '{reasons}; {kg:0} kg beside the weld are heated with {kw} kW'
    arc_share: the arc burns for {share:0} % of the welding time
    runs: '{count} × {section:1} mm² fill the joint, at Q {q:2} kJ/mm'
    relief: hold and rates are for the thickest welded section, {thickness} mm
    hot_together: '{count} weldments are held hot together'
    wait: cold cracks appear with a delay (EN 1090-2, table 23)
  fillet_leg: '{joint} z{z} (a{size})'
  sawn: '{section}, {length} long'
  test: '{method} {extent} % ({standard}{done}), level {level} of {acceptance}'
  testing_level: ', testing level {level}'
  clearance: ; share the clearance of {gap} mm evenly all round
  within: ' to {limit} mm'
  fits_of: the fits, threads and machined faces of {items}
  straighten:
    cold: cold, with no flame
    flame: under the press, or by flame below 650 °C
  restore:
    thread: run a tap through {thread}
    bore: gauge the bore Ø{size} under the welds, and hone out any tight spot
  overall:
    on_axis: length over the components on the axis {size} ±{limit}
    length: overall length {size} ±{limit}
    width: overall width {size} ±{limit}
    height: overall height {size} ±{limit}
    form: straightness, flatness and parallelism {limit} (ISO 13920)
    diagonals: difference of the diagonals, at most {limit}
  pressure:
    liquid: 'Pressure test at {pressure} with water or oil: blank off, bleed all air, raise the pressure slowly behind
      a guard and hold {minutes} min with no leak or drop; drain and dry'
    clean_water: 'Pressure test at {pressure} with water low in chlorides: blank off, bleed all air, raise the pressure
      slowly behind a guard and hold {minutes} min with no leak or drop; drain and dry'
    air: 'Leak test at {pressure} with air, through a relief valve set to that pressure: blank off, hold {minutes} min
      and brush all welds with foaming liquid; no bubbles'
  vent:
    cap: Drill a vent hole Ø{d} through one {items} into the closed space; it stays open for all heating
    caps_zinc: Drill two vent and drain holes Ø{d} through each {items}, opposite each other at the rim; they stay open
      for galvanising
    tube: Drill a vent hole Ø{d} in each piece of {items} that welding will close; it stays open for all heating
    tube_zinc: Drill a vent and drain hole Ø{d} close to each end of {items} that welding will close, on opposite sides;
      they stay open for galvanising
    wall_zinc: Drill a vent and drain hole Ø{d} through the wall of {items} next to each piece of {ends}, clear of the welds
      and ribs, on opposite sides if there are two; they stay open for galvanising
    check: Check that welding closes no space without a vent, since the weldment will be heated
    check_zinc: Check that welding closes no space or overlap without a vent, and that zinc can drain from every corner
    ports: Leave every port open whenever the weldment is heated or dipped
  section:
    cut: '{what}{ends}'
    mitre: ; one end mitred {angle}°{across}, the length on the long edge
    mitres: ; mitres {left}° and {right}°{across} in one plane, leaning as drawn, the length over the points
    across: ' (across the {size} side, unless drawn otherwise)'
    mark: 'Mark out {count} holes: {places}'
    x: from the left end {sizes}
    y: from the edge {sizes}
    z: on the other side {sizes}
    size: '{size}'
    row: '{count} in a row at a pitch of {pitch}'
    drill: Drill {count} × Ø{d}{walls}
    both_walls: ' through both walls'
    one_wall: ' through one wall'
    tap: Tap {count} × {thread}
    ream: Ream {count} × Ø{size}
  coat_aim: ; grind the fits back to the drawing's sizes
  edge: '{size} × 45°'
  end_face:
    left: the left face
    right: the right face
step:
  mill_teeth: 'Mill the teeth gap by gap with a form end mill: m {module}, z {teeth}{helix}{span}'
