adjust:
  by_kind: it stands beside the other operations of that kind
  at_the_end: it stands before final inspection
  block: "{blank} ({machine}); operations: {count}"

finding:
  adjustment_of_nothing: say what this adjustment changes, with `operation`, `step` or `alternative`
  adjustment_alone: an alternative is an adjustment of its own; put `{name}` in another
  adjustment_of_operation: "`{name}` changes a whole operation; put it in an adjustment that has no `step`"
  adjustment_of_step: "`{name}` changes a step; name the step with `step`"
  adjustment_either: state `{first}` or `{second}`, not both
  adjusted_operation_gone: "this adjustment no longer applies: the route has no such operation ({name})"
  adjusted_step_gone: "this adjustment no longer applies: the route has no such step ({name})"
  adjusted_component_gone: "this adjustment no longer applies: the weldment has no component {name}"
  adjusted_machine_gone: "the operation stays where it was: the shop has no machine {name}, or it is switched off"
  adjusted_machine_unfit: "the operation stays where it was: {name} does not do this kind of work ({kind})"
  adjusted_tool_gone: "this adjustment no longer applies: the catalog has no tool {name}, or it is switched off"
  adjusted_supplier: the supplier stays as it was, since the blank's allowances are its own; pick an alternative, or name a supplier with the blank
  adjustment_unused: this step has no use for the stated {name}
  adjustment_fails: "this adjustment cannot be made: {reason}"
  alternative_gone: "the alternative {name} is no longer among those that pass ({known}), so the best of them is taken"
  extra_displaced: "the route no longer has the operation that this one was put beside ({name}), so {instead}; check its place"
  sentence_outdated: "your sentence has figures that have changed since ({sizes}), so this is printed instead: {sentence}"
  route_outgrown: "the route may have been written for other sizes; `planner thaw` generates it anew, and keeps what you stated as adjustments"
  inspection_not_last: the route no longer ends with inspection, so nobody measures the finished sizes
  before_the_blank: nothing can be done before the blank is cut or delivered
  tested_too_early: welds are tested after the welding and the heat treatment that could crack them
  coating_misplaced: the sizes allow for the coating where it stood, and machining or a furnace after it would spoil it
  balanced_too_early: work after balancing would upset the balance
