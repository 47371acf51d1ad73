finding:
  block_open_counterbore: '{of} prorazí bok bloku a bude se frézovat; není-li to záměr, posuňte je, nebo zmenšete'
  block_place_fine: 'poloha {size} ({of}) je přesnější, než drží běžná frézka; nechte obrobek vychladnout na 20 °C a první kus proměřte'
  block_corner_twice: tento a následující roh leží v jednom bodě; jeden z nich odstraňte
  block_arc_too_small: oblouk k dalšímu rohu musí mít poloměr alespoň {least:1}
  block_corner_too_large: zaoblení nebo sražení tohoto rohu se nevejde na stranu dlouhou {side:1} mm; zmenšete je
  block_outline_crosses: obrys protíná sám sebe, nebo nic neuzavírá; uveďte rohy popořadě, jednou dokola
  block_outline_outside: obrys sahá od {axis} = {low:1} do {high:1}, ale blok od 0 do {size}; opravte rohy, nebo rozměr bloku
  block_corner_radius: rohy bloku lze zaoblit nejvýše na R{most}
  block_chamfer_too_large: sražení hran musí být menší než {most} mm, polovina nejmenšího rozměru bloku
  block_breaks_outline: Ø{d} v poloze x = {x}, y = {y} neleží uvnitř obrysu; posuňte jej, nebo zmenšete
  block_pocket_shape: kapsa potřebuje údaje `length` a `width`, nebo `outline`
  block_boss_shape: nálitek potřebuje `d` s polohou, nebo `outline`
  block_boss_too_high: nálitek vysoký {depth} mm nenechá nic z {metal} mm bloku; rozměr bloku se uvádí včetně nálitků
  block_boss_hidden: tento nálitek nemá vlastní stěnu; výšky všech nálitků jedné plochy se měří od společného dna
  block_step_radius: vnitřní zaoblení R{radius} se do osazení nevejde; největší možné je R{most}
  block_vee_too_deep: boky této prizmatické drážky se protínají v hloubce {most:1} mm, nemůže tedy mít hloubku {depth}; u ostré drážky hloubku vynechte
  block_left_as_rolled: 'zadaný polotovar nemá přídavek, takže zůstane neobrobeno: {faces}; uveďte u plochy `raw: yes`, nebo větší polotovar'
  block_not_cut_out: '{of}: nelze vyřezat s polotovarem; to jde jen u plechu a u průchozího otvoru dost širokého pro paprsek'
  block_cut_not_held: '{name} nedodrží rozměr, polohu nebo drsnost ({of}); uveďte u úkonu `allowance` a prvek obrobte'
  block_needs_contouring: '{machine} neumí jet po křivce ({of})'
  block_sharp_corner: '{of} má vnitřní roh bez zaoblení a fréza v něm nechá R{radius}; uveďte `radius`, nebo přidejte operaci, která roh doostří'
  block_saw_no_way: '{of}: pilový kotouč se do drážky nedostane; musí vést přes celou plochu, nebo být průchozí a otevřená k hraně'
  block_squeezed: 'čelisti by sevřely otevřenou drážku a součást ohnuly ({faces}); drážku zhotovte nakonec, nebo upněte za druhé dvě plochy'
  block_distorted: '{of} se dokončuje před kalením a deformace může překročit toleranci; nechte přídavek a dokončete po kalení'
  block_near_channel: '{of}: vrták končí {wall:1} mm před další dírou ({other}); mají-li být spojeny, uveďte spojovací díru'
supply:
  by_length: '{metres} m řezu × {price} {currency}/m'
  limit:
    straight: řeže jen obdélníky
    material: neřeže materiál {material}
block:
  from_face: '{depth} od plochy'
  all_round: po obvodu
  round_face: po obvodu ({face})
  whole_height: po celé výšce
  high: výšky {height}
  kind:
    vee: prizmatická drážka
    boss: nálitek
    outline: obrys
    edge: sražení hran
  shape:
    cone: Ø{size}×{angle}°
    sides: '{length} × {width}'
    shaped: tvar podle náčrtu {length} × {width}
    round_step: šířky {width} R{radius}
    vee: '{angle}°, šířky {width}'
  corner:
    list: 'rohy hotového tvaru {u}/{v}: {corners}'
    point: '{u}/{v}'
    whole: '{point} {more}'
    radius: R{size}
    chamfer: sražení {size}
    arc: dále oblouk R{size}
  bar:
    drawn_flat: PLO {width}×{thickness} h11
    key_steel: PLO {width}×{thickness} h9
  blank:
    based: '{what} = {size} s přídavky na obrábění a na upnutí = {needed}, polotovar {blank} mm'
  cut:
    but: '; ponechat přídavek: {items}'
    on_face: '{face} {stock} mm'
    stock: ', s přídavkem {stock} mm na plochu'
    to_size: ', na hotovo s úchylkou ±{off}'
  coat:
    before: '{size} (po povlaku {final})'
    holds: '; po úpravě musí platit rozměry {sizes}'
    ground: '; chromovat s přídavkem a brousit na {sizes}'
  step:
    grind_sides: 'Upnout do sinusového svěráku a postupně brousit boky obrysu {tag} ({count}×): {shape}{ra}'
    lap: 'Změřit a přelapovat na rozměr nárůst po nitridaci: {names}'
    move_along: 'Obrobek je delší než pojezd {travel} mm: následující úkony provést nadvakrát, mezi nimi obrobek posunout a vyrovnat'
    cut_out: 'Nechat vyřezat: {kind} {tag} {shape}{how}{place}'
    saw_strip: Řezat pás délky {length} na {count} ks (na kus {blank})
    cut_off: Rozřezat pás na {count} ks délky {length}
    mill_base: Odfrézovat přídavek na upnutí a frézovat {face}{stage} na rozměr {size}
    mill_vee: 'Frézovat boky prizmatické drážky {tag}{stage}: {shape} {depth}{place}'
    rough_vee: Hrubovat prizmatickou drážku {tag} stupňovitě
    mill_boss: 'Ofrézovat plochu kolem nálitku {tag}{stage}: {shape} {depth}{place}'
    mill_outline: 'Frézovat obrys {tag}{stage}: {shape} {depth}{place}'
    mill_corners: Dofrézovat rohy R{radius} ({kind} {tag})
    mill_radius: Frézovat vnitřní zaoblení R{radius} osazení {tag} z materiálu ponechaného v koutě
    mill_thread: 'Frézovat závit {tag}: {shape} {depth}'
    saw_slit: 'Proříznout drážku {tag}{stage}: {shape} {depth}{place}'
    chamfer_edges: 'Srazit hrany {tag}: {shape} {place}'
    spot_face: Zafrézovat plošku pro vrták u díry {tag}
    deburr_crossings: Odjehlit průniky děr, díry propláchnout a vyfoukat
    flatten: Kontrolovat přímost na příměrné desce; rovnat na {bow} mm za tepla nebo vyklepáním, ne za studena pod lisem
    grind_vee: 'Brousit oba boky prizmatické drážky {tag} s naklopením na sinusovém stolku: {shape} {depth}{ra}'
    grind_walls: 'Brousit {tag} po obvodu: {shape} {depth}{ra}'
  clamp:
    pad: přitlačit na obětovanou desku příložkou menší než obrys; při překládání upínky přidržet druhou
    set_by: ustavit podle {tags}
    packed: převislou část podepřít
    vises: upnout do {count} svěráků za {grip} mm{ends}
    soft_jaws: upnout za {grip} mm do měkkých čelistí vyfrézovaných podle obrysu
    ends_in_turn: ' postupně s každým koncem přes čelisti'
    bolted: přišroubovat na obětovanou desku za {tags}, podle nich ustavit
    moved_straps: upnout upínkami na obětovanou desku; upínku před frézou sejmout až po upnutí další za frézou
  gauged:
    vee: prizmatická drážka {tag}, úhel {angle}° a souměrnost
    outline: obrys {tag}
    as_rolled: '{name}, hutní tolerance'
  tool:
    other_angle: nemá úhel kužele {angle}°
    too_thin: nemá ani polovinu šířky drážky {width} mm
