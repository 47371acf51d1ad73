web:
  route:
    wanted:
      vc: a number above 0 in m/min, such as 180
      n: revolutions per minute above 0, such as 1200
      f: a number above 0 in mm, such as 0.25
      ap: a number above 0 in mm, such as 2.5
      passes: a whole number from 1 up
      time_min: minutes from zero up, such as 1.5 for a minute and a half
      setup_min: minutes from zero up, such as 1.5 for a minute and a half
      piece_min: minutes from zero up, such as 1.5 for a minute and a half
    tab: Route
    edit: Edit the route
    edit_operation: Speeds, sketch and edits
    redo: Redo
    adjusted: adjusted
    advice: Type over any value. Yours are blue; empty one to have it worked out again.
    coating: Coating
    no_coating: none
    written: This route is written out in sizes, and does not follow a change of the drawing. Generating it anew keeps your machines, tools, values, sentences and added operations, but not your order of operations or your clamps.
    thaw: Generate anew
    operation: Operation {number}
    step: Operation {number}, step {letter}
    added: added
    workplace: Name of the workplace
    inside: In the shop
    outside: Subcontractors
    subcontracted: "{name} (subcontract)"
    elsewhere: Another workplace…
    each_piece: Times are for one piece of the component; a weldment takes {count}.
    why_machine: Why this workplace
    why: Why this tool and these values
    load: "cutting force {force:0} N, power {power:2} kW"
    gauges: "gauges: {gauges}"
    step_column: Step
    step_and_tool: Step and tool
    own_choice: Let the planner choose
    other_tool: Choose a tool
    note: Note
    add_note: Add a note
    add_after: Add an operation after this one…
    move: Move elsewhere…
    everywhere: Plan all such work for this machine
    remove: Remove the operation
    add: Add an operation
    add_it: Add
    steps: What is to be done, one step to a line
    steps_example: Stamp the drawing number
    place: Place in the route
    first: at the start
    after: "after {number}, {work} – {machine}"
    minutes: A number of minutes, such as 2.5
    add_advice: Choose a coating under Coating instead, so that the sizes allow for it.
    moving: Move the operation
    move_it: Move
    changes: Your adjustments
    no_changes: None yet. They are saved with the part, and stay when its sizes or its batch change.
    withdraw: Take back
    alternatives: Other routes that pass
    dearer: the batch costs {amount} {currency} more
    cheaper: the batch costs {amount} {currency} less
    take: Use
    column:
      vc: "vc\nm/min"
      n: "n\n1/min"
      f: "f\nmm"
      ap: "ap\nmm"
      passes: i
      time_min: "Time\nmin"
    value:
      vc: cutting speed
      n: spindle speed
      f: feed
      ap: depth of cut
      passes: number of passes
      time_min: time
      tool: tool
      text: sentence
      setup_min: set-up time
      piece_min: piece time
      workplace: name of the workplace
      note: note
    change:
      gone: a removed workplace
      place: "{number} – {work}"
      every: "Every operation: {work}"
      alternative: Chosen route
      added: "{number} – added operation"
      machine: "{value}"
      workplace: "{value}"
      setup_min: set-up {value} min
      piece_min: piece {value} min
      note: note “{value}”
      after: moved after {value}
      before: moved before {value}
      remove: removed
      tool: "{value}"
      size: tool size {value}
      insert: insert {value}
      vc: cutting speed {value} m/min
      n: spindle speed {value} /min
      f: feed {value} mm
      ap: depth of cut {value} mm
      passes: "passes: {value}"
      time_min: time {value} min
      text: “{value}”
    cut: {rough: roughing, finish: finishing}
  why:
    stated: the workplace is your choice
    tool: "{tool} is the first tool in the catalog that suits"
    tool_stated: "{tool} is your choice"
  finding:
    adjusted_machine_gone: the operation stays where it was planned, since the chosen machine is no longer in the shop or is switched off
    not_a_number: “{value}” is not a number in the unit of this field; write, for example, 12.5
    adjusted_operation_gone: the route no longer has this operation; the adjustment is kept and does nothing
    adjusted_step_gone: the route no longer has this step; the adjustment is kept and does nothing
    alternative_gone: the route that you chose no longer passes, so the best one is taken
    extra_displaced: the route no longer has the operation that this one was put beside, so {instead}; check its place
    centre_not_reground: the centre holes went through hardening and must be reground first
    route_outgrown: the route may have been written for other sizes; generate it anew under Route
  script:
    in_route: Route, your adjustments
    mend_for_route: The route can be edited once the faults are mended.
  help:
    route:
      title: Editing the route
      text: |
        On a part's page, choose Route. Each operation has its sketch, workplace and times, and each step its tool and cutting values. The ? beside a step says why they were chosen.
        # Changing a value
        - Type over a speed, a feed, a time or a sentence, and press Enter or go to the next field. Esc takes back what you were typing.
        - Your values are blue. Empty one to have it worked out again.
        - Pick another workplace or tool from its list. The speeds are worked out for it.
        # Operations
        - The arrows move an operation. Under … you add, move further and remove.
        - Choose a coating under Coating, so that the sizes allow for it.
        - Other routes that pass, such as from drawn bar, are listed with the difference in cost.
        # When the drawing changes
        - Adjustments stay with their surfaces when a length, a diameter or the batch changes. One that has lost its step is kept, with a warning.
        - Every change is tried on the workpiece. One that cannot be made is red, with the reason, and nothing is printed until you change it or take it back with × under Your adjustments.

finding:
  web_route_typo: "{what}: “{value}” cannot be used; type {wanted}"
  web_route_changed: the route has changed since this page showed it; try again
  web_no_steps: write what is to be done in the operation
