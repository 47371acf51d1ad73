web:
  title: Výrobní postupy
  serving: Pracovní plocha složky {folder} je na adrese {address} (ukončíte ji Ctrl+C)
  skip: Přejít na obsah
  no_script: Tato stránka potřebuje JavaScript.
  busy: Zpracovává se…
  cancel: Zrušit
  close: Zavřít
  nothing_found: Nic nenalezeno. Zkuste méně slov.
  place: '{file}, řádek {line}'
  hours: '{hours:1} h'
  language:
    cs: Česky
    en: English
  nav:
    label: Stránky
    language: Jazyk
    parts: Součásti
    order: Zakázky
    preheat: Předehřev
    catalogs: Katalogy
  parts:
    search: Hledat název, výkres nebo materiál
    new: Nová součást
    none: Zatím tu nejsou žádné součásti
    none_advice: Opište rozměry z výkresu do formuláře a vytiskněte si výrobní postup.
  examples:
    advice: Začněte prázdnou součástí, nebo kopií příkladu, který se výkresu nejvíc podobá.
    starter: Osazený hřídel
    starter_advice: Soustružená součást
  state:
    ready: V pořádku
    warned: 'Upozornění: {warnings}'
    faulty: 'K opravě: {errors}'
    impossible: Nelze vyrobit
  trouble:
    title: Stránku nelze zobrazit
    advice: Až bude soubor v pořádku, načtěte stránku znovu.
    back: Zpět na součásti
  part:
    copied: kopie
    clash_advice: Někdo jiný mezitím změnil stejné údaje jako vy, proto se zatím nic neuložilo. Ostatní změny obou stran zůstanou, ať zvolíte kteroukoli.
    clash: {field: Údaj, mine: Moje hodnota, theirs: Uložená hodnota}
    keep_mine: Použít moje
    keep_theirs: Ponechat uložené
    unnamed: soucast
    undo: Vrátit změnu
    save: Uložit
    save_as: Uložit pod jiným názvem
    copy: Nová součást podle této
    print: Postup (PDF)
    print_overview: Přehled operací (PDF)
    print_all: Všechny listy (PDF)
    more: Více
    views: Zobrazení
    form: Formulář
    source: Soubor součásti
    yaml_advice: Celý soubor součásti. Co změníte zde, projeví se i ve formuláři.
    preview: Náhled
    sketch: Náčrt
    enlarge: Zvětšit
    stale: stav před chybou
    no_sketch: Náčrt se objeví po opravě chyb.
    no_route: Postup se objeví po opravě chyb.
    naming: Uložit součást
    file_name: Název souboru
    naming_advice: 'Lomítkem vytvoříte podsložku: cerpadla/hridel.'
    conflict: Soubor se mezitím změnil
    conflict_advice: Po otevření jej někdo změnil nebo odstranil, proto se nic neuložilo. Vaše změny na této stránce zůstávají.
    discard: Zahodit moje změny
  route:
    setup: Příprava, min
    piece: Kus, min
  form:
    title_block: Popisové pole
    feature: Prvek
    up: Posunout výš
    down: Posunout níž
    remove: Odebrat
    below: viz níže
    in_yaml: viz YAML
    open_yaml: Otevřít YAML
    unavailable: Formulář soubor zobrazí, až bude jeho YAML v pořádku.
    weldment: Díly a svary svařence se zapisují v YAML. Náčrt i postup se mění během psaní.
    block: Rozměry a prvky frézované součásti se zapisují v YAML. Náčrt i postup se mění během psaní.
    others: 'Jen v YAML:'
    side:
      left: levé
      right: pravé
      sharp: ostré
  menu:
    cut: Drážky a hrany
    shape: Tvar
    drive: Ozubení a řemeny
    form: Geometrické tolerance
    other: Povrch a ostatní
  key:
    checks: pevnostní kontroly
    operations: vlastní postup
    extra: přidané operace
    machines: zvolené stroje
    stock: polotovar
    t_slots: T-drážky
    hirth: čelní ozubení
    components: díly
    process: metoda svařování
    machining: obrobení po svaření
    heat_treatment: tepelné zpracování
    block: rozměry
    faces: plochy
    steps: osazení
    level: stupeň kvality
    slots: drážky
    pockets: kapsy
    holes: díry
    welds: svary
  table:
    profile:
      title: Vnější úseky
      advice: 'Zleva doprava, v mm. Rozměry pište jako na výkrese: 40k6; 34,8; 50±0,1; M20x1,5.'
      row: Úsek {number}
      add: Přidat úsek
    bore:
      title: Díra zleva
      advice: Od levého čela dovnitř. Nedosáhne-li pravého čela, je slepá.
      row: Díra zleva {number}
      add: Díra zleva
    bore_right:
      title: Díra zprava
      advice: Od pravého čela dovnitř.
      row: Díra zprava {number}
      add: Díra zprava
    holes:
      title: Díry v čele
      advice: Každý řádek je jedna roztečná kružnice s rovnoměrně rozmístěnými dírami.
      row: Kružnice děr {number}
      add: Díry v čele
    cross_holes:
      title: Příčné díry
      advice: Radiální díry; poloha se měří od levého čela k ose díry.
      row: Příčná díra {number}
      add: Příčná díra
    heat_treatment:
      title: Tepelné zpracování
      advice: Zpracovává-li se jen část, vyberte ji v poli Jen na.
      row: Zpracování {number}
      add: Tepelné zpracování
    t_slots:
      title: T-drážky
      advice: Radiální drážky v čele, od obvodu dovnitř.
      row: T-drážky
      add: T-drážky
    hirth:
      title: Hirthovo ozubení
      advice: Čelní ozubení mezi dvěma průměry.
      row: Hirthovo ozubení
      add: Hirthovo ozubení
    face_grooves:
      title: Čelní zápichy
      advice: Kruhové drážky v čele nebo v osazení.
      row: Čelní zápich {number}
      add: Čelní zápich
    centres:
      title: Středicí důlky
      advice: Například A3,15, DIN 332-D M10, nebo „bez“ tam, kde důlek zůstat nesmí.
      row: Středicí důlky
      add: Středicí důlky
  feature:
    thread: Závit
    keyway: Drážka pro pero
    grooves: Zápich
    d_end: Kužel
    chamfer: Různá sražení
    flats: Plošky
    gear: Ozubení
    worm: Šnek
    id: Označení
    spline: Drážkování
    hex: Šestihran
    sphere: Koule
    arc: Oblouk
    eccentric: Výstředník
    knurl: Rýhování
    undercut: Zápich DIN 509
    taper: Kuželovitost
    small_end: Malý konec kužele
    datum: Základna
    runout: Házení
    coaxiality: Souosost
    roundness: Kruhovitost
    cylindricity: Válcovitost
    straightness: Přímost
    machined: Neobrobeno
    edges: Ostré hrany
    other: Jiný požadavek
    radius: Zaoblení
    face_runout: Čelní házení
    flatness: Rovinnost
    face_ra: Ra čela
    sprocket: Řetězové ozubení
    v_grooves: Klínové drážky
  field:
    title:
      name: Název
      drawing: Číslo výkresu
      revision: Revize
      material: Materiál
      material_hint: ČSN, EN nebo číslo
      batch: Dávka, ks
      batch_hint: '1'
      ra: Celková drsnost Ra
      ra_hint: 3,2
      length: Celková délka
      length_hint: součet úseků
      author: Vypracoval
      approver: Schválil
      date: Datum
      notes: Poznámka do postupu
      general_tolerance: Všeobecné tolerance
      general_tolerance_hint: ISO 2768-m
      coating: Povrchová úprava
      stock: Polotovar
      stock_hint: zvolí program
      parallelism: Rovnoběžnost čel
      balance: Vyvážení
      balance_hint: např. G6,3
      other: Jiný požadavek výkresu
    section:
      size: Ø nebo závit
      l: Délka
      ra: Ra
      chamfer: Sražení
    keyway:
      width: Šířka
      width_hint: např. 8P9
      length: Délka
      depth: Hloubka
      depth_hint: dle normy
      at: Od levého konce
      at_hint: uprostřed
    grooves:
      at: Od levého konce
      width: Šířka
      d: Ø dna
      ra: Ra
      radius: Poloměr dna
      angle: Úhel boků, °
      circlip: Pro pojistný kroužek
      circlip_hint: ne
    d_end:
      d_end: Ø na druhém konci
    chamfer:
      left: Levá hrana
      right: Pravá hrana
    flats:
      across: Rozměr přes
      count: Počet
      count_hint: '2'
      length: Délka
      length_hint: celý úsek
      at: Od levého konce
      at_hint: uprostřed
    gear:
      module: Modul
      teeth: Počet zubů
      helix: Sklon, °
      helix_hint: '0'
      shift: Korekce
      shift_hint: '0'
      ra: Ra boků
      quality: Stupeň přesnosti
      span: Míra přes zuby
    worm:
      module: Modul
      starts: Počet chodů
      starts_hint: '1'
      pitch_d: Roztečný Ø
      ra: Ra boků
    id:
      id: Název úseku
    holes:
      count: Počet
      size: Ø nebo závit
      pitch_circle: Roztečný Ø
      angle: První na, °
      angle_hint: '0'
      depth: Hloubka
      depth_hint: skrz
      side: Čelo
      side_hint: bližší
      chamfer: Sražení
    cross_holes:
      at: Od levého čela
      size: Ø nebo závit
      count: Počet
      count_hint: '1'
      angle: První na, °
      angle_hint: '0'
      depth: Hloubka
      depth_hint: skrz
      chamfer: Sražení
    heat_treatment:
      process: Způsob
      process_hint: vyberte…
      hardness: Tvrdost (HRC, HV, HB)
      strength: Pevnost, MPa
      depth: Hloubka vrstvy
      only: Jen na
      only_hint: celý díl
      except: Kromě
    t_slots:
      count: Počet
      width: Šířka
      inner: Končí na Ø
      side: Čelo
    hirth:
      teeth: Počet zubů
      outer: Vnější Ø
      inner: Vnitřní Ø
      side: Čelo
      ra: Ra boků
    spline:
      spline: Označení
      spline_hint: např. 6x23x26
    hex:
      hex: Otvor klíče
    sphere:
      sphere: Ø koule
    arc:
      arc: Poloměr, vydutý záporně
    eccentric:
      eccentric: Výstřednost
    knurl:
      knurl: Tvar a rozteč
      knurl_hint: např. RAA 0,8
    undercut:
      undercut: Označení
      undercut_hint: např. E0,6x0,3
    taper:
      taper: Poměr nebo Morse
      taper_hint: např. 1:10
    small_end:
      small_end: Strana
    datum:
      datum: Písmeno
    runout:
      runout: Tolerance a základna
      runout_hint: např. 0,02 A-B
    coaxiality:
      coaxiality: Tolerance a základna
      coaxiality_hint: např. 0,02 A
    roundness:
      roundness: Tolerance
    cylindricity:
      cylindricity: Tolerance
    straightness:
      straightness: Tolerance
    machined:
      machined: Obrábí se
      machined_hint: ne
    edges:
      edges: Hrany
    other:
      other: Text
    radius:
      both: Obě strany
      left: Vlevo
      right: Vpravo
    face_runout:
      both: Obě strany
      left: Vlevo
      right: Vpravo
    flatness:
      both: Obě strany
      left: Vlevo
      right: Vpravo
    face_ra:
      both: Obě strany
      left: Vlevo
      right: Vpravo
    sprocket:
      chain: Řetěz
      teeth: Počet zubů
    v_grooves:
      section: Profil řemene
      count: Počet
      pitch_d: Výpočtový Ø
    face_grooves:
      side: Čelo
      inner: Vnitřní Ø
      outer: Vnější Ø
      depth: Hloubka
      ra: Ra
      radius: Poloměr dna
    centres:
      both: Obě strany
      left: Vlevo
      right: Vpravo
    counterbore:
      d: Ø zahloubení
      depth: Hloubka zahloubení
    countersink:
      d: Ø kuželového zahloubení
      angle: Úhel zahloubení, °
  at_field:
    missing_key: Doplňte tento údaj.
    d_or_thread: Zadejte jeden průměr nebo závit, například 40k6 nebo M20x1,5.
    treatment_needs: Pro toto zpracování údaj doplňte.
    treatment_whole: Toto zpracování se provádí na celé součásti; nechte pole prázdné.
    no_teeth: Součást nemá ozubení; uveďte označení úseků.
    features_clash: "V jednom úseku se vylučují: {first} a {second}. Jedno odeberte, nebo mu dejte vlastní úsek."
    no_ring_face: "{key} potřebuje čelo nebo osazení, a tento úsek tam žádné nemá."
    no_such_datum: Žádný úsek není základnou {letter}; přidejte některému prvek Základna.
    groove_needs: Údaj doplňte, nebo uveďte, že zápich je pro pojistný kroužek.
    face_groove_order: Vnitřní Ø{inner} musí být menší než vnější Ø{outer}.
    small_end_alone: Malý konec patří k prvku Kuželovitost; přidejte jej.
    bores_overlap: Díry zleva ({left} mm) a zprava ({right} mm) se v součásti dlouhé {length} mm překrývají; jednu zkraťte.
    outside_range: Hodnota {value} musí být od {low} do {high}.
    groove_outside: Zápich sahá od {start} do {end} mm, ale úsek je dlouhý {length} mm.
    groove_not_below: Dno Ø{d} musí být menší než Ø{surface} úseku.
    groove_not_above: Dno Ø{d} musí být větší než Ø{surface} díry.
    keyway_needs_length: Zadejte délku drážky, nejvýše {seat} mm.
    keyway_outside: Drážka sahá od {start} do {end} mm, ale úsek je dlouhý {seat} mm.
    keyway_needs_depth: 'Žádné normalizované pero není široké {width} mm (nejbližší: {standard}); použijte je, nebo zadejte hloubku.'
    keyway_too_deep: Drážka hluboká {depth} mm sahá až k ose Ø{d}; hloubka se měří od povrchu.
    gear_tip: Modul {module} a počet zubů {teeth} dávají se zadaným sklonem a korekcí hlavový Ø{tip}, ne Ø{d}; opravte průměr, nebo ozubení.
    worm_tip: Modul {module} na roztečném Ø{pitch_d} dává hlavový Ø{tip}, ne Ø{d}; opravte průměr, nebo šnek.
    flats_outside: Plošky sahají od {start} do {end} mm, ale úsek je dlouhý {seat} mm.
    flats_too_wide: Plošky na rozměr {across} mm z Ø{d} nic neodeberou; rozměr musí být menší než průměr.
    holes_in_air: Díry Ø{d} na Ø{circle} leží mimo materiál; roztečná kružnice patří mezi díru a obvod.
    holes_too_deep: Hloubka je {depth} mm, ale materiál je tam silný jen {metal} mm; u průchozí díry nechte pole prázdné.
    hole_circles_overlap: Tyto díry se protínají s dírami jiné kružnice; pootočte první díru, nebo změňte roztečný průměr.
    cross_holes_overlap: Tato příčná díra se protíná s jinou; změňte její polohu, nebo úhel.
    cross_hole_outside: Díra Ø{d} na {at} mm neleží uvnitř součásti dlouhé {length} mm.
  hint:
    sheet_advice: všechny načtete zaškrtnutím „Číst všechny listy“
    due_advice: termín zadejte do formuláře
    list_materials: známé materiály najdete v Katalozích
  order:
    every_sheet: Číst všechny listy
    advice: Vyberte součásti a počty kusů, nebo nahrajte seznam.
    unnamed: zakazka
    number: Číslo zakázky
    due: Termín
    due_hint: den. měsíc. rok
    pieces: ks
    quantity: počet kusů
    wanted: Seznam
    wanted_advice: 'CSV, XLSX, XLS nebo ODS: součást a počet, nebo materiál, průměr, délka a počet.'
    remnants: Zbytky na skladě
    remnants_advice: 'Nepovinné: materiál, průměr, délka a počet.'
    choose: Vybrat soubor
    work_out: Spočítat zakázku
    no_result: Zde se objeví, co koupit, jak tyče nařezat, a dokumenty ke stažení.
    downloads: Ke stažení
    leftover: 'zbude {length} mm: {fate}'
    want:
      packet: Výrobní dokumentace (PDF)
      order: Objednávka a řezný plán (PDF)
      workbook: Objednávka (XLSX)
      erp: Export pro ERP (XLSX)
      remnants: Zbytky po řezání (CSV)
  preheat:
    advice: Pro svařování oceli, z uhlíkového ekvivalentu, tvaru spoje, vodíku a vneseného tepla.
    material: Ocel
    thickness: Tloušťka silnějšího dílu, mm
    analysis: Tavební analýza, % (bez ní platí meze jakosti)
    analysis_hint: např. C=0,18; Mn=1,4; Si=0,3
    hydrogen: Difuzní vodík, ml/100 g
    heat_input: Vnesené teplo, kJ/mm
    second: Je-li druhý díl z jiné oceli
    other: Druhá ocel
    other_analysis: Její tavební analýza, %
    work_out: Spočítat předehřev
    celsius: '{t} °C'
    none: Bez předehřevu
    no_result: Zadejte ocel a tloušťku. Zde se objeví teplota i celý výpočet.
  catalog:
    advice: Z těchto údajů vznikají postupy. Po rozbalení položky uvidíte všechny hodnoty i jejich zdroj.
    search: Hledat v katalogu
    empty: V tomto katalogu dílna nemá žádné položky.
    assumed: odhad
    source: 'Zdroj: {source}'
    range: '{low}–{high}'
    up_to: do {high}
    from: od {low}
    'true': ano
    'false': ne
    kind:
      machines: Stroje
      tools: Nástroje a měřidla
      materials: Materiály
      weld_processes: Svařování
      suppliers: Nakupované polotovary
      coatings: Povrchové úpravy
    fits:
      allow: s ohledem na vrstvu
      mask: chrání se
      grind: brousí se po pokovení
    column:
      name: Název
      diameter: Největší Ø, mm
      length: Délka, mm
      rpm: Otáčky, 1/min
      power: Výkon, kW
      rate: Sazba, {currency}/h
      subcontract: Kooperace
      sizes: Rozměry, mm
      feed: Posuv, mm
      depth: Největší záběr, mm
      numbers: Číslo
      rm: Rm, MPa
      price: Cena, {currency}/kg
      treatments: Tepelné zpracování
      process: Metoda
      filler: Přídavný materiál
      shield: Plyn, tavidlo
      hydrogen: Vodík, ml/100 g
      diameters: Ø, mm
      height: Výška, mm
      mass: Největší hmotnost, kg
      standard: Norma
      words: Na výkrese
      thickness: Tloušťka, µm
      fits: Tolerované plochy
  entry:
    id: id v souborech
    kinds: druhy práce
    subcontract: kooperace
    oversize: jen pro nadměrné díly
    rate: hodinová sazba
    price_per_kg: cena za kg
    minimum_charge: nejnižší účtovaná částka
    setup_min: příprava, min
    handling_min: manipulace s kusem, min
    step_min: najetí a měření, min
    pass_min: návrat a přísuv, min
    min_diameter: nejmenší Ø
    max_diameter: největší Ø
    max_length: největší délka
    max_width: největší šířka
    min_height: nejmenší výška
    max_height: největší výška
    max_mass_kg: největší hmotnost, kg
    travel: zdvih
    power_kw: výkon, kW
    efficiency: účinnost
    max_torque_nm: největší moment, N·m
    max_force_n: největší síla, N
    min_rpm: nejnižší otáčky
    max_rpm: nejvyšší otáčky
    rpm_steps: stupně otáček
    max_speed: nejvyšší rychlost, m/min
    max_thread_feed: posuv při závitování, mm/min
    speed_factor: podíl katalogových rychlostí
    driven_min_rpm: poháněné nástroje, nejnižší otáčky
    driven_max_rpm: poháněné nástroje, nejvyšší otáčky
    driven_power_kw: poháněné nástroje, kW
    driven_torque_nm: poháněné nástroje, N·m
    chuck_diameter: Ø sklíčidla
    chuck_min_bore: nejmenší díra pro upnutí
    jaw_length: délka čelistí
    spindle_bore: vrtání vřetena
    tailstock: koník
    steady_diameter: luneta do Ø
    vertical: svislý
    min_bore: nejmenší díra
    max_bore: největší díra
    max_drill: největší vrták
    min_module: nejmenší modul
    max_module: největší modul
    max_helix: největší sklon zubů, °
    max_face: největší šířka ozubení
    max_tool_diameter: největší Ø nástroje
    load_kg: vsázka, kg
    load_pieces: vsázka, ks
    does: použití
    gauge: měřidlo
    cut: druh záběru
    carbide: slinutý karbid
    min_work: pro obrobky od Ø
    min_batch: pro dávku od
    hand: smysl závitu
    holder: držák
    insert: destička
    sizes: rozměry
    size_min: nejmenší rozměr
    size_max: největší rozměr
    size_step: odstupňování
    resolution: rozlišení
    vc: vc v m/min
    mild: měkká ocel
    carbon: uhlíková ocel
    alloy: legovaná ocel
    tempered: zušlechtěná ocel
    stainless: korozivzdorná ocel
    iron: litina
    aluminium: hliník
    brass: mosaz
    f: posuv
    f_per_size: posuv na mm rozměru
    f_min: nejmenší posuv
    f_max: největší posuv
    ap: hloubka záběru
    ap_min: nejmenší záběr
    ap_max: největší záběr
    ap_per_size: záběr na mm rozměru
    kappa: úhel nastavení, °
    opens_holes: převrtává díry
    nose_radius: poloměr špičky
    teeth: počet zubů
    diameter: Ø
    width: šířka
    reach: dosah
    reach_per_size: dosah na mm rozměru
    min_bore_per_size: nejmenší díra na mm rozměru
    depth_max: největší radiální hloubka
    csn: ČSN
    en: EN
    numbers: čísla
    aliases: další označení
    density: hustota, kg/m³
    rm: Rm, MPa
    cutting_class: skupina obrobitelnosti
    kienzle: Kienzle
    kienzle_tempered: Kienzle po zušlechtění
    force_law: vztah pro řeznou sílu
    saw_speed: rychlost pásu, m/min
    saw_rate: řezný výkon pily, cm²/min
    bar_standard: norma tyčí
    diameters: skladové Ø
    bar_lengths: délky tyčí
    treatments: zpracování
    temperature_c: °C
    carburise_c: nauhličení, °C
    quench: prostředí
    temper_c: popouštění, °C
    hardness_hrc: HRC
    hardness_hv: HV
    strength_mpa: do Ø, Rm od a do
    welding: svařitelnost
    weld_group: skupina podle ISO/TR 15608
    composition: nejvyšší obsah v %
    carbon_over: nad tloušťku, nejvyšší C
    max_cev: do tloušťky, nejvyšší CEV
    yield_mpa: do tloušťky, mez kluzu
    customary_preheat_c: obvyklý předehřev, °C
    process: metoda
    steels: oceli
    workplace: pracoviště
    rank: pořadí volby
    min_thickness: nejmenší tloušťka
    max_thickness: největší tloušťka
    min_seam: nejmenší svar
    positions: polohy
    gap: mezera v kořeni
    root_face: otupení
    backing: podložení
    filler: přídavný materiál
    filler_handling: zacházení s přídavným materiálem
    flux: tavidlo
    flux_per_kg: tavidlo na kg drátu
    gas: plyn
    gas_l_min: plyn, l/min
    root_gas: plyn pro kořen
    tungsten: wolframová elektroda
    nozzle: hubice
    contact_tip: vzdálenost kontaktní špičky
    polarity: polarita
    wire: drát z cívky
    hydrogen: vodík, ml/100 g
    weld_metal_cet: CET svarového kovu
    recovery: výtěžnost
    arc_share: podíl hoření oblouku
    runs: housenka
    use: použití
    from_thickness: od tloušťky
    current_a: A
    voltage_v: V
    speed_cm_min: cm/min
    deposit_kg_h: odtavení, kg/h
    transfer: přenos kovu
    flat_only: jen PA a PB
    filler_price_per_kg: cena přídavného materiálu za kg
    flux_price_per_kg: cena tavidla za kg
    gas_price_per_m3: cena plynu za m³
    kind: druh
    standard: norma
    min_inner: nejmenší otvor
    solid: i bez otvoru
    min_wall: nejtenčí stěna
    max_wall: nejsilnější stěna
    allowances: do Ø, přídavek na obvodu a na čele
    tubes: vnější Ø a jeho stěny
    words: slova na výkrese
    thickness_um: tloušťka, µm
    growth: podíl vrstvy nad původním povrchem
    fits: tolerované plochy
    molten: ponor do taveniny
    embrittles: vodíková křehkost
  script:
    merged: Uloženo i se změnami, které mezitím provedl někdo jiný
    merge_look_over: Někdo jiný mezitím uložil své změny. Jsou teď spojeny s vašimi; zkontrolujte je a uložte znovu.
    merge_clash: '{field}: vy máte „{mine}“, uloženo je „{theirs}“.'
    merge_row_gone: 'Řádek, který jste změnili nebo odebrali, se mezitím změnil také: {row}.'
    clipboard: schránka
    paste_too_wide: 'Nic se nevložilo, sloupců je příliš mnoho. Od tohoto pole následují: {columns}. Můžete také zkopírovat i řádek se záhlavím.'
    paste_too_long: Nic se nevložilo, řádků je víc než součástí. Nové součásti vložíte s názvem nebo číslem výkresu v prvním sloupci.
    paste_no_part: Nic se nevložilo, protože „{name}“ neoznačuje právě jednu součást. V prvním sloupci má být název nebo číslo výkresu.
    error: 'Chyba:'
    warning: 'Upozornění:'
    line: řádek {line}
    picked: 'Vybráno: {parts}'
    new: Zatím neuloženo
    unsaved: Neuložené změny
    saved: Uloženo
    mend_first: Listy lze vytisknout až po opravě chyb.
    offline: Program neodpovídá. Stránku nezavírejte a spusťte znovu planner serve; vaše změny tu zůstávají.
    too_large: Soubor {name} je větší než povolených {limit} MB.
    unreadable: Soubor {name} se změnil nebo jej nelze číst. Vyberte jej znovu.
finding:
  web_only_in_yaml: formulář tuto změnu neprovede, aniž by zasáhl jinou hodnotu, například sdílenou kotvou; proveďte ji v YAML
  web_outside: tento odkaz vede mimo složku dílny a pracovní plocha ji neopouští; nahraďte jej kopií
  web_file_name: „{name}“ nemůže být názvem souboru součásti; použijte písmena, číslice a pomlčky, bez tečky na začátku
  web_file_exists: soubor s tímto názvem už existuje; zvolte jiný
  web_file_changed: soubor se od otevření změnil; uložte jej pod jiným názvem, nebo jej načtěte znovu
  web_nothing_to_order: nic není vybráno; zadejte u součásti počet kusů, nebo nahrajte seznam
  web_no_page: taková stránka neexistuje
  web_bad_request: požadavku nelze porozumět; načtěte stránku znovu
  web_defect: program selhal vlastní chybou, ne chybou vašeho zadání ({problem}); nahlaste ji prosím i se vstupem
  web_port_taken: port {port} je obsazen, možná jinou pracovní plochou; zadejte jiný, nebo --port vynechte
  web_port_refused: port {port} nelze otevřít ({reason}); zadejte vyšší než 1023, nebo --port vynechte
