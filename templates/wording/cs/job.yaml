job:
  title: Zakázka {number}
  number: Zakázka
  item: Položka
  item_short: Pol.
  quantity: Množství
  due: Termín
  name: Jméno
  hours: "{hours:1} h"
  bookmark: "{item}. {name} ({count} ks)"
  footer: Zakázka {number}, položka {item} · {part}
  sheet:
    cover: Výrobní příkaz
    order: Objednávka materiálu
    cutting: Řezný plán
    traveller: Průvodka
    routing: Výrobní postup
    overview: Přehled operací
    tools: Výdejka nářadí
    inspection: Kontrolní protokol
    welding: Postup svařování
    material: Norma spotřeby materiálu
    checks: Kontrolní výpočet
    costing: Kalkulace

cover:
  parts: Součásti
  blanks: Přířezy
  stock: Materiál, polotovar
  pieces: Kusů
  own_hours: Vlastní práce, h
  hours: Hodiny na pracovištích
  items: Položky
  setup: Příprava, h
  run: Výroba, h
  total: Celkem, h
  loads: "vsázek: {count}"
  subcontractor: Dodavatel
  booked: Objednáno dne
  legend: >-
    Příprava se počítá jednou na dávku, pec po celých vsázkách. Časy nezahrnují čekání, dopravu ani dodací lhůty.
    Součty jsou z nezaokrouhlených časů.
  warning: "Položka {item}: {text}"

traveller:
  stock: Polotovar, materiál
  heat: Tavba, atest
  issued_by: Vydal
  code: Kód operace
  good: Dobré ks
  scrap: Zmetky ks
  actual: Skutečný čas min
  times: t_{BC} {setup} min, t_{AC} {piece} min, dávka {hours} h
  loads: "vsázek: {count} (nejvýše {pieces} ks, {minutes} min)"
  component: Poz. {item} {name} (celkem {count} ks)
  delivered: Odvedeno na sklad

store:
  name: Název
  issued: Vydáno ks
  returned: Vráceno ks
  tools: Nástroje
  gauges: Měřidla
  fixtures: Upínací pomůcky
  consumables: Přídavné materiály na celou dávku
  nothing: Z výdejny není třeba nic.
  amount: "{name}: {amount} {unit}"
  soft_jaws: Měkké čelisti na Ø{d}
  soft_pads: Měkké čelisti
  mandrel: Upínací trn Ø{d}
  dividing_head: Dělicí přístroj
  centres: Hroty a unašeč
  fixed: Pevná luneta
  travelling: Pohyblivá luneta
  legend: Označení T a M platí i ve výrobním postupu.
  outside: Nářadí pro operace v kooperaci zajišťuje dodavatel.
  issued_by: Vydal (jméno, datum)
  taken_by: Převzal (jméno, datum)
  returned_to: Vrácení přijal (jméno, datum)

record:
  number: Č.
  characteristic: Kontrolovaný znak
  limits: Mezní hodnoty
  gauge: Měřidlo, metoda
  piece: Kus č.
  verdict: Vyhovuje A / N
  between: "{lower} až {upper} {unit}"
  at_least: min. {limit} {unit}
  at_most: max. {limit} {unit}
  attribute: vyhovuje / nevyhovuje
  place: "{name} ({place}. místo z {count})"
  bore: otvor Ø{size}
  weld: svar {id} ({names})
  acceptance: stupeň {level}, {standard}
  rest: ostatní rozměry, drsnosti, hrany, vzhled
  by_drawing: podle výkresu, vizuálně
  group:
    stated: Předepsané znaky
    welds: Zkoušky svarů
    general: Netolerované rozměry a ostatní
  legend: Zapsat naměřenou hodnotu; u kalibru a vizuální kontroly A (vyhovuje) nebo N (nevyhovuje). Rozměry platí při 20 °C.
  checked: Kontrolováno ks
  good: Dobré ks
  rework: K opravě ks
  scrap: Zmetky ks
  decision: "Dávka: uvolněna / pozastavena"
  inspector: Kontroloval (jméno, datum, razítko)

cost:
  result: "Náklady na kus {each} {currency}; na dávku ({count} ks) {total} {currency}"
  of_job: Náklady zakázky, {currency}
  material: Materiál
  item: Položka
  amount: Spotřeba
  price: "{currency} za jednotku"
  sum: Náklad, {currency}
  work: Operace, {currency} na dávku
  workplace: Pracoviště, výpočet
  setup: Příprava
  run: Výroba a nástroje
  subcontract: Kooperace
  by_batch: Náklady na kus podle velikosti dávky, {currency}
  batch: Dávka, ks
  each: Na kus
  whole: Na dávku
  basis:
    time: ({setup} + {count} × {each}) min × {price} {currency}/h
    loads: "celé vsázky: ({setup} + {count} × {each}) min × {price} {currency}/h"
    mass: "{mass} kg × {price} {currency}/kg"
    minimum: minimální cena {price} {currency}
    minimum_loads: "minimální cena za vsázku: {count} × {price} {currency}"
  rerouted: Pro tuto dávku vychází levněji postup na jiných strojích a počítá se s ním.
  assumed: Předpoklad z vestavěného katalogu, ne cena dílny. Před nabídkou zadejte vlastní.
  some_assumed: >-
    Některé sazby a ceny jsou předpoklady z vestavěného katalogu; na listech součástí jsou označeny hvězdičkou.
    Před nabídkou zadejte vlastní.
  purchase: >-
    Objednávka materiálu činí {cost} {currency}. Platí se v ní celé tyče i práce dodavatelů polotovarů;
    kalkulace počítá jen normu spotřeby a práci dodavatelů vede jako kooperaci.
  legend: >-
    Materiál podle normy spotřeby, příprava jednou na dávku, pec po celých vsázkách.
    Bez zisku, DPH, dopravy, zmetků a výnosu z třísek.

# An operation in short, on the traveller and in the export. A kind of step that is not here is printed in full.
work:
  face: zarovnat čelo
  centre_drill: navrtat důlek
  turn: soustružit
  turn_rough: soustružit na hrubo
  turn_finish: soustružit na čisto
  bore: obrobit otvor
  drill: vrtat
  drill_holes: vrtat
  ream: vystružit
  ream_holes: vystružit
  tap: řezat vnitřní závit
  thread: řezat závit
  groove: zapíchnout
  groove_bore: zapíchnout v otvoru
  chamfer: srazit hrany
  part_off: upíchnout
  cut_worm: řezat šnek
  mill_keyway: frézovat drážku pro pero
  mill_flats: frézovat plošky
  mill_hirth: frézovat Hirthovo ozubení
  mill_t_slots: frézovat T-drážky
  mill_face: frézovat plochy
  mill_step: frézovat osazení
  mill_slot: frézovat drážku
  mill_pocket: frézovat kapsu
  mill_bore: frézovat díru
  spot: navrtat
  counterbore: zahloubit
  countersink: zahloubit
  grind_recess: brousit vybrání
  reclamp: přepnout
  broach: protáhnout drážku
  slot: obrážet drážku
  hob: frézovat ozubení
  mill_teeth: frézovat ozubení
  grind: brousit
  grind_bore: brousit otvor
  grind_face: brousit na plocho
  grind_teeth: brousit boky zubů
  grind_thread: brousit závit
  grind_hirth: brousit Hirthovo ozubení
  bevel: zhotovit úkos {id}
  fit: ustavit {id}
  preheat: předehřát {id} na {t} °C
  tack: stehovat {id}
  weld: svařit {id} podle pWPS
  gouge: vybrousit kořen
  dress: očistit svar
  post_heat: dohřev
  ndt: zkouška {method}
  balance: vyvážit
  cool: pomalu ochladit
  cover: chránit plochy před rozstřikem
  cut_out: nechat vyřezat tvar
  deburr_crossings: odjehlit průniky děr
  dress_parted: začistit upíchnuté čelo
  dry: přesušit přídavný materiál
  face_groove: soustružit čelní zápich
  feed_out: vysunout tyč
  flatten: rovnat
  grind_centreless: brousit bezhrotě
  grind_flush: zabrousit svar
  grind_shoulder: brousit čelo
  groove_roughed: hrubovat drážku
  keep_hot: udržovat teplotu
  knurl: rýhovat
  lap_holes: lapovat díry
  mark_out: orýsovat
  mill_corners: dofrézovat rohy
  mill_outline: frézovat obrys
  mill_slots: frézovat drážky
  mill_vee: frézovat prizmatickou drážku
  open_wall: zhotovit otvor ve stěně
  plug: nasadit zátku
  polish: leštit
  pressure_test: tlaková zkouška
  restore: proměřit a opravit plochy pod svary
  saw_slit: proříznout drážku
  seal: uzavřít kořen
  shape: obrážet
  straighten: rovnat podle potřeby
  stress_relieve: žíhat ke snížení pnutí
  turn_eccentric: soustružit výstředník
  turn_form: soustružit tvarovou plochu
  undercut: zapíchnout
  vent: zajistit odvzdušnění
  deburr: odjehlit
  inspect: kontrolovat
  preserve: konzervovat
  face_step: soustružit na hrubo
  dial_again: překontrolovat vyrovnání

run:
  planning: "Plánování součástí: {done} z {all}"
  progress: "Součásti: {done} z {all}"
  wrote: "{file}: zapsáno {paths}"
  counts: "{tally} (nově vytištěno: {rendered}, beze změny: {unchanged})"
  failed: "Nezpracováno: {files}"

finding:
  not_a_date: "'{value}' není datum; pište 15. 1. 2027 nebo 2027-01-15"
  ambiguous_date: "'{value}' může být {one} i {other}; napište jedno z nich"
  due_date_past: termín {due} již uplynul; zkontrolujte rok
  job_number_long: "číslo zakázky '{number}' je příliš dlouhé; smí mít nejvýše {limit} znaků"
  job_empty: zakázka nemá žádnou součást; zadejte alespoň jednu s množstvím
  no_such_sheet: "list '{name}' neexistuje; {hint}"
  no_sheet_applies: "zakázka nemá žádný z listů {names}; zvolte jiné"
  sheets_renamed: název listů už patří souboru {other}, proto se tyto jmenují {name}-…
  sheets_outdated: "listy z dřívějška už této součásti neodpovídají; nevyrábějte podle nich: {files}"
  sheets_orphaned: "soubor součásti už neexistuje, ale jeho listy zůstaly; neplatí-li, smažte je: {files}"
  worker_died: proces, který součást zpracovával, byl ukončen (kód {code}); došla-li paměť, zkuste --jobs 1
