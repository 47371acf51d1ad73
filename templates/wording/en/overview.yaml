overview:
  title: Route overview
  work: Work
  outside: "SUBCONTRACT: {name}"
  assembly: Weldment
  legend: t_{BC} – set-up time; t_{AC} – piece time. The sketch is not to scale. Work to the routing sheet and the drawing.

finding:
  sheet_of_a_job: "the sheet '{name}' belongs to a work order, and planner job prints it; for a part, choose from {known}"
  part_lacks_sheets: "the part has none of the sheets {names}, so nothing was written"
