finding:
  no_machine: "operaci {kind} nezvládne žádný stroj: {reasons}"
  no_workplace: dílna nemá pracoviště pro operaci {kind}; přidejte je do katalogu strojů, nebo je znovu zapněte
  subcontract_offer: "práci zvládne kooperace {name}; chcete-li ji tam poslat, zvolte ji pro operaci {kind} v oddílu `machines` ({id})"
  too_wide: "{machine} pojme obrobek do Ø{limit}, tento má Ø{value}"
  too_thin: "{machine} obrábí od Ø{limit}, zde je Ø{value}"
  too_long: "{machine} pojme obrobek délky do {limit} mm, tento má {value} mm"
  too_broad: "{machine} pojme obrobek šířky do {limit} mm, tento má {value} mm"
  too_high: "{machine} pojme obrobek výšky do {limit} mm, tento má {value} mm"
  too_heavy: "{machine} unese {limit} kg, obrobek váží {value:1} kg"
  over_travel: "{machine} má zdvih {limit:0} mm, tento řez potřebuje {value:0} mm"
  over_power: "{machine} dá na břitu {limit:2} kW, tento řez potřebuje {value:2} kW; snižte ap, f nebo vc"
  over_torque: "{machine} dá {limit:0} N·m, tento řez potřebuje {value:0} N·m; snižte ap nebo f"
  over_force: "{machine} snese sílu {limit:0} N, tento řez potřebuje {value:0} N; snižte ap nebo f"
  over_speed: "{machine} má nejvýše {limit} /min, ne {value} /min"
  over_cutting_speed: "{machine} řeže nejvýše {limit} m/min, ne {value} m/min"
  over_slide: suport stroje {machine} stačí závitu do {limit} mm/min, zde je třeba {value:0}; snižte otáčky
  over_infeed: přísuv {value} mm na otáčku je pro kotouč stroje {machine} příliš; snese {limit} mm
  too_fast: nejnižší otáčky stroje {machine} dávají {vc:0} m/min, {tool} je na {catalog} m/min
  speed_not_on_machine: "{machine} nemá otáčky {n} /min; má {speeds}"
  speed_capped: vc {vc} m/min vyžaduje {wanted:0} /min; stroj poběží na {n} /min, tedy {real:0} m/min
  overspeed: vc {vc:0} m/min je vysoko nad {catalog} m/min, které má {tool} pro tento materiál v katalogu
  drill_too_large: "{machine} vrtá do Ø{limit}, ne Ø{value}"
  tool_too_large: "{machine} pojme nástroj do Ø{limit}, tento má Ø{value}"
  bore_too_large: "{machine} brousí otvory do Ø{limit}, ne Ø{value}"
  bore_too_small: "{machine} brousí otvory od Ø{limit}, ne Ø{value}"
  module_too_large: "{machine} zvládne modul do {limit}, ne {value}"
  module_too_small: "{machine} zvládne modul od {limit}, ne {value}"
  helix_too_steep: "{machine} zvládne sklon zubů do {limit}°, ne {value}°"
  face_too_wide: "{machine} zvládne šířku ozubení do {limit} mm, ne {value} mm"
  chuck_too_small: sklíčidlo stroje {machine} upne nejvýše Ø{limit}, ne Ø{value}
  steady_too_small: luneta stroje {machine} pojme nejvýše Ø{limit}, ne Ø{value}
  no_steady: "{machine} nemá lunetu a tento obrobek ji potřebuje"
  no_tailstock: "{machine} nemá koník"
  bore_too_small_to_clamp: čelisti stroje {machine} se nevejdou do otvoru Ø{d}; použijte trn
  clamp_blocked: "čelisti stroje {machine} se tam k Ø{d} nedostanou: v jejich délce {jaw} mm je větší průměr, nebo obrobek neprojde vřetenem Ø{bore}"
  clamp_not_for: upnutí {method} se nehodí pro {kind}; použijte {methods}
  clamp_surface: obrobek v tuto chvíli nemá válcový Ø{d}, za který lze upnout; má {offered}
  nothing_to_clamp: obrobek nemá mimo obráběná místa válcovou plochu k upnutí; za závit, kužel ani hotové zuby upnout nelze
  grip_short: čelisti drží Ø{d} jen v délce {length:1} mm, třeba je {needed:1} mm; prodlužte polotovar nebo upněte jinde
  bore_cannot_drive: čelisti v otvoru Ø{d} neudrží řez na Ø{outer}; upněte za vnější průměr
  hard_jaws: Ø{d} je hotový a tvrdé čelisti by ho otlačily; použijte měkké
  needs_tailstock: z čelistí vyčnívá {free:0} mm, více než {ratio} × Ø{d}; podepřete obrobek koníkem nebo lunetou
  needs_steady: rozpětí {span:0} mm je více než {ratio} × Ø{d:1}; je třeba luneta
  no_centre_hole: "{side} konec v tuto chvíli nemá středicí důlek; po posledním zarovnání čela přidejte úkon `centre_drill`"
  centre_not_reground: středicí důlky prošly kalením; nejdřív zařaďte úkon `lap_centres`
  no_room_for_centre: "{side} konec Ø{d} nemá místo pro středicí důlek"
  face_too_small_to_drive: čelní unašeč potřebuje čelo alespoň Ø{least}
  no_mandrel_seat: trn potřebuje hotový otvor alespoň Ø{least}, průchozí nebo hluboký na půl obrobku, který je dlouhý nejvýše {lengths} těchto průměrů
  too_long_for_a_face: obrobek delší než {ratio} průměry nelze upnout jen za čelo
  slender_step: Ø{d:1} nese {free:0} mm volné délky, více než {ratio} průměry, a při řezu se prohne; podepřete ho nebo berte malé třísky
  under_jaws: řez od z {z0} do {z1} zasahuje do čelistí, jejichž čelo je na z {front}
  under_steady: řez prochází lunetou na z {z:0}
  wrong_end: úkon obrábí {side} konec, ale k nástrojům míří {free}
  end_not_free: práci na čele nebo v otvoru brání hrot nebo trn
  after_parting: obrobek je už upíchnutý; další řezy potřebují vlastní operaci
  parting_needs_chuck: upichovat lze jen ve sklíčidle
  bore_behind_shoulder: Ø{d} není dostupný přes {side} konec, kde je otvor užší; obrobte ho ze strany, kam se otevírá
  no_hole_to_bore: od z {z0} do {z1} není otvor pro vyvrtávací tyč; nejdřív vrtejte
  broach_blocked: protahovací trn neprojde {of}, aniž by řízl do zbytku otvoru; použijte úkon `slot`
  slot_needs_relief: drážka v {of} končí v materiálu; obrážecí nůž tam potřebuje výběhový zápich nebo příčnou díru, které na výkrese nejsou
  teeth_run_out: nástroj při výběhu řeže do {of}, který začíná {gap:1} mm od ozubení a stojí nad patním Ø{root:2}; zmenšete ho pod patní průměr, nebo nakreslete zápich pro výběh obrážecího nože
  no_undercut: závit {thread} končí u osazení; nejdřív soustružte zápich Ø{d} od z {z0} do {z1}
  no_room_to_run_out: nůž by na konci ({feature}) narazil do Ø{d}; nejdřív osoustružte sousední část
  seat_not_turned: "{of} ještě není osoustružen na rozměr; udělejte to před tímto úkonem"
  not_drilled: díry {size} ještě nejsou vyvrtané
  nothing_to_grind: "{feature}: před broušením je nutné obrobit"
  wrong_drill: Ø{d} není vrták pro tyto díry; patří k nim Ø{right}
  too_hard: plocha je na obrábění břitem příliš tvrdá ({process}); přesuňte úkon před tuto operaci
  ground_after_nitriding: broušení by odstranilo nitridovanou vrstvu; nitridujte nakonec
  grinding_stock: "{stock:2} mm je na broušení příliš; nejdřív obrobte na přídavek nejvýše {most} mm"
  little_stock: přídavek {stock:2} mm na průměr se nevybrousí načisto; nechte asi {usual} mm
  reaming_stock: "{stock:2} mm na průměru je pro výstružník příliš, ubere {most:2} mm"
  sawn_face: řez pilou na z {z} nenechává přídavek na zarovnání
  blade_too_wide: nástrojem šířky {width} mm nelze vyrobit drážku šířky {groove} mm
  cuts_air: na Ø{d} od z {z0} do {z1} není co ubírat
  outside_the_work: z {z0} až {z1} leží mimo obrobek, který sahá od {left} do {right}
  face_off_the_work: na z {z} není co ubírat; obrobek sahá od {left} do {right}
  cuts_too_much: "úkon ubírá příliš: od z {z0} do {z1} zbude Ø{d}, výkres tam má Ø{drawn}"
  too_short: "úkon součást zkrátí: čelo vyjde na z {z}, výkres je má na z {drawn}"
  metal_left: "na {of} zbývá materiál: od z {z0} do {z1} postup končí na Ø{d}, výkres má Ø{drawn}"
  length_left: postup nechává součást dlouhou {length} mm, výkres má {drawn}; zarovnejte obě čela
  left_raw: "{of} zůstává neobrobený a nedodrží toleranci ani drsnost; zvolte větší polotovar"
  left_black: "{of} zůstává v dodaném stavu a válcovaná tyč nedodrží ISO 2768-m ani drsnost; objednejte taženou, nebo větší"
  grade_not_held: "{of} vyžaduje IT{grade}, po tomto úkonu drží jen IT{held}; dokončete ho nebo přebruste"
  too_rough: "{of} vyžaduje Ra {ra}, po tomto úkonu má asi Ra {held:1}; snižte posuv nebo přidejte jemnější úkon"
  feature_missing: "žádný úkon nevyrábí: {feature}; přidejte ho, nebo k volnému textu připište `of: {name}`"
  feature_unfinished: "postup nedokončuje: {feature}; doplňte závitování, stružení nebo broušení, nebo k volnému textu připište `of: {name}`"
  out_of_reach: při žádném upnutí nástroj nedosáhne na {of} od z {z0} do {z1}
  too_fine: "{size} je IT{grade}, dodržet tam lze nejvýše IT{best}"
  too_smooth: Ra {ra} vyžaduje lapování nebo honování; broušení dá Ra {best}
  thread_not_ground: závit {thread} je řezaný, ne broušený; boky nebudou mít Ra {ra}
  holes_distort: díry {size} se struží před kalením, které je může vyvést z tolerance; podle kalibru je dolapujte
  thin_wall: stěna {wall:2} mm na Ø{d} se v čelistech deformuje; použijte široké čelisti a malý tlak
  very_slender: součást je dlouhá {ratio:0} průměrů a bude se prohýbat; mezi operacemi ji rovnejte, nebo vyjděte z tažené tyče
  treatment_unsuited: "{material} není pro {process}; lze: {suited}"
  hardness_out_of_reach: "{process} dá u {material} nejvýše {most} {unit}, ne {wanted}"
  strength_doubtful: "{material} má v průřezu {wall:0} mm {low} až {high} MPa, takže {wanted} je nejisté; {process} dohodněte s kalírnou"
  treatment_missing: v postupu chybí {process}
  no_such_treatment: součást už takové tepelné zpracování nemá; uveďte je v oddílu `heat_treatment`
  not_carburised: před kalením je nutné cementovat; přidejte před tento úkon `carburise`
  treated_as_blank: "{process} se dělá na celém polotovaru před hrubováním; jádro může vyjít měkčí a součást se může při obrábění zkřivit"
  case_would_be_cut: "pozdější obrábění by odstranilo vrstvu z: {uncut}; cementujte až po obrobení"
  blank_not_cut: před touto operací není řezání ani dodání polotovaru; postup vychází z {blank}
  number_order: operace {number} nemůže následovat po operaci {last}; čísla musí růst
  not_inspected: po posledním obrábění či tepelném zpracování není operace `inspect`, takže hotové rozměry nikdo nezměří
  time_too_short: zadáno je {stated} min, ale samotné řezání trvá {needed:2} min
  wrong_operation: "úkon {step} nelze provést v operaci {operation}; patří do: {right}"
  step_needs: tomuto úkonu chybí {key_name}
  no_such_section: "pro tento úkon neexistuje úsek {name}; jsou: {known}"
  no_such_feature: "výkres tam pro úkon {step} nic nemá; má: {known}"
  nothing_to_vouch_for: výkres nemá {name}; uveďte úsek, prvek jako `profile.1.keyway`, tepelné zpracování, nebo `all`
  no_tool: katalog nemá nástroj pro {step}; přidejte ho do katalogu nástrojů
  size_too_large: nástroj velikosti {stated} je zde příliš velký; nejvýše {right}
  wrong_size: nástroj velikosti {stated} to nevyrobí; je třeba velikost {right}
  no_tool_size: pro {step} není nástroj velikosti {size}; přidejte ho do katalogu nástrojů
  no_tool_fits: tento řez ({step}) nezvládne žádný nástroj; nejbližší, {tool}, {reason}
  tool_unfit: "{tool} tento řez ({step}) nezvládne: {reason}"
  tool_not_for: "{tool} není nástroj pro {step}; je pro: {does}"
  insert_misfit: destička {insert} nepatří do držáku {holder}, ten je pro destičky {right}..
  no_speed: "{tool} nemá řeznou rychlost pro skupinu {column}; doplňte ji do katalogu nástrojů"
  feed_range: f {f} je mimo rozsah nástroje {tool}, {low} až {high}
  feed_not_lead: f {f} by vyřízl jiný závit; posuv se rovná stoupání {lead}
  depth_range: "ap {ap} je více, než snese {tool}: {limit}"
  depth_small: ap {ap} je méně než {limit}, od kterých {tool} láme třísku
  passes_short: "{passes} × {ap} mm neubere {depth} mm, které tam zbývají"
  few_thread_passes: závitový nůž tak hlubokou třísku nevydrží; tento závit potřebuje asi {usual} třísek
  unknown_operation: druh operace {name} neexistuje; {hint}
  unknown_step: druh úkonu {name} neexistuje; {hint}
  unknown_tool: katalog nemá nástroj {name}; {hint}
  unknown_machine: dílna nemá stroj {name}, nebo je vypnutý; {hint}
  machine_not_for: "{name} nedělá operace {kind}; dělá: {kinds}"
  extra_has_no_place: "postup nemá operaci {kind}, ke které by tato patřila; má: {kinds}"
  freeze_flow_style: postup nelze doplnit do souboru psaného jako jedno {...}; pište každý klíč na řádek

tool:
  too_short: dosáhne {reach:0} mm, třeba je {depth:0} mm
  too_big: potřebuje otvor Ø{needs}, je tam Ø{hole}
  too_shallow: zapíchne {limit} mm, třeba je {depth:1} mm
  too_light: potřebuje hloubku {least} mm, zde je {depth:2} mm
  behind_shoulder: nedostane se {depth:1} mm za osazení
  solid_only: vrtá jen do plného materiálu
  point: by špičkou zasáhl do materiálu, který má zůstat

why:
  stated: pracoviště určuje soubor součásti
  supplier: první dodavatel, do jehož mezí se polotovar vejde
  cheapest: "nejlevnější stroj, který práci zvládne: {cost:0} za dávku"
  dearer: "{machine} by stál {cost:0}"
  cannot: "ne {machine}: {reason}"
  tool: "{tool} je první vyhovující nástroj pro {step} v katalogu"
  tool_after: "{tool} je první vyhovující nástroj; {other} {reason}"
  tool_stated: "{tool} je pro tento úkon ({step}) zadán"
  stated_value: "{name} je zadáno"
  vc: rychlost nástroje pro {material} na tomto stroji je {vc:0} m/min
  n_highest: "n: požadováno {wanted:0} /min, omezeno strojem na {n} /min"
  n_lowest: "n: požadováno {wanted:0} /min, zvýšeno na nejnižší otáčky stroje {n} /min"
  n_step: "n: požadováno {wanted:0} /min, sníženo na stupeň stroje {n} /min"
  n_slide: "n: suport stačí tomuto stoupání do {n:0} /min"
  f_tool: "f: posuv nástroje z katalogu"
  f_roughness: "f: omezeno pro Ra {ra} při poloměru špičky {radius}"
  passes: "ap: {depth:2} mm rozděleno na {passes} stejné třísky, nejvýše {most:2} mm"
  ap_slender: "ap: omezeno, aby se Ø{d} neprohnul"
  lowered_power: "{name}: sníženo na výkon {limit:1} kW na břitu"
  lowered_torque: "{name}: sníženo na moment vřetena {limit:0} N·m"
  lowered_force: "{name}: sníženo na sílu stroje {limit:0} N"
  saw: "čas: {area:1} cm² při {rate:1} cm²/min"
  broach: "{passes} × zdvih {stroke:0} mm"
