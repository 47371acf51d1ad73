step:
  coat: "{name}: {text}{aim}"
  coat_by_name: "{name}{aim}"
  coat_as_stated: "Coat as the drawing states: {text}"
  mask_coating: "Keep free of the coating: {zones}"
  bake: Bake out the hydrogen at 190–220 °C, within 4 h of plating

word:
  fits_and_threads: toleranced surfaces and threads

gauged:
  coating: the coating {text}, by eye
  coating_thickness: the coating {text}, at least {thickness} µm

finding:
  coating_missing: "the route does not coat the part ({text}); add an operation with a `coat` step, or give a free-text step `of: coating`"
  coating_unknown: the catalog has no coating '{text}', so it is printed as stated, its price is a guess and no size allows for it; the catalog has {known}
  coating_unsuited: "{material} does not take the coating '{text}'"
  not_a_general_tolerance: "'{value}' is not a general tolerance; write it like ISO 2768-m, ISO 2768-fH or ISO 13920-BF"
  no_such_thread: the standard has no thread {value}; a pipe thread is written like G1/2 or G1 1/4, a unified one like 3/8-16 UNC
  threads_per_inch: "{value} has the wrong number of threads an inch; did you mean {right}?"
  not_a_stock: "'{value}' is not a stock designation; write it like KR 30h9, 6HR 27, 4HR 20, PLO 80x30 or TR KR 38x4, or give its keys"
  stock_key: "`{name}` belongs to a stock of the kind {kinds}; state that `kind`"
