web:
  step:
    pick: From a STEP file
    drop: Drop the STEP file here
    drop_advice: You can also drop the file on this page.
    title: "A part from {file}"
    stages: Stages
    stage: {model: Model, fits: Fits, ra: Roughness, material: Material}
    kind: {turned: A turned part., block: A milled part.}
    volume: "Its volume differs from the model's by {error:1} %."
    no_tolerances: The model has no fits, roughness or sure material. Have the drawing at hand; the next stages ask for them.
    some_tolerances: The model's tolerances are filled in. Take the other fits, the roughness and the material from the drawing in the next stages.
    fits_advice: "Add the drawing's fit or deviations to a size: 25k6, 40H7, 12±0.1. Where it shows a thread, type that: M8. Leave the other sizes as they are."
    ra_advice: Fill in Ra in µm only where the drawing gives its own.
    general_ra: General Ra
    material_advice: Take the material from the title block. Heat treatment and the other demands follow on the part's page.
    material_named: "The model says “{named}”, which may be only the CAD system's default."
    back: Previous
    next: Next
    save: Save the part
    block: Block
    of: "{what}: {size}"
    sized: "{what} ({size})"
    row:
      profile: "Section {number}, {length} long"
      bore: "Bore {number} from the left, {length} long"
      bore_right: "Bore {number} from the right, {length} long"
      holes: "Holes {number}"
      cross_holes: "Cross hole {number}"
      bosses: "Boss {number}"
      slots: "Slot {number}"
      pockets: "Pocket {number}"
      steps: "Step {number}"
    size: {d: Ø, thread: thread, hex: hexagon, sphere: sphere, length: length, width: width, height: height, depth: depth, keyway: keyway, flats: flats, counterbore: counterbore}
    face: {top: Top face, bottom: Bottom face, front: Front face, back: Back face, left: Left face, right: Right face}
  script:
    step_too_large: "{name} is larger than {limit} MB. Have it exported without lettering and modelled threads, or import it from the command line."
    step_unreadable: "{name} cannot be read. Drop files, and not a folder."
  help:
    step:
      title: A part from a STEP file
      text: |
        Drop a STEP file on the list of parts, or choose From a STEP file. It must hold one turned or milled part.
        # The guide
        - Model says what was recognised, and lists each face that was not, with its place.
        - Fits and Roughness take what the drawing says. A model seldom has either.
        - Material must be chosen. Then the part is saved and opened; no part that you already have is overwritten.
        # What to check
        A thread or teeth that were guessed are named in a warning. Faces that the part lacks are also noted on its routing; add an operation for them, and then delete the note.
finding:
  web_step_material: choose the material that the drawing states
