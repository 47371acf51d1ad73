web:
  examples:
    blank: Blank
    finished: Examples
  starter:
    ring: Bush or flange
    ring_advice: A turned part with a bore
    block: Block or plate
    block_advice: A milled part
    weldment: Round weldment
    weldment_advice: Components on one axis
    frame: Welded frame
    frame_advice: Plates and sections
    shaft: shaft
    disc: disc
    post: post
    foot: foot
  form:
    sized: '{row} ({size})'
    pick: choose…
    one_more: one more
    start:
      profile: Round component
      plate: Plate
      section: Section
      file: Saved part
  menu:
    more: Details
  table:
    block:
      title: Sizes
      advice: Finished, in mm. X runs from the left face, Y from the front and Z from the bottom.
      row: Sizes
      add: Sizes
    faces:
      title: Faces
      advice: Faces with a roughness of their own, or left as delivered.
      row: Faces {number}
      add: Finish of a face
    milled_steps:
      title: Steps
      advice: A step runs along one whole edge of its face.
      row: Step {number}
      add: Step
    milled_slots:
      title: Slots
      advice: With one coordinate a slot crosses the face; with both and a length it has round ends.
      row: Slot {number}
      add: Slot
    milled_pockets:
      title: Pockets
      advice: The coordinates give the centre.
      row: Pocket {number}
      add: Pocket
    milled_bosses:
      title: Bosses
      advice: The rest of the face is cut away around them.
      row: Boss {number}
      add: Boss
    milled_holes:
      title: Holes
      advice: Several coordinates, such as 18; 120, repeat a hole.
      row: Hole {number}
      add: Hole
    stock:
      title: Blank
      advice: What you leave empty, the planner chooses.
      row: Blank
      add: Blank in detail
    components:
      title: Components
      advice: 'Each as it is finished. Several pieces on the axis take a place each: 0; 302.'
      row: Component {number}
      add: Component
    welds:
      title: Welds
      advice: In the order of welding. The first component is welded to each of the others.
      row: Weld {number}
      add: Add a weld
    welding:
      title: Welding
      advice: These hold wherever a weld states none.
      row: Welding
      add: Welding
    machining:
      title: Machining after welding
      advice: Stock is left on these surfaces until the welding is done.
      row: Machining {number}
      add: Machining after welding
  offer:
    milled_holes:
      pitch: Row of holes
      pitch_circle: Circle of holes
      at: Single place
    milled_pockets:
      outline: Corner of the outline
    milled_bosses:
      outline: Corner of the outline
    block:
      outline: Corner of the outline
    components:
      outline: Corner of the outline
      from_diameter: Set of ribs
  field:
    outline:
      radius: Radius
      arc: Arc, R
    milled_slots:
      depth_hint: through
      angle: Angle of a V, °
    milled_pockets:
      depth_hint: through
      radius: Corner R
    milled_steps:
      radius: Inner radius
    milled_holes:
      depth_hint: through
      angle: Angle, °
      angle_hint: '0'
      pitch_circle: Pitch circle Ø
      far_chamfer: Chamfer at the far end
    counterbore:
      face: From the face
      face_hint: same
    faces:
      face: Faces
    stock:
      kind_hint: planner's choice
    components:
      quantity: Pieces
      quantity_hint: '1'
      at: Place on the axis
      at_hint: loose
      material_hint: the weldment's
      section_hint: L 50x50x5
      mitre: Mitre, °
      mitre_hint: '0'
      analysis_hint: C=0.18; Mn=1.4
      from_diameter: From Ø
    welds:
      a: Throat a
      z: Leg z
      thickness_hint: as joined
      diameter: Ø of the seam
      length: Length of the seam
      count: Number of seams
      angle: Groove angle, °
      preheat_c: Preheat, °C
      interpass_c: Interpass, °C
      tests_hint: VT; MT 20 %
    welding:
      process_hint: planner's choice
      tests_hint: VT; MT 20 %
      stress_relief: Stress relief
      stress_relief_hint: as needed
      pressure_test_hint: 2.5 MPa
      analysis_hint: C=0.18; Mn=1.4
    machining:
      of: Surfaces
      allowance_hint: usual
  parts:
    copy: Copy
    rename: Rename
    delete: Delete
    name: Name of the part
    rename_advice: 'A slash moves it to a subfolder: pumps/shaft. Weldments and work orders that have the part follow it.'
    sort: Sort by
    by:
      name: name
      drawing: drawing number
      material: material
      changed: last change
    pages: Pages of the list
    page: 'Page {number} of {last}; parts: {count}'
    previous: Previous
    next: Next
  bin:
    title: Bin
    advice: Deleted parts stay here until you restore them.
    when: Deleted
    restore: Restore
    empty: The bin is empty.
  script:
    binned: “{name}” is in the bin.
  at_field:
    no_such_id: No row is named “{id}” any more; pick another.
    block_no_such_id: No row is named “{id}” any more; pick another.
    no_such_surface: Component “{id}” has no such surface ({name}); pick another.
    no_such_component: There is no component “{id}”; pick another.
    weld_no_component: There is no component “{id}”; pick another.
    not_a_choice: “{value}” is not among the choices; pick one.
    too_few_items: Give at least {limit}.
    component_shape: Fill in what component “{id}” is made of.
    component_places: There are {count} values for {quantity} pieces; give one for each, such as 0; 300.
    fillet_throat: Give the fillet's throat, or pick another joint.
    weld_key: This joint has no such value; remove it.
    id_twice: “{id}” is the name of another row already.
    component_not_welded: No weld joins “{id}” to the rest; add one.
    block_holes_overlap: These holes cut into those of another row; move them.
    not_a_taper: “{value}” is no taper; type Morse 4 or 1:10, for example.
  finding:
    subcontract_offer: 'a subcontractor can do this work: {name}'
finding:
  web_paste_too_wide: 'nothing was pasted: the cells have {count} columns, and from this field on there are only {columns}; start further left, or copy a heading row too'
  web_paste_too_long: 'nothing was pasted: there are {count} rows, and this place takes {limit} at most'
  web_paste_heading: 'nothing was pasted: this table has no column “{heading}”; leave it out, or head it with one of {columns}'
  web_paste_twice: 'nothing was pasted: the column “{heading}” means the same as one before it; leave one out'
  web_part_in_use: this part is a component of {weldments}; take it out of there first
  web_not_in_bin: this part is no longer in the bin; load the page again
  web_part_ordered: 'this part is in work orders that are still open: {orders}; finish or cancel them first'
