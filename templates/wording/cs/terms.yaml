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
