weld:
  item: poz. {item}
  item_count: poz. {item}, {count} ks
  item_name: poz. {item} ({name})
  check_of: '{name}, {item}'
  machined_surfaces: plochy obrobené po svaření
  as_drawn: podle výkresu
  filler: '{filler}, Ø{d}'
  butt: tupý {joint}, {size} mm
  fillet: '{joint} a{size}'
  joint:
    fillet: koutový
    I: I
    V: V
    half_V: ½V
    X: X
    K: K
    unequal_K: nesouměrný dvojitý ½V
  seam:
    round: '{count} × obvodový Ø{size}'
    straight: '{count} × {size} mm'
  steels:
    ferritic: feritickou ocel
    austenitic: austenitickou ocel
    mixed: spoj feritické a austenitické oceli
  unfit:
    position: metodou {process} se svařuje v polohách {known}, nikoli {position}
    seam: metoda {process} vyžaduje průměr nebo délku svaru aspoň {limit} mm, nikoli {size}
    thin: metoda {process} je určena pro tloušťky od {limit} mm, nikoli {thickness} mm
    thick: metoda {process} je určena pro tloušťky do {limit} mm, nikoli {thickness} mm
  stage:
    bevel: zhotovení úkosu
    fit: sestavení
    tack: stehování
    weld: svaření
    ndt: konečná zkouška
    flush: zabroušení
    pickle: moření
    vent: odvzdušnění uzavřených prostor
    pressure_test: tlaková zkouška
    balance: vyvážení
  note:
    t85_short: 't8/5 = {t:1} s je pod {limit} s: při kvalifikaci ověřit tvrdost tepelně ovlivněné oblasti.'
    t85_long: 't8/5 = {t:0} s je nad {limit} s: při kvalifikaci ověřit houževnatost.'
    ut_thick: 'ISO 11666 platí do {limit} mm: přípustnost pro UT dohodnout se zákazníkem.'
    no_group: '{material} nespadá do žádné skupiny ISO/TR 15608: určí svářečský dozor.'
    hardenable: '{material} se u svaru zakaluje: nechat pomalu vychladnout v zábalu.'
    soft_filler: Otěruvzdorný plech se svařuje měkkým přídavným materiálem, který je méně pevný než plech a méně praská.
  relief:
    cycle: '{low}–{high} °C, výdrž {hold:0} min; ohřev a chladnutí nejvýše {rate} °C/h; do pece a z pece pod {load} °C'
    asked: výkres žíhání předepisuje
    thick: svar {id} spojuje tloušťku {thickness} mm, nad {limit} mm
    cev: svar {id} má CEV {cev:2}, nad {limit}
  fit:
    axis: souose, podle náčrtu
    ribs: '{count} × po {angle}°, s dolícovanými konci a rohy sraženými kvůli obvodovým svarům'
    drawing: podle výkresu
    saddle: podle výkresu, s koncem dolícovaným na oblinu trubky
    on_round: podle výkresu, s hranami dolícovanými na oblinu
  clamp:
    prisms: ustavit do prizmat, vyrovnat a upnout
    table_true: ustavit na podložky na stůl, vystředit podle obrobených ploch a upnout upínkami
    face_plate: upnout na upínací desku na podložky, vystředit úchylkoměrem a vyvážit
    table_bore: upnout do čelistí upínací desky za otvor Ø{d}
    'true': vyrovnat
    packing: ustavit na podložky na stůl, vyrovnat podle přídavků a upnout bez pnutí; co směřuje jedním směrem, obrobit
      na jedno upnutí, pro ostatní přepnout
    packing_true: ustavit svařenec obráběnými plochami k vřetenu, vyrovnat podle již obrobených ploch a upnout bez pnutí
    arbor: nasadit hotovými otvory Ø{d} na trn, upnout mezi hroty s unášečem
  two_depths: '{first} a {second}'
  step:
    on_piece: '{text} – {item}, {piece}. kus'
    in_line: '{text}, v zákrytu s již vyvrtanými dírami – {item}, {piece}. kus'
    'on': '{text} – {item}'
    bevel: 'Zhotovit úkos pro svar {id} na {items}: {angle}°, hloubka {depths} mm, otupení {face} mm{gap}; zabrousit na
      čistý kov'
    fit: Očistit svarové plochy svaru {id} a ustavit {moved} na {base} {how}{gap}
    fit_together: Očistit svarové plochy svaru {id} a sestavit kusy {moved} k sobě {how}{gap}
    check_fit: Očistit svarové plochy svaru {id} a zkontrolovat dolehnutí
    preheat: Předehřát okolí svaru {id} nejméně na {t} °C, {zone} mm na každou stranu
    tack_evenly: 'Stehovat svar {id}: {count} × {l} mm, rovnoměrně rozmístit; zkontrolovat polohu'
    tack: 'Stehovat svar {id}: {count} × {l} mm, křížem; zkontrolovat polohu'
    weld: 'Svařit {id} podle pWPS, metoda {process}: {joint}, {seams}; {values}'
    weld_deep: 'Svařit {id} podle pWPS, nejprve hlubší stranu, metoda {process}: {joint}, {seams}; {values}'
    side_1: 'Svařit výplň a krycí vrstvu: {values}'
    side_2: 'Svařit druhou stranu: {values}'
    run: 'housenka {runs}: {i} A, {u} V, {v} cm/min'
    runs: 'housenky {runs}: {i} A, {u} V, {v} cm/min'
    gouge: Otočit; vybrousit kořen do hloubky {depth} mm na čistý kov a zkontrolovat
    tend: Očistit svar a zkontrolovat jeho rozměr
    tend_runs: Každou housenku očistit; další začít při teplotě nejvýše {t} °C
    release: Ihned po svaření držet {minutes} min na {low}–{high} °C (dohřev), pak nechat vychladnout v zábalu
    relieve: 'Žíhat ke snížení pnutí: {cycle}'
    ndt: 'Zkoušet {id}: {method} 100 % ({standard}), stupeň {level} podle {acceptance}'
    ndt_open: 'Zkoušet {id} v přístupném rozsahu: {method} ({standard}), stupeň {level} podle {acceptance}'
    on_each: '{text} – {item}, na každém z {count} ks'
    in_plane: '{text} – {item}, všechny kusy ({count}) do roviny podle výkresu'
    in_reach: '{text} – {item}, na každém z {count} ks, pokud neleží za jiným; takový vrtat skrz díru předního'
    in_axis: '{text} – {item}, všechny kusy ({count}) od jedné základny'
    head_bore: Vyvrtat {size} v poloze podle výkresu, délka {l}{ra}
    drill_bore: Vrtat Ø{d}, délka {l}
    mill_end: Frézovat čelo Ø{d} s úběrem {stock} mm na délku {length}
    edge_count: '{text}, počet hran {count}'
    edges: Srazit hrany {labels}
    circle: 'Frézovat kotoučovou frézou kruhovou interpolací v otvoru: {labels}'
    turn_bevel: 'Soustružit úkos pro svar {id} na Ø{d}: {angle}°, hloubka {depths} mm, otupení {face} mm{gap}'
    open_wall: Orýsovat a zhotovit {count} × Ø{d} v {wall} v místě pro {port}; zevnitř odjehlit a odstranit třísky
    tack_frame: 'Stehovat svar {id} na rovné desce: {count} × {l} mm; zkontrolovat kolmost a úhlopříčky'
    cover: Chránit lícované plochy a závity {items} před rozstřikem; neupínat na ně zemnicí svorku
    dry: 'Připravit přídavný materiál: {handling}'
    purge: Trubku u svaru {id} zaslepit a vyplnit plynem {gas} na obsah kyslíku pod 0,1 %; formovat až do ochlazení svaru
    back_gas: Kořen svaru {id} chránit zespodu plynem {gas}
    seal: Uzavřít kořenovou mezeru svaru {id} jednou housenkou metodou 135
    backing: 'Podložit kořen svaru {id}: {backing}'
    woven: '{values}, zdola nahoru s rozkyvem'
    balanced: '{values}; protilehlé svary střídavě'
    part_fill: 'Zčásti vyplnit první stranu: {values}'
    turn_back: 'Otočit a svařovat {side}. stranu: {values}'
    keep_hot: Svar {id} udržovat nejméně na {t} °C až do dokončení posledního svaru
    cool_slowly: Ihned po svaření zabalit a nechat pomalu vychladnout na teplotu dílny
    wait: Vyčkat, až od svaření uplyne {hours} h
    test: 'Zkoušet {id}: {test}'
    test_open: 'Zkoušet {id} v přístupném rozsahu: {test}'
    flush: Zabrousit svar {id} do roviny, bez zeslabení základního materiálu
    blend: Zabrousit svar {id} do plynulého přechodu, bez zmenšení účinné výšky
    straighten: Odstranit rozstřik; zkontrolovat rovinnost a kolmost a vyrovnat{limit}, {how}
    straighten_axis: Odstranit rozstřik; zkontrolovat házení a vyrovnat tak, aby vyšly všechny přídavky, {how}
    restore: U {item} {what}
    pickle: Mořit a pasivovat svary {ids} včetně náběhových barev, v dosahu i zevnitř; opláchnout čistou vodou
    pickle_mixed: Mořit a pasivovat pastou nerezovou stranu svarů {ids}, mimo uhlíkovou ocel; opláchnout a vysušit
    anti_scale: Natřít hotové lícované plochy a závity {items} ochranou proti okujím
    keyed_in_line: '{text}, v zákrytu s již zhotovenou drážkou – {item}, {piece}. kus'
    strip: Z {items} obrousit povlak do 15 mm od svaru {id}
  check_of_each: '{name}, {item}, {count} ks'
  face_to: délka {length}
  root_gap: ; kořenová mezera {gap} mm
  set_back: ', hranu ubrat o {gap} mm na kořenovou mezeru'
  why:
    preheat: '{reasons}; ohřívá se {kg:0} kg v okolí svaru výkonem {kw} kW'
    arc_share: oblouk hoří {share:0} % času svařování
    runs: spoj vyplní {count} × {section:1} mm² při Q {q:2} kJ/mm
    relief: výdrž a rychlosti platí pro nejsilnější svařovaný průřez {thickness} mm
    hot_together: dohřívá se společně {count} svařenců
    wait: trhliny za studena vznikají se zpožděním (EN 1090-2, tabulka 23)
  fillet_leg: '{joint} z{z} (a{size})'
  sawn: '{section}, délka {length}'
  test: '{method} {extent} % ({standard}{done}), stupeň {level} podle {acceptance}'
  testing_level: ', třída zkoušení {level}'
  clearance: ; vůli {gap} mm rozdělit rovnoměrně po obvodu
  within: ' na {limit} mm'
  fits_of: lícované plochy, závity a obrobené plochy {items}
  straighten:
    cold: za studena, bez plamene
    flame: pod lisem, nebo plamenem do 650 °C
  restore:
    thread: pročistit závit {thread} závitníkem
    bore: proměřit otvor Ø{size} pod svary a stažená místa přehonovat
  overall:
    on_axis: délka přes díly v ose {size} ±{limit}
    length: celková délka {size} ±{limit}
    width: celková šířka {size} ±{limit}
    height: celková výška {size} ±{limit}
    form: přímost, rovinnost a rovnoběžnost {limit} (ISO 13920)
    diagonals: rozdíl úhlopříček nejvýše {limit}
  pressure:
    liquid: 'Tlaková zkouška {pressure} vodou nebo olejem: zaslepit, zcela odvzdušnit, za krytem zvolna natlakovat a držet
      {minutes} min bez úniku a poklesu; vypustit a vysušit'
    clean_water: 'Tlaková zkouška {pressure} vodou s nízkým obsahem chloridů: zaslepit, zcela odvzdušnit, za krytem zvolna
      natlakovat a držet {minutes} min bez úniku a poklesu; vypustit a vysušit'
    air: 'Zkouška těsnosti vzduchem {pressure} přes pojistný ventil nastavený na tento tlak: zaslepit, držet {minutes}
      min a všechny svary potřít pěnotvorným roztokem; bez bublin'
  vent:
    cap: Vrtat odvzdušňovací díru Ø{d} do uzavřeného prostoru přes jeden kus {items}; při každém ohřevu musí být volná
    caps_zinc: Vrtat do každého kusu {items} dvě protilehlé odvzdušňovací a výtokové díry Ø{d} u okraje; pro zinkování
      musí zůstat volné
    tube: Vrtat odvzdušňovací díru Ø{d} do každého kusu {items}, který se svařením uzavře; při každém ohřevu musí být
      volná
    tube_zinc: Vrtat odvzdušňovací a výtokovou díru Ø{d} těsně u každého konce {items}, který se svařením uzavře, na protilehlých
      stranách; pro zinkování musí zůstat volné
    wall_zinc: Vrtat do stěny {items} odvzdušňovací a výtokovou díru Ø{d} těsně u každého kusu {ends}, mimo svary a žebra,
      dvě díry na protilehlých stranách; pro zinkování musí zůstat volné
    check: Ověřit, že svařením nevznikne neodvzdušněný prostor, protože svařenec se bude ohřívat
    check_zinc: Ověřit, že svařením nevznikne neodvzdušněná dutina ani přeplátování a že zinek vyteče ze všech koutů
    ports: Při každém ohřevu a ponoru nechat všechna hrdla otevřená
  section:
    cut: '{what}{ends}'
    mitre: ; jeden konec na pokos {angle}°{across}, délka přes špičku
    mitres: ; pokosy {left}° a {right}°{across} v jedné rovině, smysl podle výkresu, délka přes špičky
    across: ' (přes stranu {size}, není-li kresleno jinak)'
    mark: 'Orýsovat díry ({count} ks): {places}'
    x: od levého konce {sizes}
    y: od hrany {sizes}
    z: na druhé straně {sizes}
    size: '{size}'
    row: '{count} v řadě s roztečí {pitch}'
    drill: Vrtat {count} × Ø{d}{walls}
    both_walls: ' přes obě stěny'
    one_wall: ' přes jednu stěnu'
    tap: Řezat závit {count} × {thread}
    ream: Vystružit {count} × Ø{size}
  coat_aim: ; lícované plochy přebrousit na rozměry podle výkresu
  edge: '{size} × 45°'
  end_face:
    left: levé čelo
    right: pravé čelo
step:
  mill_teeth: 'Frézovat ozubení čepovou frézou dělicím způsobem: m {module}, z {teeth}{helix}{span}'
