finding:
  weld_speed_order: 'údaj `speed_cm_min` je rozsah; nižší rychlost uveďte první'
  component_shape: díl „{id}“ potřebuje právě jeden z údajů `profile`, `plate`, `section` a `file`
  component_key: 'údaj `{name}` nelze spojit s `{kind}`; údaj odstraňte, nebo díl popište jako rotační'
  rib_place: má-li být plech „{id}“ sadou žeber, uveďte jeden údaj `at` a u plechu také `from_diameter`; jinak neuvádějte
    ani jedno
  component_places: 'údaj `{name}` má {count} hodnot, ale kusů je {quantity}; uveďte jednu pro každý kus, např. [0, 300]'
  fillet_throat: 'koutový svar potřebuje účinnou výšku nebo odvěsnu, např. a = 4 nebo z = 6; u tupého svaru uveďte `joint`'
  weld_key: 'údaj `{name}` pro spoj {joint} neplatí; údaj odstraňte'
  butt_joins_two: tupý svar spojuje dva díly; pro každou dvojici napište samostatný svar
  weld_round_or_straight: svar má buď údaj `diameter`, nebo `length`, ne obojí
  weld_count: 'údaj `count` patří k údaji `diameter` nebo `length`; bez nich se svary spočítají podle dotyku dílů'
  groove_angle: úhel {angle}° se pro tento spoj nehodí; V a X mají 5° až 120°, ½V a K 5° až 70°, I je bez úkosu
  weld_too_hot: 'údaj `{name}` {value} °C je pro svařování příliš; uveďte nejvýše {limit} °C'
  include_outside: '„{name}“ leží mimo složku dílny; přesuňte soubor dílu do ní'
  include_missing: soubor součásti „{name}“ neexistuje; uveďte cestu ze složky tohoto souboru
  include_cycle: 'soubory součástí se vkládají navzájem: {files}; svařenec nemůže být svým vlastním dílem'
  include_limit: příliš mnoho vložených souborů; mez je {deepest} úrovní a {most} souborů
  no_such_component: díl „{id}“ neexistuje; {hint}
  weld_no_component: svar uvádí „{id}“, který mezi díly není; {hint}
  weld_to_itself: svar spojuje „{id}“ sám se sebou; uveďte dva díly, nebo údaj `length` podélného svaru
  component_not_welded: díl „{id}“ není žádným svarem spojen s dílem „{first}“; doplňte svar, nebo díl odstraňte
  weldment_stock: svařenec nemá vlastní polotovar; `stock` uveďte u jednotlivých dílů
  weldment_treatment: celý svařenec lze žíhat (`stress_relieve`, `normalize`); `{process}` uveďte u dílu, nebo v oddílu `extra`
  relief_contradiction: 'údaj `stress_relief` je vypnuto, ale `heat_treatment` je uvádí; ponechte jedno'
  no_such_process: metoda svařování `{process}` neexistuje; v katalogu jsou {known}
  component_not_round: 'údaj `{name}` patří jen k rotačnímu dílu; u „{id}“ je odstraňte a uveďte rozměr jeho svarů'
  machining_unplaced: díl „{id}“ se po svaření soustruží, musí mít proto polohu na ose svařence; uveďte údaj `at`. Bez ní lze
    obrobit jen otvory, čela a díry
  machining_not_round: díl „{id}“ se dokončuje podle vlastního souboru; popište jej zde jako plech nebo rotační díl, nebo
    práci zapište do oddílu `extra`
  no_such_surface: díl „{id}“ nemá plochu `{name}`; {hint}
  route_in_own_file: díl „{id}“ se plánuje z vlastního souboru; jeho operace zapište tam
  plate_stock: 'údaj `stock` plechu „{id}“ neodpovídá jeho rozměrům; uveďte jen údaje `kind` (`plate` nebo `flat`) a `supplier`, u frézované plochy i `thickness`'
  treated_before_cut: ozubení dílu „{id}“ se frézuje po svaření, ale díl se kalí před ním; kalení zapište do oddílu `extra`
  components_collide: díly „{first}“ a „{second}“ se před svařením překrývají v místě z {z:1}, Ø{d:1}; zkontrolujte jejich polohy a přídavky na obrábění
  piece_loose: kus „{id}“ se ničeho nedotýká; zkontrolujte jeho polohu
  weld_no_contact: 'svar {id}: díly „{first}“ a „{second}“ nejsou nikde blíž než {gap} mm; zkontrolujte jejich polohy, nebo uveďte u svaru údaj `diameter` či `length`'
  weld_needs_size: svar {id} potřebuje údaj `diameter` nebo `length`, protože díly „{first}“ a „{second}“ nemají oba polohu na ose
  weld_no_corner: 'svar {id}: mezi díly „{first}“ a „{second}“ není volný kout; jeden z nich odsaďte, nebo použijte tupý
    svar'
  weld_no_corner_there: 'svar {id}: mezi díly „{first}“ a „{second}“ není na zadané straně ({side}) volný kout; stranu vynechte,
    nebo uveďte jinou'
  weld_out_of_reach: svar {id} se svařuje zevnitř Ø{d}, {depth} mm od nejbližšího otvoru, kam hořák nedosáhne; svařujte
    jen zvenku
  fillet_no_room: 'svar {id}: a{a} má odvěsny {leg:1} mm, ale kout na Ø{d} jen {room:1} mm; zmenšete nosnou výšku'
  fillet_too_large: 'svar {id}: a{a} je na tloušťku {thickness} mm velký; únosnosti dílu odpovídá a{largest:1}'
  no_filler: 'svar {id}: katalog nemá pro metodu {process} přídavný materiál na {steels}; použijte {others}, nebo jej
    doplňte'
  no_process: 'svar {id}: katalog nemá metodu na {steels}; doplňte ji do katalogu svařování'
  process_unfit: 'svar {id} nelze zhotovit: {reasons}; zvolte jinou metodu nebo polohu svařování'
  process_doubtful: 'svar {id}: {reason}'
  weld_too_deep: svar {id} má hloubku {thickness} mm, ale silnější díl jen {limit} mm; opravte tloušťku svaru
  joint_thickness: 'svar {id}: spoj {joint} je určen pro {low} až {high} mm, nikoli {thickness} mm; zvolte jiný `joint`'
  too_many_runs: svar {id} by měl {count} housenek, nad mezí {limit}; zkontrolujte jeho rozměr, nebo zvolte výkonnější
    metodu
  root_face: 'svar {id}: při otupení {face} mm nezbude v tloušťce {thickness} mm žádný úkos; zmenšete je'
  preheat_low: 'svar {id}: zadaný předehřev {stated} °C je nižší než vypočtených {computed} °C, hrozí studené trhliny'
  interpass_low: 'svar {id}: nejvyšší mezihousenková teplota {interpass} °C musí být nad teplotou předehřevu {preheat} °C'
  test_not_magnetic: svar {id} je austenitický, zkouška MT v něm nic nenajde; použijte PT
  test_ut_doubtful: 'svar {id}: UT je určena pro feritické tupé svary od {least} mm; použijte RT nebo povrchovou zkoušku'
  weld_on_treated: díl „{id}“ je před svařením zpracován celý ({process}) a může prasknout; místo svaru ponechte měkké údajem `only`
  relief_waived: žíhání ke snížení pnutí je vypnuto, ačkoli {reason}
  relief_austenitic: žíháním ke snížení pnutí ztratí {material} odolnost proti mezikrystalové korozi; vynechte je
  relief_softens: 'žíháním při {t} °C by zakalený díl „{id}“ změkl; kalte jej až potom (`extra`), nebo uveďte `stress_relief:
    no`'
  relief_not_planned: 'svařenec se nežíhá; doplňte `stress_relief: yes`, nebo úkon odstraňte'
  relief_before_welding: žíhání je zařazeno před svary {ids}; přesuňte je za ně
  relief_missing: 'v postupu chybí žíhání ke snížení pnutí, ačkoli {reason}; doplňte je, nebo uveďte `stress_relief: no`'
  ndt_before_relief: svar {id} se zkouší před žíháním; konečnou zkoušku to nenahrazuje
  fit_before_welding: '{size} dílu „{id}“ se dokončuje před svařením, které jej zdeformuje; obrobte jej po svaření (`machining`)'
  no_such_weld: svar „{id}“ neexistuje; svary jsou {known}
  no_bevel: svar {id} nemá úkos; úkon odstraňte
  no_preheat_stated: svar {id} předehřev nevyžaduje, úkon je proto vynechán; má-li zůstat, uveďte u svaru `preheat_c`
  weld_stage_twice: 'svar {id}: {stage} je v postupu dvakrát; jeden úkon odstraňte'
  weld_stage_order: 'svar {id}: úkonu „{stage}“ musí předcházet {earlier}'
  weld_stage_missing: 'svar {id}: v postupu chybí {stage}'
  weld_cold: svar {id} vyžaduje {t} °C; zařaďte před tento úkon v téže operaci `preheat`
  not_equipped: '{machine} je vybaveno pro {known}, nikoli pro metodu {process}'
  step_of_component: '`{step}` se provádí na dílu před svařením; uveďte u operace `component`'
  made_after_fitting: díl „{id}“ se obrábí samostatně až po sestavení; přesuňte operaci výš
  not_machined_later: díl „{id}“ se po svaření neobrábí; uveďte jej v oddílu `machining`, nebo zvolte z „{known}“
  machined_before_welding: obrábí se před svary {ids}, které plochu zdeformují
  machined_before_relief: obrábí se před žíháním, které plochu zdeformuje
  component_in_the_way: 'nástroj na tuto plochu dílu „{id}“ nedosáhne (strana: {side}), překáží „{other}“; obrobte ji
    před svařením'
  grip_too_small: čelisti na Ø{d} svařenec Ø{largest} neudrží; upněte jej za větší průměr, nebo jej podepřete
  cuts_into_weld: obrábění dílu „{id}“ zasahuje do koutového svaru {weld}; ukončete obráběný úsek před svarem, dokončete
    plochu před svařením, nebo s úbytkem počítejte ve velikosti svaru
  weld_shut_in: svar {id} na Ø{d} leží v uzavřeném prostoru, kam hořák nedosáhne; svařte jej před uzavřením, nebo jen
    z otevřené strany
  plate_not_rolled: 'díl {id} se objednává z plechu tloušťky {thickness}, který není v sortimentu, a postup jej na tloušťku
    neobrábí; nejbližší plechy jsou {nearest}. Změňte tloušťku, nebo zadejte u polotovaru údaj `thickness`, pokud takový plech máte'
  no_steady_seat: 'pro lunetu není hladké místo široké {width} mm mimo svary, zápichy a osazení; doplňte středicí důlky,
    nebo pásek pro lunetu'
  steady_in_the_way: nástroj nebo kotouč by narazil do lunety na z {z:0}; obrábějte mezi hroty, nebo na jiné upnutí
  seat_in_weld: sražení pro hrot by zasáhlo do svaru {weld}; středicí důlek navrtejte do plného dílu před svařením
  weld_quenched: 'svar {id} chladne za t8/5 = {t:1} s, hluboko pod {limit} s, a ocel vedle něj se může zakalit;
    {remedy}, nebo tvrdost doložte zkouškou'
  datum_out_of_reach: 'na základnu {letters} úchylkoměr od volného konce nedosáhne, souosost s ní tedy závisí jen na
    čelistech; spolu se základnou osoustružte vyrovnávací pásek, nebo vyvrtejte oba konce na jedno upnutí na vyvrtávačce'
  place_unknown: 'poloha dílů {ids} není zadána: při obrábění po svaření ověřte, že nepřekážejí čelistem ani nástrojům;
    počítá se s oběžným Ø{d:0}'
  machining_of_ribs: žebra „{id}“ se po svaření neobrábějí; mají-li to být volné plechy, odstraňte údaje `at` a `from_diameter`
  throat_or_leg: koutový svar se zadává účinnou výškou a, nebo odvěsnou z, ne oběma
  not_a_test: '„{value}“ není zkouška; použijte {known}, případně s rozsahem do 100, např. MT 20 %'
  not_a_pressure: '„{value}“ není zkušební tlak; uveďte číslo a jednotku {units}, např. 24 MPa'
  section_unknown: profil „{value}“ neznáme; zapište jej např. jako TR 4HR 60x60x3, TR OBD 80x40x4, TR KR 60,3x4, L 50x50x5,
    UPN 160, PLO 50x8 nebo KR 20
  mitre_angle: pokos {angle}° nelze uříznout; uveďte odklon od kolmého řezu, od 0 do 60
  mitres_meet: oba pokosy se na délce {length} protnou; zadává se délka nejdelší hrany
  section_holes_plain: do profilu lze zadat jen hladké, lícované a závitové díry v souřadnicích nebo v řadě; jinou práci
    zapište do oddílu `extra`
  section_hole_x: díra v profilu potřebuje `x`, vzdálenost od levého konce
  section_hole_place: díra Ø{d} v x {x} neleží v profilu o délce {length} a šířce {height}
  seam_assumed: svar {id} nemá zadanou délku ani průměr; počítá se kolem celého štíhlejšího dílu, {count} × {size} mm
  filler_weak: 'svar {id}: {filler} má mez kluzu {strength} MPa, méně než {needed} MPa u {material}; konstruktér musí
    se slabším svarem počítat'
  filler_alloy: 'svar {id}: {filler} nezajistí u tohoto spoje oceli {material} odolnost proti korozi a trhlinám; použijte
    přídavný materiál typu {alloy}L'
  preheat_capped: 'svar {id}: výpočet dává {computed} °C, což by {material} popustilo; předepsáno je {t} °C, proto omezte
    vodík nebo použijte austenitický přídavný materiál'
  interpass_softens: 'svar {id}: mezihousenková teplota {t} °C snižuje pevnost {material}; dodržte nejvýše {limit} °C'
  stage_before_welding: '{stage} je před svary {ids}; přesuňte úkon až za ně'
  stage_missing: v postupu chybí {stage}; přidejte úkon `{step}`
  tested_after_coating: tlaková zkouška je až po povrchové úpravě, která může netěsnost zakrýt
  pressure_yields: zkušební tlak namáhá stěnu dílu „{id}“ napětím {stress:0} MPa, nad mezí kluzu {limit:0} MPa; ověřte
    tlak a tloušťku stěny
  vent_added: postup vrtá do {ids} odvzdušňovací díry Ø{d}, protože uzavřený prostor by se při ohřevu roztrhl; nechte
    je schválit konstruktérem
  opening_added: díl „{wall}“ nemá pod „{port}“ otvor, postup jej proto zhotoví o Ø{d}; doplňte jej na výkres
  nothing_to_restore: díl „{id}“ nemá závit ani honovaný otvor dokončený před svařováním
  bevel_other_end: úkos svaru {id} není na straně {side}; soustružte jej v druhém upnutí
  no_clearance: 'svar {id}: oba díly mají Ø{d} a nepůjdou sesadit; dejte jednomu vůli {clearance} mm'
  does_not_go_on: díl „{ring}“ s otvorem Ø{bore} nelze z žádné strany přetáhnout přes Ø{d} dílu „{shaft}“; zmenšete tam
    `allowance`, nebo upravte rozměry
  bore_from_other_end: '{of}: v tomto upnutí není přístup; obraťte svařenec údajem `side`'
  step_not_for: úkon `{step}` nelze použít pro díl, jako je „{id}“
  overall_unknown: svařenec nemá zadané celkové rozměry, stroj je proto zvolen jen podle největšího dílu ({sizes} mm); uveďte délku,
    šířku a výšku
  relief_left_out: žíhání ke snížení pnutí je vynecháno, přestože {reason}, protože pec by znehodnotila díl „{id}“; rozhodněte údajem `stress_relief`
  no_arbor_seat: trn potřebuje hotový otvor průchozí celým svařencem, s uložením na obou koncích
  bore_too_far: nástroj by k Ø{d} dílu „{id}“ sahal {depth:0} mm skrz „{other}“; obrobte jej z druhé strany
