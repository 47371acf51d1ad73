wps:
  title: Postup svařování
  preliminary: 'Předběžný postup (pWPS): hodnoty jsou vypočtené. Ve výrobě se smí použít až po kvalifikaci (např. podle
    ISO 15614-1) a schválení svářečským dozorem.'
  parts: Díly svařence
  item: Poz.
  component: Díl
  count: Ks
  before: Před svařováním
  finished: Hotový rozměr
  order: Pořadí svařování
  weld: Svar
  joins: Spojuje
  joint: Spoj
  method: Metoda
  length: Délka m
  preheat_c: Předehřev °C
  arc: Oblouk min
  heading: 'pWPS svaru {id}: {joint}'
  number: pWPS č. (ISO 15609-1)
  number_of: '{drawing}/{id}'
  number_plain: '{id}'
  unqualified: 'není: předběžný postup'
  level: Stupeň kvality
  operation: Operace
  seams: Počet a rozměr svarů
  parent: Základní materiál
  group: Skupina ISO/TR 15608
  thickness: Tloušťka, mm
  preparation: Tvar spoje
  bevel_on: úkos na dílu {name}
  sequence: Pořadí housenek
  gap: mezera b = {b}
  root_face: otupení c = {c}
  parameters: Parametry svařování
  run: Housenka
  layer: Vrstva
  current: Proud, přenos kovu
  wire: Drát
  use:
    root: kořen
    fill: výplň a krycí
    side_1: první strana
    side_2: druhá strana
    fillet: koutový svar
  field:
    process: Metoda
    position: Poloha
    preparation: Čištění
    tacks: Stehování
    root: Kořen
    technique: Technika
    filler: Přídavný materiál
    flux: Tavidlo
    gas: Ochranný plyn
    root_gas: Ochrana kořene
    torch: Hořák
    handling: Zacházení
    preheat: Předehřev
    interpass: Teplota interpass
    release: Dohřev
    pwht: Tepelné zpracování
    basis: Podklad pro předehřev
    finish: Povrch svaru
  process: '{number} (ISO 4063), {name}'
  position: '{position} (ISO 6947)'
  position_saddle: '{position} (ISO 6947), odbočka svisle, svařenec v klidu'
  position_turned: '{position} (ISO 6947), svařenec se otáčí v polohovadle'
  clean: do 20 mm od svaru kovově čisté, bez okují, rzi, mastnoty a vlhkosti
  clean_austenitic: odmastit; kartáčovat a brousit jen nářadím pro nerez; po svaření mořit
  tacks: délka {l} mm, rozteč nejvýše {pitch} mm
  tacks_hot: délka {l} mm, rozteč nejvýše {pitch} mm, se stejným předehřevem
  gouged: po svaření první strany vybrousit do hloubky {depth} mm na čistý kov a zkontrolovat
  no_backing: z jedné strany, bez podložky, s plným průvarem
  technique:
    '111': krátký oblouk; rozkyv nejvýše 3 × Ø jádra
    '121': jeden drát, mechanizovaně, bez rozkyvu
    '135': jeden drát, bez rozkyvu, sklon hořáku 10–15°
    '141': vpřed, s ručním podáváním drátu, bez rozkyvu
  filler: '{filler}; HD ≤ {hd} ml/100 g'
  gas: '{gas}, {flow} l/min'
  nozzle: hubice Ø{d}
  contact_tip: výlet drátu {l} mm
  tungsten: elektroda {name}
  preheat: nejméně {t} °C, plamenem; udržovat i při přerušení
  preheat_stated: nejméně {t} °C (určil technolog); udržovat i při přerušení
  preheat_waived: bez předehřevu (určil technolog, v rozporu s výpočtem)
  no_preheat: bez předehřevu; materiál musí být suchý a mít teplotu dílny
  between: '{low} až {high} °C'
  at_most: nejvýše {t} °C
  release: '{low}–{high} °C po dobu {minutes} min ihned po svaření'
  none: neprovádí se
  normalised: normalizační žíhání, viz výrobní postup
  tests: Zkoušky
  test: '{method} {standard}, přípustnost {acceptance} stupeň {level}'
  use_of: Na jeden svařenec
  amounts: průřez {section:0} mm²; svarový kov {deposit:2} kg; čas hoření oblouku {arc:1} min
  working: 'Výpočet předehřevu: {ids}'
  basis:
    carbon: CEV {cev:3}, CET {cet:3}
    seferian: Séférian {t:1} °C
    method_b: EN 1011-2 metoda B {t:1} °C
    outside: EN 1011-2 metoda B mimo rozsah
    band: obvykle {low}–{high} °C
    joint: kombinovaná tloušťka {tc:0} mm, HD {hd}, Q {q:2}
  maker: Výrobce
  trade_name: Výrobce a značka přídavných materiálů
  coordinator: 'Svářečský dozor: jméno, datum, podpis'
  standard: Norma
  makers_grade: list výrobce
  pipe: Ø trubky, mm
  sketches: Náčrty hotových dílů
  sketch_of: 'Poz. {item}: {name}, {count} ks, {material}, {blank}'
  flush: zabrousit do roviny
  woven: zdola nahoru, jedna housenka ve vrstvě, rozkyv do {width} mm s prodlevou na okrajích
  purge: '{gas}, {flow} l/min, do obsahu kyslíku pod 0,1 %'
  fillet_root: bez podložky, bez drážkování
  sealed: mezeru nejprve uzavřít metodou 135
  spigot: z jedné strany, na osazení jako podložku; bez drážkování
  slow_cooling: pomalu vychladit v zábalu
  wait: nejdříve {hours} h po svaření
