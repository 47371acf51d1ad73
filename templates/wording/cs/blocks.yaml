finding:
  block_either: '{first} a {second} se vylučují; ponechte jen jedno'
  block_too_many: blok může mít nejvýše {limit} děr, drážek a kapes a tato položka počet překračuje
  block_face_twice: plocha {face} je uvedena dvakrát; popište ji jednou položkou
  block_raw_toleranced: rozměr {size} nelze dodržet, zůstane-li plocha {face} neobrobená; obrobte ji, nebo toleranci vypusťte
  block_stock_round: 'blok se vyrábí z ploché tyče nebo z plechu; u polotovaru uveďte `kind: flat` nebo `plate` a údaje `width` a `thickness`, ne průměr'
  block_stock_small: do polotovaru se blok {l} × {b} × {t} nevejde v žádné poloze; uveďte větší, nebo jej vynechte
  block_no_such_id: žádná plocha ani prvek se nejmenuje „{id}“; {hint}
  block_id_is_face: označení „{id}“ je název plochy; zvolte jiné
  block_layer_too_deep: vrstva hluboká {depth} mm prostoupí celý blok tloušťky {size} mm; hloubka se uvádí v mm
  block_wrong_axis: poloha na ploše {face} se udává souřadnicemi {u} a {v}, ne {key}; opravte souřadnici, nebo plochu
  block_needs_place: poloha na ploše {face} se udává souřadnicemi {u} a {v}; doplňte {missing}
  block_slot_place: průběžná drážka v ploše {face} má buď {u}, nebo {v}; uzavřená má obojí a údaj `length`
  block_slot_along: 'tato drážka nemůže vést ve směru {along}; možný směr: {right}'
  block_too_deep: hloubka je {depth} mm, ale materiál má v tom místě jen {metal} mm; u průchozího prvku hloubku vynechte
  block_step_too_deep: osazení hluboké {depth} mm odebere celých {metal} mm bloku; zmenšete hloubku, nebo blok
  block_stage_too_deep: zahloubení nebo sražení hluboké {depth} mm projde celým materiálem tloušťky {metal} mm; zmenšete je
  block_no_edge: 'plochy {face} a {edge} nemají společnou hranu; hrana může být: {right}'
  block_step_too_wide: osazení široké {width} mm odebere celou plochu ({room} mm); zužte je, nebo snižte blok
  block_slot_too_short: drážka široká {width} mm nemůže mít délku jen {length} mm; délka zahrnuje oba zaoblené konce
  block_radius_too_large: rohy R{radius} se do kapsy nevejdou; největší možný je R{most}
  block_count_needs_pitch: počet děr {count} vyžaduje údaj `pitch` nebo `pitch_circle`; u děr s vypsanými souřadnicemi počet vynechte
  block_pitch_needs_count: řadě děr chybí údaj `count`; doplňte jej
  block_not_wider: Ø{d} není větší než Ø{hole}, který rozšiřuje; u díry se zadává její nejmenší průměr
  block_counterbore_face: zahloubení ústí do plochy své díry ({face}), nebo u průchozí díry do plochy {far}
  block_stage_hidden: Ø{d} do hloubky {depth} mm nenechá nic z Ø{inner}; každá hloubka se měří od ústí díry
  block_one_chamfer: každé ústí díry má jedno sražení, na největším průměru; toto odstraňte
  block_nothing_left: zahloubení nenechají nic z díry {d}; zmenšete jejich hloubku
  block_off_face: '{axis} = {at} leží mimo blok, který sahá od 0 do {size}; x se měří zleva, y zepředu, z zdola'
  block_breaks_out: Ø{d} v poloze {axis} = {at} prorazí bok bloku, který sahá od 0 do {size}; posuňte jej, nebo zmenšete
  block_holes_crowded: 'tyto díry se protínají: středy jsou {apart:1} mm od sebe a potřebují více než {needed}; zvětšete rozteč'
  block_holes_overlap: 'tyto díry se protínají s dírami z řádku {line}: středy jsou {apart:1} mm od sebe a potřebují více než {needed}; posuňte je'
  block_in_air: prvek nezasahuje do materiálu, protože leží celý v jiném prvku; posuňte jej, nebo prohlubte
  block_levels: tyto díry začínají v různých úrovních, {first} a {second} mm pod plochou; každou úroveň uveďte samostatnou položkou
  block_cut_in_two: tento prvek rozdělí blok na dva kusy; uveďte menší hloubku nebo rozměr
  block_no_flat: 'žádná skladová plochá tyč nedá průřez {b} × {t} mm (největší je {width} × {thickness} a neobrobený rozměr musí souhlasit); uveďte u polotovaru údaje `width` a `thickness`, nebo `kind: plate`'
  block_raw_size: rozměr {size} leží mezi neobrobenými plochami, ale polotovar má {blank}; uveďte polotovar toho rozměru, nebo jednu plochu obrobte
  block_raw_not_stocked: 'žádná skladová tyč ani plech nedá {size} mm mezi neobrobenými plochami (nejbližší plechy: {stocked}); změňte rozměr, nebo uveďte polotovar'
  block_vise_opening: svěrák se rozevře na {limit} mm a obrobek má mezi čelistmi {size} mm; otočte jej, nebo upněte na stůl
  block_vise_length: svěráky udrží obrobek do délky {limit} mm, ne {size} mm; upněte jej na stůl
  block_bows: deska tloušťky {height} mm se mezi čelistmi vzdálenými {span} mm (přes {ratio} tlouštěk) prohne; upněte ji na stůl
  block_no_overhang: obrobek délky {size} mm nepřesahuje čelisti šířky {jaws} mm na obou koncích; mezi konci jej přepněte
  block_sticks_out: 'volná výška {free} mm je více než {ratio} × tloušťka {thickness} mm; upněte hlouběji, nebo zadejte `method: table` (úhelník)'
  block_cuts_jaws: 'nástroj by narazil do čelistí: {name} nechává pod sebou {left} mm a čelisti potřebují {needed} mm; upněte mělčeji, nebo za druhé dvě plochy'
  block_grip: upnutí za {grip} mm nevyhovuje; musí být od {least} do {most} mm
  block_nothing_to_grip: 'čelist se nemá o co opřít: {face} má ve spodních {grip} mm málo materiálu; upněte za druhé dvě plochy'
  block_no_land: upínky nemají místo mimo řez ({name}); použijte svěrák, nebo operaci rozdělte
  block_jaws_face: čelisti nemohou dosednout na plochu {jaws}, je-li nahoře {face}; uveďte sousední plochu
  block_thin_plate: deska tloušťky {thickness} mm se mezi bočními upínkami může prohnout; podložte ji celoplošně, nebo upněte magneticky či vakuově
  block_no_such_face: 'blok nemá plochu {name}; má tyto: {known}'
  block_wrong_face: 'pro tento úkon musí být u vřetena {face}, ale je tam {up}; zadejte u upnutí `face: {key}`, nebo přidejte úkon `reclamp`'
  block_place_not_held: orýsování pro stroj {machine} nedodrží tolerovanou polohu ({of}); vrtejte na frézce
  block_cuts_air: 'tento úkon nemá co odebrat: {of}'
  block_no_stock: '{face} má přídavek {stock} mm, takže řez, který nechá {left} mm, nic neodebere'
  block_too_wide: 'úkon odebere příliš: {of} bude mít Ø{d} a výkres dovoluje Ø{most}'
  block_cut_too_deep: 'úkon odebere příliš: {of} bude mít hloubku {depth} a přípustná je {most}'
  block_not_opened: '{of}: chybí předchozí vrtání nebo frézování na hloubku; zařaďte je před tento úkon'
  block_drill_runs_off: '{of}: přes ústí vede stěna a vrták by ujel; vrtejte před jejím frézováním, nebo použijte úkon `mill_bore`'
  block_wheel_no_way: '{of}: kotouč nemá výběh; brousit lze jen osazení a průběžné drážky'
  block_not_ground: '{of} vyžaduje broušení, ale kotouč nemá výběh; frézováním lze dodržet IT{grade} a Ra {ra}'
  block_stock_left: 'zůstává materiál: {of} má na konci postupu přídavek {stock} mm; přidejte úkon, který jej odebere'
  block_too_shallow: '{of} má na konci postupu hloubku jen {depth} mm; dokončete na hloubku podle výkresu'
  block_tap_room: '{of}: za závitem lze vrtat jen {room} mm; závit dořízněte ručně závitníkem s krátkým náběhem'
block:
  word: blok
  face:
    top: horní plocha
    bottom: spodní plocha
    front: přední plocha
    back: zadní plocha
    left: levá plocha
    right: pravá plocha
  the_face:
    top: horní plochu
    bottom: spodní plochu
    front: přední plochu
    back: zadní plochu
    left: levou plochu
    right: pravou plochu
  view:
    top: pohled shora
    bottom: pohled zdola
    front: pohled zepředu
    back: pohled zezadu
    left: pohled zleva
    right: pohled zprava
    held: upnutí
  along_edge:
    top: podél horní hrany
    bottom: podél spodní hrany
    front: podél přední hrany
    back: podél zadní hrany
    left: podél levé hrany
    right: podél pravé hrany
  kind:
    step: osazení
    slot: drážka
    pocket: kapsa
    hole: díra
    counterbore: zahloubení
    cone: sražení
  shape:
    chamfer: '{size}×45°'
    countersink: Ø{size}×90°
    step: šířky {width}
    slot: šířky {width}
    closed_slot: '{width} × {length}'
    pocket: '{length} × {width} R{radius}'
  named: '{kind} {tag} {shape}'
  with_kind: '{kind} {text}'
  sized: '{shape} {depth}{ra}'
  deep: do hloubky {depth}
  at: ' ({place})'
  axis: '{axis} = {at}'
  point: '{u} = {a}, {v} = {b}'
  centre: střed {centre}
  centre_along: střed {centre}, ve směru {axis}
  middle: osa {centre}
  on_circle: na Ø{d} se středem {centre}, první {angle}° od osy {axis}
  in_row: od {first}, po {pitch} ve směru {axis}
  in_slanted_row: od {first}, po {pitch} pod úhlem {angle}° od osy {axis}
  raw: neobrobeno
  ra: Ra {ra}
  other_end: '{text} ({face})'
  more: a další ({count}), viz popis práce
  stage:
    rough: ' na hrubo'
    finish: ' na čisto'
    with_stock: ' s přídavkem'
    for_grinding: ' s přídavkem na broušení'
  step:
    mill_face: Frézovat {face}{stage} na rozměr {size}
    mill_side: Frézovat obvodem frézy {face}{stage} na rozměr {size}
    mill_step: 'Frézovat osazení {tag}{stage}: {shape} {depth}{place}'
    mill_slot: 'Frézovat drážku {tag}{stage}: {shape} {depth}{place}'
    mill_pocket: 'Frézovat kapsu {tag}{stage}: {shape} {depth}{place}'
    mill_hole: 'Frézovat díru {tag}{stage}: {shape} {depth}{place}'
    mill_counterbore: 'Frézovat zahloubení {tag}{stage}: {shape} {depth}{place}'
    reclamp: Uvolnit, odjehlit a {clamp}
    grind_face: Brousit {face} na rozměr {size}{ra}
    grind_step: 'Brousit osazení {tag}: {shape} {depth}{ra}'
    grind_slot: 'Brousit drážku {tag}: {shape} {depth}{ra}'
    grind_bore: 'Brousit {tag}: {shape}{ra}'
    mark_out: Orýsovat a odůlčíkovat {tags} ({count}×)
    spot: Navrtat {tags} ({count}×)
    drill: 'Vrtat {tag}: {shape} {depth}{purpose}{place}'
    predrill: 'Předvrtat {tag}: {shape} {depth}{purpose}{place}'
    tap: 'Srazit hrany a řezat závit {tag}: {shape} {depth}'
    ream: 'Vystružit {tag}: {shape} {depth}'
    bore: 'Vyvrtat na čisto {tag}: {shape} {depth}{ra}'
    counterbore: 'Zahloubit {tag}: {shape} {depth}'
    countersink: 'Zahloubit kuželově {tag}: {shape}'
    chamfer: 'Srazit hranu {tag}: {shape}'
  clamp:
    vise: upnout do svěráku za {grip} mm{ends}
    two_vises: upnout do dvou svěráků za {grip} mm{ends}
    overhang: ' s přesahem přes čelisti'
    straps: upnout na stůl na podložky, upínky {count}× {where}
    edge_clamps: upnout na stůl bočními upínkami do výšky {grip} mm {where}
    angle_plate: upnout na úhelník
    at_x: u levé a pravé plochy
    at_y: u přední a zadní plochy
    at_z: u spodní a horní plochy
    up: nahoře {face}
    against_vise: u pevné čelisti {face}
    against_angle_plate: u úhelníku {face}
    square: vyrovnat úhelníkem
    parallels: podložky mimo výběh nástrojů
    centred: vystředit úchylkoměrem podle {tag}
    lined_up: "vyrovnat úchylkoměrem, základna: {face}"
  blank:
    length: délka
    width: šířka
    thickness: tloušťka
    stocked: '{what} = {size} + {sides} · {stock} = {needed}, skladový rozměr {blank} mm'
    sawn: '{what} = {size} + {sides} · {stock} = {blank} mm'
    raw: '{what} = {blank} mm, neobrábí se'
    stated: '{what} = {blank} mm podle zadání'
  gauged:
    x: délka {size}
    y: šířka {size}
    z: výška {size}
    thread: závit {tag} {size}
    width: '{kind} {tag}, šířka {size}'
    length: '{kind} {tag}, délka {size}'
    depth: '{kind} {tag}, hloubka {size}'
    place: '{kind} {tag}, {axis} = {size}'
  tool:
    too_wide: má větší průměr než Ø{room}, který dovolují rohy a stěny
    wheel_too_wide: je širší než drážka {room} mm
    too_small: je menší než Ø{d} kužele
  why:
    peak: Fc je střední síla při ae {ae:1} mm a fz {fz:3} mm; zubů v záběru {teeth}, špička až {force:0} N
    thrust: posuvová síla asi {force:0} N, točivý moment {torque:1} N·m
