size:
  radius: R{radius}
  sphere: SØ{size}
  cone_limits: Ø{a} na Ø{b}
  arc: R{radius} (Ø{a}/Ø{b})
  hexagon: 6HR {size}
  taper: "{taper} Ø{size}"
  knurl: DIN 82-{form} {pitch}
  undercut: "{form} {r}×{t}"
  v_groove: "{section} Ø{d}, {angle}°"
  face_groove: Ø{outer}/Ø{inner} × {depth}
  spline: ISO 14-{teeth}×{inner}×{outer}
  involute: DIN 5480-{kind}{d}×{module}×{teeth}{fit}
  sprocket: "{chain}, z {teeth}"
  eccentric: Ø{size}, e {offset}
  drawn_centre: ISO 6411-{form} {pilot}/{cone}
  threaded_centre: DIN 332-D {thread}
  balance: G{grade}
  flanks: boky {angle}°
  ra: Ra {ra}
  slots: "{count}× {width} × {depth}"
  over_wires: "rozměr přes drátky Ø{wire}: {size}"

feature:
  groove: zápich {label}
  v_groove: klínová drážka {label}
  face_groove: čelní zápich {label}
  chamfer: sražení {label}
  lead: náběh {label}
  thread_undercut: zápich závitu
  undercut: zápich DIN 509-{label}
  fillet: přechodové zaoblení {label}
  round_edge: zaoblení hrany {label}
  form: tvarová plocha {label}
  hexagon: šestihran {label}
  socket: vnitřní šestihran {label}
  knurl: rýhování {label}
  spline: drážkování {label}
  sprocket: řetězové ozubení {label}
  eccentric: výstředník {label}
  centre: středicí důlek {label}
  slots: drážky {label}

gauged:
  span_limits: míra přes {k} zuby {size}
  tooth_limits: tloušťka zubu {size} ve výšce {height:3}
  gear_quality: "stupeň přesnosti {quality} podle ISO 1328: {label}"
  tooth_width: šířka zubu {size}
  over_pins: "míra přes válečky Ø{pin}: {size}"
  knurl: rýhování {label}, na Ø{d}
  depth_of: "hloubka {size}: {of}"
  counterbore: zahloubení Ø{size}
  offset: výstřednost {size} u Ø{of}; úchylkoměr ukáže dvojnásobek
  taper: kužel {of} kalibrem na barvu
  sharp: ostré hrany u {of}
  other: "{text} ({of})"
  balance: stupeň vyvážení G {grade} podle ISO 21940-11
  unbalance: stupeň vyvážení G {grade} při {rpm} /min, nevývažek do {most} g·mm
  slots_width: šířka drážek {size}
  slots_depth: hloubka drážek {size}
  groove_form: "tvar R{radius}: {of}"

step:
  bevel: Srazit hranu {size} na {of}{at}
  round_edge: Zaoblit hranu {size} na {of}{at}
  din_undercut: Soustružit zápich DIN 509-{size} na Ø{d} u {of}, {at} od čela
  v_groove: Soustružit klínovou drážku {groove}, horní šířka {width}, dno Ø{size}, {at} od čela
  face_groove: Soustružit čelní zápich Ø{outer}/Ø{inner} do hloubky {depth}
  form_rough: Soustružit na hrubo tvarovou plochu {size}
  form_finish: Soustružit na čisto tvarovou plochu {size} v délce {l}
  knurl: Rýhovat {knurl} na Ø{d} v délce {l}
  eccentric_rough: Soustružit na hrubo výstředník Ø{size} v délce {l}, výstřednost {offset}
  eccentric_finish: Soustružit na čisto výstředník Ø{size} v délce {l}, výstřednost {offset}
  grind_eccentric: Brousit výstředník Ø{size}, výstřednost {offset}, Ra {ra}
  grind_shoulder: Brousit {face} na délku {l}{ra}
  polish: Leštit {of} na Ra {ra}
  lap: Lapovat {of} v délce {l}, Ra {ra}
  hone: Honovat otvor {of} v délce {l}, Ra {ra}
  lap_holes: Lapovat díry {size} na míru
  regrind: Brousit chrom na {of} v délce {l}, Ra {ra}
  balance_1: "Vyvážit v jedné rovině odvrtáním v nefunkčním čele{key}: {grade}"
  balance_2: "Vyvážit ve dvou rovinách odvrtáním v nefunkčních čelech{key}: {grade}"
  as_drawn: "Provést podle výkresu: {text} ({of})"
  centre_drawn: Navrtat středicí důlek {label}
  centre_threaded: "Vrtat středicí důlek {label}: Ø{drill} do hloubky {depth}, 60° na Ø{cone}"
  plug: Nasadit zátku do Ø{d} a navrtat v ní důlek; před prací v díře, povlakem a kontrolou ji vyjmout
  refit_plugs: Znovu nasadit zátky a přebrousit středicí důlky
  counterbore: Zahloubit {count}× Ø{size} do hloubky {depth}
  countersink: Kuželově zahloubit {count}× Ø{d} × {angle}°
  shape: Obrážet ozubení m {module}, z {teeth}{helix}{span}
  hob_profile: Frézovat odvalovacím způsobem {name} v délce {l}{measure}
  shape_profile: Obrážet odvalovacím způsobem {name} v délce {l}{measure}
  mill_teeth_profile: Frézovat dělicím způsobem {name} v délce {l} včetně výběhu frézy{measure}
  slot_teeth_profile: Obrážet dělicím způsobem {name} v délce {l}{measure}
  broach_spline_profile: Protáhnout {name}{measure}
  mask_carbon_zones: "Chránit před cementací: {zones}"
  mask_nitrogen_zones: "Chránit před nitridací: {zones}"
  mill_slots: Frézovat {count}× drážku na {of} rovnoměrně po obvodu, šířka {width}, hloubka {depth}, průběžně
  mill_slots_to_shoulder: Frézovat {count}× drážku na {of} rovnoměrně po obvodu, šířka {width}, hloubka {depth}, k osazení
  saw_fed: Nařezat {count}× přířez {blank}, každý na {pieces} ks
  dress_parted: Odstranit stopku a otřep na upíchnutém čele
  face_bar: Zarovnat čelo tyče o {taken}
  blend: Zaoblení {radius} na {of} plynule navázat na broušené plochy a vyleštit na Ra {ra}
  dress_parted_bore: Odstranit otřep na upíchnutém čele a v díře
  groove_roughed: Vyhrubovat drážku šířky {width}, {at} od čela, s přídavkem 0,5 na celý tvar
  feed_out: Tyč vysunout na {l} mm z čelistí a podepřít hrotem
  dial_again: Po hrubování překontrolovat vyrovnání úchylkoměrem a opravit je
  mill_whole_hexagon: Frézovat šestihran s = {size}, délka {l}

word:
  threads: závity
  zone_but: ", měkké ponechat {zones},"
  all_but: vše kromě {zones}
  plate_thicker: ; nanést {thickness} µm, s přídavkem na broušení
  keep_sharp: "{text}; hrany u {of} ponechat ostré"
  and_shoulder: "{text}, zarovnat osazení"
  with_radius: "{text}, v rohu {radii}"
  leaving_radius: "{text}, ponechat přídavek na {radii}"
  before_lapping: "{size} (na {final} po lapování)"
  before_coating: "{size} (na {final} po povlakování)"
  and_details: "{text}; dále {details}"
  measure: ; {check}
  half_key: ", s polovičním perem"
  end_face_at: čelo u {end}
  shoulder_at: osazení u {of}
  end_faces: čela
  on_pins: válečky v mezerách ({of})
  the_work: obrobek
  the_bar: vyvrtávací tyč
  driven: "{text}, poháněným nástrojem"
  alternative: "{blank}{fed}; operací: {count}, soustružení: {machines}"
  from_the_bar: ", z tyče ve vřetenu"
  teeth_on: ozubení na {of}
  up_to_from_face: ", do {at} od čela"
  holding: "{text}; dodržet: {sizes}"
  spotted: Navrtat. {text}
  and_countersink: "{text}; srazit hranu díry {size} záhlubníkem"
  finishing_pass: dno a boky načisto dokončit
  pecking: "{text}, s výplachem třísek"
  left_hand: "{text}, levým nožem s levou podložkou"
  extended: "{text}, prodlouženým nástrojem kvůli Ø{d}"
  fine_pass: "{way}, poté jemně čerstvě orovnaným kotoučem s dlouhým vyjiskřením"
  thread_for_coating: "{text}; střední průměr držet {room} pod horní mezí, pro povlak"
  facing_passes: "{text}, čelními záběry"
  groove_at: "{name}, šířka {width}, {at} od čela, zapichovacím nožem"
  burr_inside: "{text}; po dokončení díry odstranit otřep v {of}"
  floor_by: "{text}; na dno použít tenčí nůž: {tool}"
  floor_by_a_mill: "{text}; do středu dna nůž nedosáhne, dno tam zarovnat stopkovou frézou"
  inner_thread_for_coating: "{text}; střední průměr držet {room} nad dolní mezí, pro povlak"
  bottoming: "{text}, závitníkem s krátkým náběhem"
  oversize_tap: "{text}, závitníkem 6G s přídavkem na povlak"
  in_line_with: "{text}, v zákrytu s {hole}"

clamp:
  hexagon: upnout do sklíčidla za šestihran {across}
  square: upnout do čtyřčelisťového sklíčidla za čtyřhran {across}
  collet: upnout do kleštiny za Ø{d}
  offset: čtyři nezávislé čelisti, vyosit o {offset} podle úchylkoměru
  offset_mandrel: upnout na výstředný trn za Ø{d}, výstřednost {offset}
  centreless: uložit na vodicí pravítko mezi brousicí a podávací kotouč
  table_v_block: upnout nastojato do prizmatu na magnetické desce
  table_blocked: obložit ocelovými příložkami na magnetické desce
  by: podle {of}
  wide_jaws: široké segmentové čelisti
  force: upínací síla nejvýše {kn} kN
  fed: tyč vysunout na doraz, v redukční vložce vřetena
  liner: vést tyč v redukční vložce vřetena
  true_up_twice: vyrovnat úchylkoměrem podle {of}, naklopení podle čela nebo druhého místa
  expanding_mandrel: upnout na rozpínací trn v Ø{d}
  female_centre: hrotem do dutého hrotu
  socket: vložit {taper} do kuželové dutiny unášecího vřeteníku
  offset_cap: podepřít koníkem v objímce s důlkem o stejné výstřednosti
  lined: s měkkými příložkami
  offset_bush: v děleném pouzdře s výstředností {offset}
  plug_driver: upnout mezi hroty, unášet srdcem za zátku rozepřenou v díře
  slug: postupně obrobit a upíchnout {pieces} ks
  locked: "{how}, zajistit proti povolení"

blank:
  bar_stated: "{bar}, zadáno"
  bar_chosen: "{bar}, vychází nejlevněji"
  shaped: obrys součásti s přídavkem {allowance} mm na každé obráběné ploše
  length_fed: L = {part} + {facing} na zarovnání + {blade} na upíchnutí = {l} mm na kus; k = {pieces} ks z přířezu, g = {grip} mm zbývá ve sklíčidle

form:
  name: "{kind} {tolerance}{to}: {of}"
  to_datum: " k {datum}"
  to_axis: " k ose"
  runout: obvodové házení
  coaxiality: souosost
  roundness: kruhovitost
  cylindricity: válcovitost
  straightness: přímost
  face_runout: čelní házení
  flatness: rovinnost
  parallelism: rovnoběžnost

error:
  form: úchylka tvaru z obrábění v op. {operation}
  taper: průhyb v op. {operation}
  hard_jaws: tvrdé čelisti v op. {operation}
  soft_jaws: měkké čelisti v op. {operation}
  dialled: vyrovnání úchylkoměrem v op. {operation}
  centre: upnutí mezi hroty v op. {operation}
  mandrel: trn v op. {operation}
  thread: závitový přípravek v op. {operation}
  steady: luneta v op. {operation}
  table: stůl v op. {operation}
  centreless: pravítko v op. {operation}
  quench: kalení
  bend: prohnutí tyče
  raw: neobrobený povrch
  collet: kleština v op. {operation}

tool:
  nose: jeho poloměr špičky {nose} je větší než R{radius}
  other_hand: je určen pro závity opačného smyslu

why:
  lowered_hold: "{name} sníženo, aby upnutí udrželo {limit}násobek řezu"
  lowered_bending: "{name} sníženo, aby průhyb nepřesáhl {limit:3} mm"
  n_jaws: nad {n:0} /min ztrácejí čelisti polovinu síly
  n_whip: nad {n:0} /min hrozí rozkmitání obrobku
  n_liner: dlouhá tyč ve vložce běží nejvýše {n:0} /min
  n_steady: luneta snese {speed} m/min, tedy {n:0} /min
  n_offset: vyosený obrobek běží nejvýše {n:0} /min
  n_fed: "n: s tyčí ve vložce nejvýše {n} /min"
  alternative: "vyhovuje také: {summary}; náklady dávky by se změnily o {more:0}"
  n_unbalance: "n: kvůli nevývaze letmo upnutého obrobku nejvýše {n:0} /min"

finding:
  hold_unsafe: upnutí udrží jen {value:1}násobek tohoto řezu a je třeba {limit}; zmenšete třísku, nebo upněte za delší či větší plochu
  bends: "{what} se při tomto řezu prohne o {value:3} mm na průměru a dovoleno je {limit:3} mm; podepřete, nebo vyjiskřete a měřte"
  too_fast_for_clamp: "{n:0} /min je zde příliš: {reason}"
  jaws_distort: i nejmenší upínací síla na Ø{d} zdeformuje tenkou stěnu o {lobes:3} mm a dovoleno je {most:3} mm; upněte za čela nebo na plný trn
  spindle_too_narrow: Ø{d} má projít sklíčidlem stroje {name}, které má průchod Ø{bore}; ověřte, že se vejde
  roughed_after_finishing: toto hrubování následuje po dokončení {of} při stěně {wall:1} mm a může porušit kruhovitost; hrubujte nejdříve
  stock_may_not_clean: nejmenší přídavek je {least:2} mm a soustružená plocha zde může házet {runout:2} mm, takže se nemusí vybrousit
  fit_in_two_cuts: "{of} se dokončuje na dvě upnutí, což zanechá v uložení schod; dokončete jej na jedno"
  face_too_rough: "{face} má mít Ra {ra}, postup zanechá Ra {held:1}"
  size_spoilt: "{of} se dokončuje před operací ({by}), která jej změní o více než toleranci; ponechte přídavek a dokončete jej potom"
  tolerance_not_held: nedodržena tolerance ({name}), postup dává {expected:3} mm; upravte upnutí podle jejího rozpisu (volba --explain)
  fits_not_true: "{of} může házet {expected:3} mm vůči {datums}, kdežto taková uložení se obvykle drží do {usual:3} mm; pokud to stačí, předepište házení"
  centre_not_allowed: tento středicí důlek by zůstal tam, kde jej výkres nepřipouští ({face}); ponechte technologický nástavec a odřízněte jej
  tap_no_overrun: díra končí se závitem {thread}, takže posledních {lead} mm vyřízne jen náběh závitníku; prohlubte díru, nebo připusťte kratší závit
  groove_too_smooth: zapichovací nůž dosáhne nejlépe Ra {best} a žádá se Ra {ra}; doplňte leštění
  raw_not_stock: "{of} má zůstat v dodaném stavu, ale {blank} tento rozměr nemá; zadejte polotovar, který jej má"
  raw_out_of_limits: "{of} zůstává v dodaném stavu a {blank} jeho meze nezaručuje"
  bar_does_not_meet: "{blank} nevyhoví {of} a nemá přídavek; zadejte větší nebo přesnější tyč"
  stock_needs_size: pro tuto součást není skladem žádný polotovar druhu {kind}; uveďte jeho rozměr
  not_balanced: "postup neobsahuje vyvážení; přidejte operaci s úkonem `balance`, nebo volnému textu dejte `of: balance`"
  needs_offset: "výstředník se obrábí ve vyosené poloze; uveďte u upnutí `offset: {offset}`"
  not_centreless: z {z0} až {z1} není válec, který součást unese na pravítku; bruste jej mezi hroty nebo ve sklíčidle
  no_room_to_shape: obrážecí nůž potřebuje za prvkem ({feature}) výběh {room} mm až na Ø{root:1}; doplňte zápich
  not_planned: "„{text}“ ({of}) se neplánuje: tiskne se a kontroluje, ale bez nástroje, času a nákladů"
  not_a_bevel: „{value}“ není sražení; pište například 1, 1x45° nebo 2x15°, s úhlem {low}° až {high}° od osy
  radius_no_corner: na tomto konci úseku není roh ani hrana k zaoblení
  radii_too_long: rádiusy zaberou {size} mm z úseku dlouhého {length} mm
  end_taken: "{first} a {second} jsou na témže konci ({side}); uveďte u každého konec, ke kterému patří"
  sphere_not_at_end: koule leží na volném konci; uprostřed použijte údaje `d`, `d_end` a `arc`
  sphere_too_long: koule Ø{d} musí být kratší než její průměr, aby navazovala, a tento úsek má {length}
  arc_too_small: R{radius} tento úsek bez převisu nepřeklene; je třeba nejméně R{least}
  hex_diameter: šestihran {across} má přes rohy Ø{corners}, ale zadaný průměr je {d}; průměr vynechte
  not_a_knurl: „{value}“ není rýhování podle DIN 82; uveďte tvar ({forms}) a rozteč, například RGE 0,8
  knurl_pitch: rozteč v „{value}“ není žádná z {pitches}
  not_an_undercut: „{value}“ není zápich; pište například DIN 509 E0,6x0,3 nebo DIN 509 F, jiný zadejte v oddílu `grooves`
  undercut_size: DIN 509 nezná {value}; zná {sizes}
  undercut_no_shoulder: zápich leží u osazení, ale vedle tohoto úseku nic nevystupuje
  undercut_too_wide: zápichy zaberou {width} mm z úseku dlouhého {length} mm
  groove_needs: "zápich potřebuje údaj `{name}`, pokud nemá `circlip: yes`"
  no_circlip: "{standard} nemá pojistný kroužek pro Ø{d}; uveďte u zápichu údaje `width` a `d`"
  groove_closes: boky {angle}° se protnou nade dnem; zápich musí být nahoře široký {needed}
  not_a_belt: „{value}“ není profil řemenu; vyberte z {sections}
  pulley_rim: drážky {section} na Ø{pitch_d} mají vnější Ø{rim}, ale zadaný průměr je {d}
  pulley_narrow: "{count} drážky {section} potřebují věnec široký {needed} mm"
  pulley_small: řemen {section} je určen pro řemenice od Ø{least}
  face_groove_order: "vnitřní Ø{inner} musí být menší než vnější Ø{outer}"
  face_groove_off_face: "Ø{inner} až Ø{outer} neleží v jednom čele (strana: {side})"
  face_groove_too_deep: zápich je hluboký {depth} v materiálu tloušťky {metal} mm
  face_grooves_meet: tento čelní zápich zasahuje do zápichu na řádku {line}
  not_a_spline: „{value}“ není drážkování; pište například 6x26x30, DIN 5480 W30x2x13x8f nebo DIN 5480 N30x2x13x9H
  no_such_spline: ISO 14 nezná {value}; nemělo to být {near}?
  spline_teeth: rozměry v {value} k sobě nepatří; tomuto průměru a modulu odpovídá asi {teeth} zubů
  spline_side: "zde má drážkování písmeno {right}: W je hřídel, N náboj"
  spline_tip: "{spline} má hlavový Ø{tip}, ale zadaný průměr je {d}"
  not_a_chain: „{value}“ není známý válečkový řetěz podle ISO 606; pište například 08B-1 nebo 10B-2
  sprocket_teeth: řetězové kolo má {low} až {high} zubů
  sprocket_tip: tento řetěz a počet zubů mají hlavový Ø{low} až Ø{high}, ale zadaný průměr je {d}
  sprocket_wide: řetěz {chain} na tak široké zuby nenajede; obvykle mají {usual} mm
  span_disagrees: míra {stated} k tomuto ozubení nepatří; přes {k} zuby je {span:3}
  eccentric_off_axis: díra Ø{d} vyosená o {offset} míjí osu; zadejte ji v oddílu `holes`
  mouth_too_narrow: Ø{d} v ústí není větší než díra Ø{hole}
  counterbore_too_deep: zahloubení je hluboké {depth} v díře dlouhé {metal} mm
  not_a_taper: „{value}“ není kužel; pište například Morse 4 nebo '1:10'
  taper_disagrees: kužel {taper} klesne na této délce o {right}, ale zadané průměry se liší o {drop}; průměr na druhém konci vynechte
  small_end_alone: "údaj `small_end` patří k údaji `taper`"
  not_a_centre: „{value}“ není středicí důlek; pište „bez“, DIN 332-D M10, nebo A, B či R s jedním z {sizes}
  centre_does_not_fit: "středicí důlek {label} se do konce nevejde (strana: {side})"
  not_a_form_tolerance: „{value}“ není tolerance se základnou; pište například 0,02, 0,02 A nebo 0,02 A-B
  not_a_datum: základna je jedno písmeno, ne „{value}“
  no_such_datum: "žádný úsek nemá `datum: {letter}`; {hint}"
  no_ring_face: "`{key}` potřebuje čelo nebo osazení, a tento úsek tam žádné nemá"
  not_a_balance: „{value}“ není stupeň vyvážení; pište jeden z {grades}, případně s otáčkami
  slots_meet: "{count} drážek šířky {width} a hloubky {depth} se na Ø{d} protíná; zmenšete je, nebo jejich počet"
  bar_not_passed: tyč Ø{d} neprojde vřetenem stroje {name} (Ø{bore}); řežte jednotlivé kusy, nebo zvolte jiný soustruh
  fed_not_parted: kus z tyče se musí upíchnout v první operaci; doplňte tam `part_off`, nebo vynechte `pieces`
  no_driven_tools: "{name} nemá poháněné nástroje pro Ø{d}; zařaďte to do samostatné operace"
  drill_meets_jaws: vrták vyjede na roztečné kružnici Ø{d} do čelistí nebo do tyče; vrtejte v jiném upnutí
  length_not_held: upichovací nůž nedodrží délku {size}; čelo potom zarovnejte
  neck_too_thin: řez na Ø{d} přenáší krček Ø{neck}, který se může ukroutit; krček soustružte až nakonec
  mandrel_seat_poor: trn nese jen na {length} mm díry Ø{d}, nebo na ostré hraně; upněte za vnější povrch
  holder_meets_wall: nůž musí {depth} mm hluboko do úzké mezery a dosáhne {reach} mm; nejdřív osoustružte stěnu vedle, nebo obrábějte z druhé strany
  needs_contouring: "{name} neobrábí souvisle tvar {form}; soustružte na CNC, nebo s přípravkem"
  overhang_long: obrobek vyčnívá {free} mm z upnutí dlouhého {length} mm a může se z čelistí vyklopit; použijte lunetu nebo koník
  too_large_to_part_off: kus dlouhý {length} mm o hmotnosti {mass:1} kg by se při upíchnutí rozkmital nebo spadl; odřízněte ho pilou
  left_bare: "{of} zůstává v rozměru tyče a na vrstvu nemá místo, proto zůstane bez povlaku; zadejte větší tyč, nebo dohodněte, že tolerance platí před povlakem"
  runs_out_at_jaws: nůž nemá před čelistmi místo na výběh ({feature}); upněte dál od řezu, nebo mezi hroty
  drill_meets_inner_jaws: vrták vyjede v díře Ø{d} do čelistí; upněte za vnější povrch
  flats_not_at_the_end: poháněné nástroje stroje {name} frézují plochy jen na volném konci; zařaďte je do samostatné operace

place:
  slots: drážky sahající na Ø{d}

web:
  feature:
    slots: Drážky po obvodu
  field:
    slots:
      count: Počet
      width: Šířka
      depth: Hloubka

norm:
  or_cut: nebo jeden přířez {length} mm od dodavatele
