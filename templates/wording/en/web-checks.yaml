# The form of the strength checks, and messages that would list ids on a page.
web:
  form:
    figure: Detail
  table:
    checks:
      title: Strength checks
      advice: Sizes follow the feature that you pick. A check that fails is a warning; All sheets has the working.
      row: Check {number}
      add: Strength check
  field:
    checks:
      of: Feature of the drawing
      torque_from: Or the torque from
      id: Mark
      stages: Stage
      spectrum: Load case
      elements: Rolling elements
      ends: Ends
      buckling_on: Diameter for buckling
      self_locking: Must be self-locking
    stages:
      id: Mark
      ratio: Ratio
    spectrum:
      share: Share of the time
      axial_n: Axial force, N
      radial_n: Radial force, N
      rpm: Speed, 1/min
  finding:
    unknown_machine: The shop has no machine “{name}”, or it is switched off; see Catalogs.
    unknown_tool: There is no tool “{name}”; see Catalogs.
    unknown_supplier: There is no supplier “{supplier}”; pick another.
    check_no_such_feature: This check needs {needs}; pick another feature.
    check_wrong_feature: This check needs {needs}; pick another feature.
    check_no_such_torque: No earlier check “{value}” gives a torque; pick another, or state the torque.
term_under:
  elements:
    balls: balls
    rollers: rollers
  ends:
    pinned: both pinned
    fixed_free: fixed and free
    fixed_pinned: fixed and pinned
    fixed: both fixed
  buckling_on:
    root_d: root diameter
    pitch_d: pitch diameter
