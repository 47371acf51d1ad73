finding:
  other_currency: "'{value}' is not in the shop's currency, {currency}; nothing is converted, so give the price in {currency}"
  kind_not_planned: "the planner gives {name} no work, since '{value}' is none of its kinds of work; did you mean {meant}?"
  use_not_planned: "no step asks for a tool that does '{value}', so {name} is not taken for it; {hint}"
  machine_unlimited: "{name} lacks these figures, so a plan may ask more of it than it can do: {figures}"
  machine_without_rate: "{name} has no rate, so its work is missing from the cost"
  tool_without_speed: "{name} has no cutting speed, so a built-in tool is taken instead"
  tool_unlimited: "{name} lacks these figures, so it may be taken where it does not fit: {figures}"
hint:
  list_tools: "`planner list tools` shows what the built-in tools do"
why:
  sent_out: "no workplace of the shop can do it, so it goes to a subcontractor"
catalog:
  unreadable: a character cannot be read
  near: "at '{text}'"
  of: {machines: machines, tools: tools, materials: materials, weld_processes: weld processes, suppliers: suppliers, coatings: coatings}
  bound:
    less_than: it must be less than {limit}
    less_than_equal: it may be {limit} at most
    greater_than: it must be more than {limit}
    greater_than_equal: it must be at least {limit}
# The remarks in the files that `init` and `freeze` write.
remark:
  settings: "The shop's own numbers. A key that is left out keeps its built-in value.\nTo use a sample line, remove the \"# \" at its start. Lengths are mm, and times minutes."
  company: "The title block of every sheet."
  logo: "A logo is a PNG, JPEG or SVG file in this folder, named like `logo: logo.png`."
  own_only: "With yes, the shop has only the machines that its catalogs list, and other work goes to a subcontractor."
  lists: "A list replaces the built-in list as a whole."
  allowances: "Stock left on the diameter for a later cut."
  rules: "Finer than this IT grade or this Ra is ground."
  times: "The shift factor multiplies every piece time."
  materials: "`planner list materials` shows the ids, and with --json every key.\nTo use a sample, remove the \"# \" at the start of its lines."
  material_change: "Your price, and the sizes you stock in this grade."
  entry_off: "Switch one off."
  material_like: "Add a grade that machines like a known one. It takes that grade's treatments and weldability too."
  material_new: "Or give every figure: kg/m³, MPa, Kienzle constants, band speed in m/min and sawing rate in cm²/min."
  machines: "`planner list machines` shows the ids, and with --json every key.\nTo use a sample, remove the \"# \" at the start of its lines."
  machine_change: "Change a built-in machine: give its id and the keys that differ. The rate is money an hour."
  machine_off: "Switch off one that you do not have."
  machine_new: "Add your own. A limit that is left out does not limit."
  machine_like: "Or start from a similar one."
  wording: "Your own Czech wording for any sentence. A folder beside cs, named by a language code, adds that language.\nTo use the sample, remove the \"# \" at the start of its lines."
  tools: "`planner list tools` shows the ids, and with --json every key.\nThe first tool that fits a step is taken, and yours are tried before the built-in ones.\nTo use a sample, remove the \"# \" at the start of its lines."
  tool_change: "Change a built-in tool. Speeds (m/min) are by the material's cutting class; the other classes keep theirs."
  tool_new: "Add your own, with the figures from the maker's catalog. The feed is mm a revolution."
  mark: "a ČSN mark, an EN name or a number"
  ra: "where a section names none"
  profile: "the outer sections, left to right; lengths are mm"
  style: "These rules come after the built-in ones on every sheet, for example:\n\nh1 { color: #003a70 }\n\nA file in this folder takes the place of the built-in template of its name, such as routing.html.\nIt can build on the original with {% extends \"built-in/routing.html\" %}."
  frozen: "Places are measured on the finished part. The comments show what is filled in: state tool, vc, n, f, ap,\npasses or time_min on a step to keep your own. Every step is checked against the drawing."
