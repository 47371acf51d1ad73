# What the trade calls the keys, the fixed words and the rows of a part file.
key:
  name: název
  drawing: číslo výkresu
  revision: revize
  material: materiál
  batch: dávka
  author: vypracoval
  approver: schválil
  date: datum
  notes: poznámky
  note: poznámka
  format: verze formátu
  id: označení
  ra: Ra
  d: průměr
  size: Ø nebo závit
  l: délka
  thread: závit
  d_end: průměr na druhém konci
  profile: vnější úseky
  bore: díra zleva
  bore_right: díra zprava
  length: délka
  width: šířka
  height: výška
  thickness: tloušťka
  depth: hloubka
  diameter: průměr
  inner: vnitřní průměr
  outer: vnější průměr
  across: rozměr přes plochy
  allowance: přídavek
  supplier: dodavatel
  kind: druh
  stock: polotovar
  general_tolerance: všeobecné tolerance
  coating: povrchová úprava
  heat_treatment: tepelné zpracování
  process: metoda
  hardness: tvrdost
  strength: pevnost
  only: jen na
  except: kromě
  machines: zvolené stroje
  extra: přidané operace
  operations: vlastní postup
  checks: pevnostní kontroly
  parallelism: rovnoběžnost čel
  balance: vyvážení
  other: jiný požadavek
  face_grooves: čelní zápichy
  holes: díry
  cross_holes: příčné díry
  t_slots: T-drážky
  hirth: Hirthovo ozubení
  centres: středicí důlky
  side: strana
  radius: poloměr
  count: počet
  angle: úhel
  counterbore: válcové zahloubení
  countersink: kuželové zahloubení
  chamfer: sražení
  far_chamfer: sražení na druhém konci
  pitch_circle: roztečná kružnice
  pitch: rozteč
  at: poloha
  teeth: počet zubů
  edges: hrany
  taper: kuželovitost
  small_end: malý konec kužele
  gear: ozubení
  worm: šnek
  spline: drážkování
  sprocket: řetězové ozubení
  hex: šestihran
  sphere: koule
  arc: oblouk
  eccentric: výstředník
  knurl: rýhování
  v_grooves: klínové drážky
  keyway: drážka pro pero
  flats: plošky
  slots: drážky
  grooves: zápichy
  undercut: zápich DIN 509
  datum: základna
  runout: házení
  coaxiality: souosost
  roundness: kruhovitost
  cylindricity: válcovitost
  straightness: přímost
  face_runout: čelní házení
  flatness: rovinnost
  face_ra: Ra čela
  machined: obrábí se
  module: modul
  helix: sklon zubů
  shift: korekce
  quality: stupeň přesnosti
  span: míra přes zuby
  starts: počet chodů
  pitch_d: roztečný průměr
  chain: řetěz
  section: profil
  circlip: pro pojistný kroužek
  block: blok
  faces: plochy
  face: plocha
  raw: neobrobená
  steps: osazení
  pockets: kapsy
  bosses: nálitky
  edge: podél hrany
  x: x
  y: y
  z: z
  along: ve směru osy
  outline: obrys
  corner_radius: zaoblení rohů
  edge_chamfer: sražení hran
  components: díly
  component: díl
  welds: svary
  machining: obrábění po svaření
  analysis: tavební analýza
  level: stupeň kvality
  tests: zkoušky
  filler: přídavný materiál
  stress_relief: žíhání ke snížení pnutí
  overall: celkové rozměry
  pressure_test: zkušební tlak
  quantity: počet kusů
  flip: obrácený
  as_supplied: plochy ve stavu dodání
  file: uložená součást
  plate: plech
  mitre: pokos
  from_diameter: žebra od průměru
  joins: spojuje
  joint: druh svaru
  a: účinná výška a
  gap: mezera v kořeni
  root_face: otupení
  position: poloha svařování
  flush: zabroušený do roviny
  restrained: tuhý spoj
  preheat_c: předehřev
  interpass_c: mezihousenková teplota
  wpqr: číslo WPQR
  of: týká se
  method: způsob upnutí
  clamp: upnutí
  soft_jaws: měkké čelisti
  steady: luneta
  steady_at: poloha lunety
  tailstock: koník
  offset: vyosení
  jaws: plocha u čelisti
  grip: hloubka upnutí
  cut: druh záběru
  from: od
  to: do
  pieces: kusů z tyče
  slug: přířez celý ve sklíčidle
  tool: nástroj
  insert: destička
  n: otáčky
  passes: počet záběrů
  time_min: čas úkonu
  number: číslo
  machine: stroj
  workplace: pracoviště
  setup_min: čas přípravy
  piece_min: kusový čas
  handling_min: čas manipulace
  after: za operaci
  before: před operaci
  adjustments: úpravy postupu
  operation: operace
  step: úkon
  alternative: varianta
  remove: odebrat
  nth: pořadí
  line: řádek úkonu
  instead_of: původní text
  rate: hodinová sazba
  price_per_kg: cena za kg
  torque_from: moment z kontroly
  states: stavy dodání
  like: podle vzoru
  assumed: odhady
  weld_processes: metody svařování
  speed_cm_min: rychlost svařování
  spectrum: spektrum zatížení
  stages: stupně převodu
  acceleration_rad_s2: úhlové zrychlení
  across_flats: otvor klíče
  allowed_contact_mpa: dovolené napětí v dotyku
  allowed_mpa: dovolené napětí
  allowed_pressure_mpa: dovolený tlak
  allowed_shear_mpa: dovolené napětí ve střihu
  available_torque_nm: moment pohonu
  axial_n: axiální síla
  bending_limit_mpa: mez únavy v ohybu
  bending_safety: nejmenší bezpečnost v ohybu
  bolt_stiffness: tuhost šroubu
  buckling_safety: nejmenší bezpečnost ve vzpěru
  centre_distance: osová vzdálenost
  clamp_force_n: vyvozená přítlačná síla
  contact_limit_mpa: mez únavy v dotyku
  contact_safety: nejmenší bezpečnost v dotyku
  crank_pin_d: průměr klikového čepu
  crank_radius: poloměr kliky
  efficiency: účinnost
  ends: součinitel uložení
  force_n: provozní síla
  friction: součinitel tření
  head_friction: součinitel tření pod hlavou
  hole: průměr díry pro šroub
  inertia_kg_m2: moment setrvačnosti
  joint_stiffness: tuhost spojovaných částí
  journal_d: průměr hlavního čepu
  kf_alpha: souč. podílu zatížení zubů, ohyb
  kf_beta: souč. nerovnoměrnosti po šířce, ohyb
  kh_alpha: souč. podílu zatížení zubů, dotyk
  kh_beta: souč. nerovnoměrnosti po šířce, dotyk
  lead: stoupání
  life_h: požadovaná trvanlivost
  load_torque_nm: zatěžovací moment
  mate_shift: jednotkové posunutí protikola
  mate_teeth: počet zubů protikola
  modulus_mpa: modul pružnosti
  motor_torque_nm: moment motoru
  notch_factor: součinitel vrubu
  piston_d: průměr pístu
  pistons: počet pístů
  power_kw: výkon motoru
  pressure_mpa: tlak na boku pera
  radial_n: radiální síla
  ram_pin_d: průměr čepu beranu
  rating_n: dynamická únosnost
  ratio: převodové číslo
  reduced_modulus_mpa: redukovaný modul pružnosti
  required_torque_nm: požadovaný moment
  residual_factor: součinitel zbytkového předpětí
  rod_length: délka ojnice
  root_d: průměr jádra
  safety: nejmenší bezpečnost
  self_locking: Převod je při tomto tření samosvorný.
  sides: počet svarů
  thread_friction: součinitel tření v závitu
  throat: výška svaru
  torque_nm: krouticí moment
  wheel_teeth: počet zubů kola
  wheel_width: šířka kola
  y_beta: souč. sklonu zubu
  y_delta: souč. vrubové citlivosti
  yield_mpa: mez kluzu
  zlrv: souč. maziva, drsnosti a rychlosti
  buckling_on: průměr pro vzpěr
  elements: valivá tělesa
  share: podíl
term:
  'yes': ano
  'no': ne
  left: vlevo
  right: vpravo
  front: vpředu
  back: vzadu
  bottom: dole
  top: nahoře
  sharp: ostré
  teeth: ozubení
  threads: závity
  keyways: drážky pro pero
  outer: vnější povrch
  inner: díra
  both: z obou stran
  one: z jedné strany
  outside: zvenku
  inside: zevnitř
  fillet: koutový
  half_V: ½V
  unequal_K: nesouměrný K
  bar: kruhová tyč
  drawn_bar: tažená tyč
  ground_bar: broušená tyč
  chromed_bar: chromovaná tyč
  hexagon: šestihranná tyč
  square: čtvercová tyč
  flat: plochá tyč
  drawn_flat: tažená plochá tyč
  key_steel: ocel na pera
  tube: trubka
  honed_tube: honovaná trubka
  rolled_ring: válcovaný kruh
  forged_ring: kovaný kruh
  bent_ring: zkružený kruh
  casting: odlitek
  forging: výkovek
  vise: svěrák
  chuck: sklíčidlo
  chuck_tailstock: sklíčidlo s koníkem
  chuck_bore: sklíčidlo za otvor
  mandrel: trn
  dividing_head: dělicí přístroj
  table: stůl
  centreless: bez hrotů
  rough: na hrubo
  finish: na čisto
  all: vše
  mild: měkká ocel
  carbon: uhlíková ocel
  alloy: legovaná ocel
  tempered: zušlechtěná ocel
  stainless: korozivzdorná ocel
  iron: litina
  aluminium: hliník
  brass: mosaz
  bronze: bronz
  plastic: plast
  copper: měď
term_under:
  of:
    left: levé čelo
    right: pravé čelo
    top: horní plocha
    bottom: spodní plocha
    front: přední plocha
    back: zadní plocha
  as_supplied:
    left: levé čelo
    right: pravé čelo
  process:
    '111': 111 obalenou elektrodou
    '121': 121 pod tavidlem
    '135': 135 MAG
    '141': 141 TIG
  method:
    centres: mezi hroty
  step:
    as_drawn: obrobení podle výkresu
    balance: vyvážení
    bevel: úkos
    bevel_by_hand: ruční úkos
    bevel_cold: úkos za studena
    blend: zaoblení hran
    bore: soustružení otvoru
    bore_holes: vyvrtání děr
    broach: protažení drážky
    broach_spline: protažení drážkování
    carburise: cementování
    centre_drill: navrtání důlku
    centre_seat: sedlo pro hrot
    chamfer: sražení
    chamfer_back: zpětné sražení
    chamfer_bore: sražení v otvoru
    chamfer_edges: sražení hran
    coat: povrchová úprava
    counterbore: válcové zahloubení
    countersink: kuželové zahloubení
    countersink_angle: zahloubení pod jiným úhlem
    cover: zakrytí
    cut_holes: vyřezání děr
    cut_off: odříznutí
    cut_out: vyřezání tvaru
    cut_worm: řezání šneku
    deburr: odjehlení
    deburr_crossings: odjehlení průniků
    dress_parted: začištění po upíchnutí
    dress_weld: očištění svaru
    drill: vrtání
    drill_bore: vrtání otvoru
    drill_by_hand: ruční vrtání
    drill_holes: vrtání děr
    face: zarovnání čela
    face_groove: čelní zápich
    feed_out: vysunutí tyče
    dial_again: kontrola vyrovnání
    fine_bore: jemné vyvrtání
    fit: sestavení
    flatten: srovnání plochy
    grind: broušení
    grind_bore: broušení otvoru
    grind_centreless: bezhroté broušení
    grind_eccentric: broušení výstředníku
    grind_face: broušení čela
    grind_flat: broušení na plocho
    grind_flush: zabroušení svaru
    grind_hirth: broušení Hirthova ozubení
    grind_recess: broušení vybrání
    grind_shoulder: broušení osazení
    grind_sides: broušení boků
    grind_teeth: broušení zubů
    grind_thread: broušení závitu
    grind_thread_bore: broušení vnitřního závitu
    grind_walls: broušení stěn
    groove: zápich
    groove_bore: zápich v otvoru
    groove_round: rádiusový zápich
    groove_round_bore: rádiusový zápich v otvoru
    groove_vee: klínový zápich
    head_bore: vyvrtání hlavou
    heat_treat: tepelné zpracování
    hob: odvalování ozubení
    hob_spline: odvalování drážkování
    hob_sprocket: odvalování řetězového kola
    inspect: kontrola
    knurl: rýhování
    lap: lapování
    lap_centres: přebroušení důlků
    lap_holes: lapování děr
    mill_bore: frézování díry
    mill_boss: frézování nálitku
    mill_chamfer: frézování sražení
    mill_corners: frézování rohů
    mill_end: frézování konce
    mill_face: frézování plochy
    mill_flats: frézování plošek
    mill_hirth: frézování Hirthova ozubení
    mill_keyway: frézování drážky pro pero
    mill_outline: frézování obrysu
    mill_pocket: frézování kapsy
    mill_profile: frézování tvaru
    mill_radius: frézování zaoblení
    mill_slot: frézování drážky
    mill_slots: frézování drážek
    mill_step: frézování osazení
    mill_t_slots: frézování T-drážek
    mill_teeth: frézování ozubení
    mill_thread: frézování závitu
    mill_vee: frézování prizmatu
    ndt: nedestruktivní zkouška
    note: poznámka
    open_wall: otvor ve stěně
    part_off: upíchnutí
    pickle: moření
    polish: leštění
    preheat: předehřev
    preserve: konzervace
    pressure_test: tlaková zkouška
    ream: vystružení
    ream_cone: vystružení kužele
    ream_holes: vystružení děr
    reclamp: přepnutí
    regrind: přebroušení
    relieve: odlehčení
    restore: oprava po svaření
    saw: řezání
    saw_off: odříznutí pilou
    saw_slit: proříznutí
    saw_strip: rozřezání pásu
    shape: obrážení ozubení
    slot: obrážení drážky
    slot_keyway: obrážení drážky pro pero
    slot_teeth: obrážení zubů
    spot: navrtání
    spot_face: zarovnání dosedací plochy
    straighten: rovnání
    supply: dodávka polotovaru
    tack: stehování
    tap: řezání vnitřního závitu
    thread: řezání závitu
    thread_bore: soustružení vnitřního závitu
    thread_pipe: řezání trubkového závitu
    thread_pipe_bore: řezání vnitřního trubkového závitu
    thread_trapezoidal: řezání lichoběžníkového závitu
    thread_trapezoidal_bore: řezání vnitřního lichoběžníkového závitu
    turn: soustružení
    turn_eccentric: soustružení výstředníku
    turn_form: soustružení tvaru
    turn_form_bore: soustružení vnitřního tvaru
    turn_recess: soustružení vybrání
    undercut: zápich DIN 509
    vent: odvzdušnění
    weld: svařování
    angle_head: úhlová hlava
    test_mt: zkouška MT
    test_pt: zkouška PT
    test_rt: zkouška RT
    test_ut: zkouška UT
    test_pressure: tlaková zkouška
    purge: ochrana kořene
    plug_vents: zaslepení odvzdušnění
    clear_zinc: odstranění zinku
  kind:
    broach: protahování
    grind: broušení na kulato
    grind_jig: souřadnicové broušení
    manual: ruční práce
    mill: frézování
    slot: obrážení
    drill: vrtání
    balance: vyvažování
    weld_111: svařování 111
    weld_121: svařování 121
    weld_135: svařování 135
    weld_141: svařování 141
  reason:
    Permission denied: přístup odepřen
    No such file or directory: soubor nebo složka neexistuje
    Input/output error: chyba disku nebo sítě
    File name too long: název souboru je příliš dlouhý
row:
  profile: úsek {number}
  bore: díra zleva {number}
  bore_right: díra zprava {number}
  holes: díry {number}
  cross_holes: příčná díra {number}
  face_grooves: čelní zápich {number}
  grooves: zápich {number}
  steps: osazení {number}
  slots: drážka {number}
  pockets: kapsa {number}
  bosses: nálitek {number}
  heat_treatment: tepelné zpracování {number}
terms:
  removed_row: "{row} (odebráno z výkresu)"
  in_messages: 'yes'
  quoted: „{word}“
  spellings: 'V souboru se píše: {pairs}'
