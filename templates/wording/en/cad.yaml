cad:
  draft_of: "A draft from {file}. Check it against the drawing before you plan it."
  no_tolerances: "Fits, tolerances, Ra, material and heat treatment come from the drawing: the model has none of them."
  some_tolerances: "The tolerances here are the model's. Other fits, Ra, material and heat treatment come from the drawing."
  plain_threads: "A thread that is modelled as a plain cylinder of its full size stands here as a diameter."
  volumes: "Volume: {draft} mm³ here and {solid} mm³ in the model, a difference of {error:1} %."
  all_faces: "All faces of the model ({faces}) are accounted for."
  missed: "NOT IN THIS DRAFT, or not as modelled: {count} of the model's {faces} faces. Places are in the draft's coordinates."
  unplaced: "NOT IN THIS DRAFT: these tolerances of the model."
  check: "CHECK: {what}"
  note_missed: "Faces of the model that this routing does not make: {count}. See the drawing."
  note_tolerances: "Tolerances of the model that this routing does not hold: {count}. See the drawing."
  and: "{first}; {rest}"
  more: "and {count} more in the draft's comment"
  thread_guessed: "{thread} is guessed from a plain Ø{d}, over all its modelled length"
  thread_modelled: "{thread} is guessed from a helix of Ø{d} with a lead of {lead}"
  thread_relieved: "{thread} is guessed from its relief groove of Ø{d}, over the whole section"
  thread_unstated: "the counterbore Ø{d} may be the thread {thread}, which this draft does not cut"
  belt_guessed: "the belt {section} is guessed from grooves with a bottom of Ø{d}; they get the standard's sizes"
  maybe_sheet: "The walls are {thickness} mm thick all over, as in bent sheet or a section, but this draft mills them from solid."
  tap_drill: "Ø{d} is also the tap drill of {thread}"
  teeth_guessed: "the teeth are guessed from their count {count}, tip Ø{tip} and root Ø{root}"
  teeth_unknown: "the slots only stand in for {count} teeth of an unknown form, with tip Ø{tip} and root Ø{root}"
  angles_unstated: "Keyways and flats lie at different angles round the axis ({angles}°); set them by the drawing."
  edge_as_vee: "the chamfer {width} × {depth} along this edge"
  material_assumed: "assumed; take it from the drawing"
  material_vague: "assumed, as the model only says “{named}”; take it from the drawing"
  material_named: "the model says “{named}”, which may be the CAD system's default; check it on the drawing"
  callout: "{kind} {value} at {where}"
  wrote: "Wrote {path}: {kind}, volume within {error:1} % of the model's"
  kind: {turned: turned part, block: block}
  face: {plane: flat, cylinder: cylindrical, cone: conical, blend: rounded, free: free-form}
  place:
    faces: "{count}× {kinds} at {where}"
    turned: "z {z}, Ø{d}"
    block: "x {x}, y {y}, z {z}"
    span: "{low} to {high}"
    unknown: a place that the file does not tie to a face
  tolerance:
    size: size
    distance: distance
    angle: angle
    angularity: angularity
    circular_runout: runout
    coaxiality: coaxiality
    concentricity: concentricity
    cylindricity: cylindricity
    flatness: flatness
    line_profile: profile of a line
    parallelism: parallelism
    perpendicularity: perpendicularity
    position: position
    roundness: roundness
    straightness: straightness
    surface_profile: profile of a surface
    symmetry: symmetry
    total_runout: total runout
finding:
  step_not_step: "this is not a STEP file, which begins with ISO-10303-21. Export the part as STEP (AP203, AP214 or AP242); unpack an archive first"
  step_cut_short: "the file stops here, before its end; ask for it again"
  step_entity_lost: "the file is damaged: this line needs the entity {entity}, which it lacks. Ask for it again"
  step_damaged: "the solid is damaged or does not close, so no size of it can be trusted. Have it exported again"
  step_no_solid: "the file holds no solid, only surfaces, curves or a mesh. Have the part exported as a solid"
  step_assembly: "this is an assembly of {count} solids. Export each part to a file of its own"
  step_hollow: "the solid has a closed cavity, which no tool can reach. Export its pieces as they are before welding"
  step_size: "the solid is {size} mm across, so its units are likely wrong. Have it exported again"
  step_too_many_faces: "the solid has {count} faces, and at most {limit} are read. Have it exported without lettering, knurls and modelled threads"
  step_sheet_metal: "this is a part of bent sheet or hollow section, {thickness} mm thick. The planner has no bending; its flat blank can be imported"
  step_not_described: "the solid is too far from both a turned part and a block for a draft to be of use. Write its part file from the drawing"
  step_too_slow: "reading took more than {seconds} s and was stopped. Have the part exported without lettering, knurls and modelled threads"
  step_too_much_memory: "reading took more than {megabytes} MB of memory and was stopped. Have the part exported without lettering, knurls and modelled threads"
  step_crashed: "the file could not be read ({reason}); it is likely damaged. Have it exported again"
  step_needs_extra: "reading STEP files needs the extra “{extra}”. Add it with: {command}"
  step_needs_libraries: "the CAD kernel does not load ({reason}). On Debian or Ubuntu, add its libraries with: {command}"
  step_none_in_folder: "there is no .step or .stp file in this folder"
  step_draft_exists: "this file exists and is left as it is. Move it away, or name another folder with -o"
  step_volume: "the draft's volume is {draft} mm³ and the model's {solid} mm³, a difference of {error:1} %"
  step_gap: "faces of the model miss each other by up to {gap} mm, so the file may be damaged and a size wrong by as much"
  step_extents: "the draft measures {draft} overall, and the model {solid}"
  step_faces_missed: "faces of the model that are not in the draft, or not as modelled ({count}): {places}"
  step_tolerances_left: "tolerances of the model that are not in the draft ({count}): {places}"
  step_guessed: "{what}"
  step_material: "the material {material}: {origin}"
