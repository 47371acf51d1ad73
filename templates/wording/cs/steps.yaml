step:
  saw: Řezat polotovar {blank}
  saw_off: Odříznout úchopovou část na délku {length}
  supply: Objednat a převzít polotovar {blank}
  face: Zarovnat čelo na délku {length}
  grind_face: Brousit čelo na délku {length}
  part_off: Upíchnout na délku {length}
  part_off_supported: Odsunout koník, upíchnout na délku {length}
  centre_drill: Navrtat středicí důlek ISO 6411-A {pilot}/{cone}
  centre_seat: Zahloubit v otvoru kužel 60° pro hrot na Ø{d}
  lap_centres: Přebrousit středicí důlky
  straighten: Kontrolovat házení, podle potřeby rovnat pod lisem
  turn_rough: Soustružit na hrubo {size} v délce {l}{place}
  turn_finish: Soustružit na čisto {size} v délce {l}
  turn_for_grinding: Soustružit {size} v délce {l} s přídavkem na broušení {final}
  turn_for_thread: Soustružit na čisto {size} v délce {l} pro závit {thread}
  bore_rough: Soustružit {conical}otvor na hrubo {size} v délce {l}{place}
  bore_finish: Soustružit {conical}otvor na čisto {size} v délce {l}
  bore_for_grinding: Soustružit {conical}otvor {size} v délce {l} s přídavkem na broušení {final}
  bore_for_thread: Soustružit {conical}otvor {size} v délce {l} pro závit {thread}
  ream_finish: Vystružit {size} v délce {l}
  ream_for_grinding: Vystružit {size} v délce {l} s přídavkem na broušení {final}
  ream_for_thread: Vystružit {size} v délce {l} pro závit {thread}
  recess_rough: Soustružit na hrubo {conical}vybrání {size} v délce {l} ve vzdálenosti {at} od čela
  recess_finish: Soustružit na čisto {conical}vybrání {size} v délce {l} ve vzdálenosti {at} od čela
  recess_for_grinding: Soustružit {conical}vybrání {size} v délce {l} ve vzdálenosti {at} od čela, s přídavkem na broušení {final}
  recess_for_thread: Soustružit {conical}vybrání {size} v délce {l} ve vzdálenosti {at} od čela, pro závit {thread}
  recess_bore_rough: Soustružit na hrubo vnitřní {conical}vybrání {size} v délce {l} ve vzdálenosti {at} od čela
  recess_bore_finish: Soustružit na čisto vnitřní {conical}vybrání {size} v délce {l} ve vzdálenosti {at} od čela
  recess_bore_for_grinding: Soustružit vnitřní {conical}vybrání {size} v délce {l} ve vzdálenosti {at} od čela, s přídavkem na broušení {final}
  recess_bore_for_thread: Soustružit vnitřní {conical}vybrání {size} v délce {l} ve vzdálenosti {at} od čela, pro závit {thread}
  groove: Soustružit zápich Ø{size} šířky {width} ve vzdálenosti {at} od čela
  groove_bore: Soustružit vnitřní zápich Ø{size} šířky {width} ve vzdálenosti {at} od čela
  undercut: Soustružit zápich Ø{d} šířky {width} pro výběh závitu {thread}
  chamfer: Srazit hranu {size}×45° na {of}{at}
  chamfer_bore: Srazit hranu {size}×45° v otvoru {of}{at}
  break_edges: Srazit ostré hrany
  deburr: Odjehlit
  drill: Vrtat Ø{size} do hloubky {depth}{purpose}
  drill_through: Vrtat Ø{size} skrz{purpose}
  drill_circle: Vrtat {count}× Ø{size} {depth} na roztečné kružnici Ø{circle}{angle}{purpose}
  drill_across: Vrtat příčně {count}× Ø{size} {depth}; {at}{angle}{purpose}
  ream_holes: Vystružit {size}
  tap: Řezat závit {thread} do hloubky {depth}
  tap_holes: Srazit hrany a řezat závit {size}
  thread: Řezat závit {thread} v délce {l}{ending}
  cut_worm: Soustružit šnek m {module}, z {starts}, stoupání {lead}, v délce {l}
  mill_keyway: Frézovat drážku pro pero {width} na {of}, délka {l}, hloubka {depth}; {at}
  mill_flats: Frézovat {count}× plochu na {of} na rozměr {size}, délka {l}; {at}
  mill_hexagon: Frézovat šestihran s = {size} na {of}, délka {l}; {at}
  mill_square: Frézovat čtyřhran s = {size} na {of}, délka {l}; {at}
  mill_t_throat: Frézovat {count}× radiální drážku {width} do hloubky {depth}, od obvodu po Ø{inner}
  mill_t_head: Frézovat {count}× spodní část T-drážky šířky {width}, výšky {height}
  mill_hirth: Frézovat Hirthovo ozubení z {teeth}, Ø{outer}/Ø{inner}, hloubka na obvodu {depth}, sklon dna {tilt:2}°
  broach: Protáhnout drážku pro pero {width} v {of}, hloubka {depth}
  slot: Obrážet drážku pro pero {width} v {of}, délka {l}, hloubka {depth}
  hob: Frézovat ozubení m {module}, z {teeth}{helix}{span}
  grind_teeth: Brousit boky zubů m {module}, z {teeth}{helix}{span}
  grind_hirth: Brousit boky Hirthova ozubení z {teeth}
  grind_thread: Brousit boky závitu {size}
  grind_worm: Brousit boky šneku {size}
  grind_finish: Brousit {size} v délce {l} {way}{ra}{twin}
  grind_for_grinding: Brousit na hrubo {size} v délce {l} {way}, pro {final}
  grind_for_thread: Brousit {size} v délce {l} {way}, pro závit {thread}
  grind_bore_finish: Brousit otvor {size} v délce {l}{ra}
  grind_bore_for_grinding: Brousit na hrubo otvor {size} v délce {l}, pro {final}
  grind_bore_for_thread: Brousit otvor {size} v délce {l}, pro závit {thread}
  mask_carbon_except: Chránit před cementací vše mimo {zones}
  mask_carbon_threads: Chránit závity před cementací
  mask_nitrogen_except: Chránit před nitridací vše mimo {zones}
  mask_nitrogen_threads: Chránit závity před nitridací
  carburise: Cementovat do hloubky {depth} mm při {low}–{high} °C
  carburise_deeper: Cementovat do hloubky {depth} mm (po broušení {finished} mm) při {low}–{high} °C
  harden: Kalit{what} z {low}–{high} °C {quench}
  quench_temper: "Zušlechtit: kalit z {low}–{high} °C {quench}"
  induction: Kalit indukčně{what} z {low}–{high} °C {quench}
  induction_deep: Kalit indukčně{what} do hloubky {depth} mm, z {low}–{high} °C {quench}
  temper: Popustit{at}{value}
  normalize: Normalizačně žíhat při {low}–{high} °C, ochladit na vzduchu
  stress_relieve: Žíhat ke snížení pnutí při {low}–{high} °C, ochladit v peci
  nitride: Nitridovat do hloubky {depth} mm při {low}–{high} °C{value}
  inspect: "Kontrolovat: {name}"
  inspect_limits: "Kontrolovat: {name} ({limits})"
  inspect_rest: Kontrolovat ostatní rozměry podle {general} a sražení hran
  preserve: Očistit a konzervovat
  clean: Očistit
  bore_holes: Vyvrtat {size} vyvrtávací hlavou
  bevel_bore: Srazit hranu {size} v otvoru {of}{at}

clamp:
  vise: upnout do svěráku
  prisms: upnout do prizmatického svěráku za Ø{d}
  prisms_supported: upnout do prizmatického svěráku za Ø{d}, konce podepřít u místa řezu
  chuck: upnout do sklíčidla za Ø{d}
  table_jaws: upnout do čelistí upínací desky za Ø{d}
  bore: upnout do sklíčidla za otvor Ø{d}
  head: upnout do dělicího přístroje za Ø{d}
  rotary: upnout do sklíčidla dělicího stolu za Ø{d}
  head_centres: upnout mezi hroty dělicího přístroje a koníku
  centres: upnout mezi hroty, unašeč podle potřeby přesadit
  face_driver: upnout mezi hroty s čelním unašečem
  mandrel: upnout na trn za Ø{d}
  threaded_bush: našroubovat do závitového pouzdra {thread}
  threaded_mandrel: našroubovat na závitový trn {thread}
  in_head: "{how} v dělicím přístroji"
  table_broach: nasadit na vodicí pouzdro, opřít o čelo
  table_grind: upnout za čela mezi přítlačné příložky, vystředit úchylkoměrem
  table_grind_bore: upnout na lícní desku, vystředit úchylkoměrem
  table_grind_flat: upnout na magnetickou desku
  table_hob: upnout na stůl, vystředit úchylkoměrem
  table_grind_teeth: upnout na stůl, vystředit úchylkoměrem
  table_other: upnout na stůl na podložky, vystředit úchylkoměrem
  length: v délce {l} mm
  stick_out: vyložení {l} mm
  soft_jaws: měkké čelisti
  relieved_jaws: měkké čelisti odlehčené nad závitem
  tailstock: podepřít koníkem
  guide_tail: konec za vřetenem vést v opěře
  true_up: vyrovnat úchylkoměrem podle {of}
  steady: luneta na Ø{d}
  steady_split: luneta na dělené vystředěné objímce přes Ø{d}
  steady_raw: luneta na vystředěné objímce přes Ø{d}
  steady_travelling: pohyblivá luneta
  jack: uprostřed podepřít stavitelnou podpěrou

size:
  plain: "{size}"
  d: Ø{size}
  cone: Ø{a}/Ø{b}
  plus: "{size} +{plus}"
  times: "{count}× {size}"
  gear: m {module}, z {teeth}
  worm: m {module}, z {starts}
  flats: s {size}
  t_slots: "{count}× T {size}"
  hirth: Hirth z {teeth}
  centre: A {pilot}/{cone}

feature:
  thread: závit {label}
  keyway: drážka pro pero {label}
  gear: ozubení {label}
  worm: šnek {label}
  flats: plochy {label}
  holes: díry {label}
  cross_hole: příčné díry {label}
  t_slots: drážky {label}
  hirth: čelní ozubení {label}

gauged:
  times: "{count}× {name}"
  length: celk. délka {size}
  section_length: délka {size} u {of}
  thread: závit {size}
  groove_d: zápich Ø{size}
  groove_width: šířka zápichu {size}
  keyway: šířka drážky {size}
  keyway_depth: hloubka drážky {size} na {of}
  hub_depth: rozměr přes drážku {size} v {of}
  span: míra přes zuby (k = {k}) {span:3} bez boční vůle
  tooth: tloušťka zubu {chord:3} ve výšce {height:3} bez boční vůle; {label}
  ra: "drsnost Ra {ra}: {of}"
  hardness: tvrdost {value}
  strength: pevnost {value} přepočtem z tvrdosti
  case: hloubka vrstvy {depth} mm podle atestu

process:
  case_harden: cementování a kalení
  harden: kalení
  induction_harden: indukční kalení
  quench_temper: zušlechtění
  nitride: nitridování
  normalize: normalizační žíhání
  stress_relieve: žíhání ke snížení pnutí

quench:
  water: do vody
  oil: do oleje
  air: na vzduchu

side:
  left: levý
  right: pravý

blank:
  diameter: Ø = {largest} + {share} · {largest} + {extra} = {needed}, nejbližší vyšší rozměr {d} mm
  diameter_stated: Ø = {d} mm podle zadání
  length: L = {part} + 2 · {facing} = {l} mm
  length_held: L = {part} + 2 · {facing} + {grip} na upnutí a upíchnutí = {l} mm
  length_stated: L = {l} mm podle zadání

word:
  none: žádné
  list: "{items}"
  and_next: "{first}; {rest}"
  range: "{low} až {high}"
  limits1: "{a:1} až {b:1}"
  limits2: "{a:2} až {b:2}"
  limits3: "{a:3} až {b:3}"
  limits4: "{a:4} až {b:4}"
  teeth: zuby
  flanks: boky zubů
  other_surfaces: ostatní plochy
  stretch: "{size} v délce {l}"
  zone: " {zones}"
  at_temperature: " při {low}–{high} °C"
  to_value: " na {value}"
  for_thread: " pro závit {thread}"
  to_depth: do hloubky {depth}
  through: skrz
  into_bore: do otvoru
  at_end: přímo od {face}
  cone: kužel {size}
  conical_bore: "kuželový "
  conical_recess: "kuželové "
  face_right: pravého čela podle výkresu
  face_left: levého čela podle výkresu
  face_at: čela u {end}
  away: ; {at} od čela
  twin: ; {at}
  from_the_face: " od čela"
  from_end: "{at} od {face}"
  turned_by: ", pootočeno o {angle}°"
  run_out: " včetně výběhu {l}"
  with_undercut: " včetně zápichu"
  before_grinding: "{now} (po broušení {final})"
  helix_right: ", β {angle}° pravý"
  helix_left: ", β {angle}° levý"
  span: ", míra přes zuby (k = {k}) {span:3}"
  face_stock: "{text}; hloubka zahrnuje přídavek {stock} na broušení čela"
  flank_stock: "{text}, s přídavkem na broušení {stock} na bok"
  wheel_speed: "{text} (kotouč {speed:0} m/s)"
  plunge: zápichem
  traverse: podélně
  ra: ", Ra {ra}"
  run_out_beyond: " a výběh {l} za ním"
