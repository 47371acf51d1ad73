finding:
  check_failed: "kontrolní výpočet „{title}“ nevyhovuje: {limits}; před výrobou upravte konstrukci nebo zatížení"
  check_torque: u této kontroly zadejte buď `torque_nm`, nebo `torque_from` s označením dřívější kontroly či stupně
  check_needs: k údaji {name} patří i {other}; doplňte {other}, nebo {name} vynechte
  check_bolt_thread: "šroub potřebuje jednochodý metrický závit; zadejte `thread: M10`, nebo údajem `of` označte prvek se závitem"
  check_at_least: "{key} je {value}, ale takový součinitel je nejméně {low}"
  check_between: "{key} je {value}; musí být od {low} do {high}"
  check_size_missing: kontrole chybí {name}; zadejte hodnotu, nebo údajem `of` označte prvek, z něhož se převezme
  check_size_not_drawn: z prvku nelze převzít {name}; zadejte hodnotu přímo v kontrole
  check_sizes_clash: "{name} je {value}; musí být méně než {other}, tedy než {limit}"
  check_no_such_feature: součást nemá prvek „{value}“ a tato kontrola potřebuje {needs}; {hint}
  check_wrong_feature: tato kontrola potřebuje {needs}, což „{value}“ není; {hint}
  check_feature_ambiguous: „{value}“ označuje více prvků; {hint}
  check_no_such_torque: žádná dřívější kontrola ani stupeň s označením „{value}“ nedává krouticí moment; {hint}
  check_id_twice: označení „{value}“ je v kontrolách použito dvakrát; dejte každé vlastní
  check_key_height: žádné normalizované pero není široké {width} mm; zadejte u něj údaj `height`
  check_force_below_spectrum: zadaná síla je {force} N, ale spektrum obsahuje {peak} N; šroub kontrolujte při největším zatížení
  check_no_load: ložisko či matice nemá žádné zatížení; údaj `radial_n` nebo `axial_n` musí být větší než 0
  check_axial_factors: axiální zatížení vyžaduje součinitele x a y z katalogu ložiska; y musí být větší než 0
  check_yield_missing: mez kluzu šroubu není z materiálu součásti známa; zadejte údaj `yield_mpa`
  check_no_result: zadané hodnoty nepopisují funkční mechanismus (například se šroub vzpříčí nebo zuby nezabírají); zkontrolujte rozměry a jednotky

check:
  named: "{kind} – {name}"
  passed: vyhovuje
  failed: nevyhovuje
  no_limit: bez posouzení
  over: "{name} je {value} (nejvýše {limit})"
  under: "{name} je {value} (nejméně {limit})"
  no_features: součást žádný takový nemá, proto klíč of vynechte a rozměry zadejte
  no_torques: zařaďte ji dříve a dejte jí id, nebo zadejte torque_nm

  sheet:
    title: Kontrolní výpočet
    some_fail: Konstrukce nevyhovuje. Viz kontrolu č. {numbers}.
    overridden: Počítáno s jiným rozměrem, než je na výkrese.
    number: Č.
    check: Kontrola
    result_and_limit: Výsledek a mez
    at_most: nejvýše {limit}
    at_least: nejméně {limit}
    verdict: Závěr
    feature: "Na výkrese: {feature}"
    given: Zadání
    quantity: Veličina
    formula: Vzorec
    numbers: Dosazení
    result: Výsledek
    condition: Podmínka
    limit: Mez
    no_limit: Mez není zadána, výsledek se proto neposuzuje.

  origin:
    drawing: z výkresu
    overridden: zadáno; na výkrese {detail}
    table: z normy
    material: "{detail} v dodaném stavu"
    check: z kontroly {detail}

  feature:
    diameter: Ø{d}
    bore_right: díra {id} zprava, {size}, délka {l}
    cross_holes: příčné díry {id}, {size}
    profile: úsek {id}, {size}, délka {l}
    bore: díra {id}, {size}, délka {l}
    holes: díry {id}, {size}
    hirth: Hirthovo ozubení Ø{outer}/Ø{inner}
    weld: svar {id}
    component: "{component}, {feature}"

  note:
    self_locking: Převod je při tomto tření samosvorný.
    not_self_locking: Převod není samosvorný, zatížení jím může otáčet zpět.
    herringbone: Obě poloviny šípového ozubení se počítají jako jedna šířka, a to i v součiniteli záběru kroku.
    no_buckling: Vzpěr se nekontroluje.

  drive_train:
    title: Pohon
    method: Jmenovitý výkon motoru přes převodový poměr a účinnost každého stupně.
    power_kw: výkon motoru
    rpm: otáčky motoru
    motor_torque_nm: moment motoru
    ratio: převodový poměr {k}. stupně
    efficiency: účinnost {k}. stupně
    torque_nm: moment za {k}. stupněm
    stage_rpm: otáčky za {k}. stupněm
    required_torque_nm: požadovaný moment

  shaft_torsion:
    title: Hřídel v krutu
    method: Pouze statický krut. Drážky pro pera a příčné díry zahrnuje jen součinitel vrubu; ohyb a únava se nekontrolují.
    follows: vnější úsek
    torque_nm: krouticí moment
    notch_factor: součinitel vrubu
    d: vnější průměr
    bore: průměr díry
    least_d: nejmenší plný průměr
    modulus_mm3: průřezový modul v krutu
    shear_mpa: napětí v krutu
    allowed_mpa: dovolené napětí

  key:
    title: Těsné pero
    method: Otlačení na polovině výšky pera a střih. Zaoblené konce zatížení nepřenášejí.
    follows: úsek s drážkou pro pero
    torque_nm: krouticí moment
    d: průměr hřídele
    width: šířka pera
    height: výška pera
    length: délka pera
    active_length: činná délka
    pressure_mpa: tlak na boku pera
    shear_mpa: napětí ve střihu
    allowed_pressure_mpa: dovolený tlak
    allowed_shear_mpa: dovolené napětí ve střihu

  bolt:
    title: Předepjatý šroub
    method: Statický tah jednoho šroubu spolu s krutem od utažení; redukované napětí podle hypotézy HMH.
    follows: úsek nebo díry s metrickým závitem
    d: průměr závitu
    pitch: rozteč závitu
    force_n: provozní síla
    residual_factor: součinitel zbytkového předpětí
    bolt_stiffness: tuhost šroubu
    joint_stiffness: tuhost spojovaných částí
    thread_friction: součinitel tření v závitu
    head_friction: součinitel tření pod hlavou
    across_flats: otvor klíče
    hole: průměr díry pro šroub
    yield_mpa: mez kluzu
    shear_mpa: napětí v krutu
    reduced_mpa: redukované napětí
    yield_safety: bezpečnost k mezi kluzu
    safety: nejmenší bezpečnost
    pitch_d: střední průměr závitu
    root_d: průměr jádra
    preload_n: předpětí
    peak_force_n: největší síla ve šroubu
    lead_angle: úhel stoupání
    friction_angle: třecí úhel
    thread_torque_nm: moment v závitu
    head_torque_nm: moment pod hlavou
    tightening_torque_nm: utahovací moment
    tension_mpa: napětí v tahu

  pins:
    title: Kolíky ve střihu
    method: Jednostřižné kolíky nebo lícované šrouby, které se o moment dělí rovnoměrně.
    follows: hladké díry na roztečné kružnici
    torque_nm: krouticí moment
    count: počet kolíků
    d: průměr kolíku
    pitch_circle: roztečná kružnice
    force_n: síla na jeden kolík
    shear_mpa: napětí ve střihu
    allowed_mpa: dovolené napětí

  hirth:
    title: Hirthova spojka
    method: Síla, která udrží čelní ozubení 60° v záběru. S třením na bocích se nepočítá.
    follows: Hirthovo ozubení
    torque_nm: krouticí moment
    outer: vnější průměr
    inner: vnitřní průměr
    safety: bezpečnost přítlaku
    tangential_n: obvodová síla
    axial_n: axiální síla
    needed_force_n: potřebná přítlačná síla
    clamp_force_n: vyvozená přítlačná síla
    pistons: počet pístů
    pressure_mpa: tlak oleje
    least_piston_d: potřebný průměr pístu
    piston_d: průměr pístu

  clamping_sleeve:
    title: Upínací pouzdro
    method: Třecí moment pouzdra pod tlakem oleje, bez těsněného okraje na obou koncích.
    follows: hladký válcový úsek
    torque_nm: požadovaný moment
    d: upínaný průměr
    length: délka pouzdra
    edge: nečinný okraj
    pressure_mpa: tlak oleje
    friction: součinitel tření
    area_mm2: styková plocha
    holding_torque_nm: přenesený moment

  bearing_life:
    title: Trvanlivost ložiska
    method: Základní trvanlivost při spolehlivosti 90 % (ISO 281), bez vlivu mazání a znečištění.
    x: radiální součinitel
    y: axiální součinitel
    radial_n: radiální síla
    axial_n: axiální síla
    load_n: ekvivalentní zatížení
    case_load_n: zatížení – stav {k}
    rating_n: dynamická únosnost
    rpm: otáčky
    share: podíl času – stav {k}
    case_rpm: otáčky – stav {k}
    mean_rpm: střední otáčky
    mean_load_n: střední zatížení
    rated_life_h: základní trvanlivost
    life_h: požadovaná trvanlivost

  power_screw:
    title: Pohybový šroub
    method: Moment pro posuv břemene a redukované napětí jádra podle Guesta. Tlak v závitech se nekontroluje.
    follows: vnější závit
    force_n: osová síla
    lead: stoupání
    pitch_d: střední průměr závitu
    root_d: průměr jádra
    friction: součinitel tření
    flank_angle: úhel boku závitu
    yield_mpa: mez kluzu
    shear_mpa: napětí v krutu
    reduced_mpa: redukované napětí
    yield_safety: bezpečnost k mezi kluzu
    safety: nejmenší bezpečnost
    lead_angle: úhel stoupání
    friction_angle: třecí úhel
    efficiency: účinnost
    torque_nm: hnací moment
    axial_mpa: napětí v tahu či tlaku
    length: volná délka
    ends: součinitel uložení
    modulus_mpa: modul pružnosti
    slenderness: štíhlost
    euler_slenderness: mezní štíhlost
    euler_mpa: kritické napětí (Euler)
    johnson_mpa: kritické napětí (Johnson)
    critical_n: kritická síla
    column_safety: bezpečnost ve vzpěru
    buckling_safety: nejmenší bezpečnost ve vzpěru
    load_n: zatížení matice
    case_load_n: zatížení – stav {k}
    rating_n: dynamická únosnost
    rpm: otáčky
    share: podíl času – stav {k}
    case_rpm: otáčky – stav {k}
    mean_rpm: střední otáčky
    mean_load_n: střední zatížení
    rated_life_h: základní trvanlivost
    life_h: požadovaná trvanlivost

  crank_press:
    title: Moment klikového lisu
    method: Moment na klice při jmenovité síle, včetně tření ve třech čepech.
    force_n: jmenovitá síla
    crank_radius: poloměr kliky
    rod_length: délka ojnice
    angle: úhel před dolní úvratí
    friction: součinitel čepového tření
    journal_d: průměr hlavního čepu
    crank_pin_d: průměr klikového čepu
    ram_pin_d: průměr čepu beranu
    rod_angle: úhel ojnice
    ideal_torque_nm: moment bez tření
    friction_torque_nm: třecí moment
    torque_nm: moment na klice
    available_torque_nm: moment pohonu

  gear_pair:
    title: Ozubené soukolí
    method: Únava v dotyku a v ohybu podle ČSN 01 4686 se zadanými součiniteli z diagramů. Index 1 má pastorek; meze platí pro ozubení této součásti.
    follows: úsek s ozubením
    torque_nm: krouticí moment
    module: normálný modul
    helix: úhel sklonu zubů
    width: šířka ozubení
    teeth: počet zubů
    mate_teeth: počet zubů protikola
    shift: jednotkové posunutí
    mate_shift: jednotkové posunutí protikola
    ratio: převodové číslo
    transverse_angle: čelní úhel záběru
    tip_shortening: jednotkové snížení hlavy
    working_angle: valivý úhel záběru
    pitch_d: roztečný průměr {k}
    tip_d: hlavový průměr {k}
    base_d: základní průměr {k}
    transverse_ratio: součinitel záběru profilu
    overlap_ratio: součinitel záběru kroku
    least_ratio: nejmenší součinitel záběru
    tangential_n: obvodová síla
    ka: souč. vnějších dynamických sil
    kv: souč. vnitřních dynamických sil
    ze: souč. mechanických vlastností
    zh: souč. tvaru spoluzabírajících zubů
    z_epsilon: souč. délky dotykových křivek
    kh_alpha: souč. podílu zatížení zubů, dotyk
    kh_beta: souč. nerovnoměrnosti po šířce, dotyk
    kh: souč. přídavných zatížení
    contact_mpa: napětí v dotyku
    contact_limit_mpa: mez únavy v dotyku
    zlrv: souč. maziva, drsnosti a rychlosti
    sh: bezpečnost v dotyku
    contact_safety: nejmenší bezpečnost v dotyku
    yfs: souč. tvaru zubu a koncentrace napětí
    y_beta: souč. sklonu zubu
    y_epsilon: souč. vlivu záběru profilu
    kf_alpha: souč. podílu zatížení zubů, ohyb
    kf_beta: souč. nerovnoměrnosti po šířce, ohyb
    kf: souč. přídavných zatížení
    bending_mpa: napětí v ohybu v patě zubu
    bending_limit_mpa: mez únavy v ohybu
    yx: souč. velikosti
    y_delta: souč. vrubové citlivosti
    sf: bezpečnost v ohybu
    bending_safety: nejmenší bezpečnost v ohybu

  ring_weld:
    title: Obvodový koutový svar v krutu
    method: Statický smyk v nosném průřezu svaru, sklopeném do mezikruží kolem náboje.
    follows: obvodový svar svařence
    torque_nm: krouticí moment
    d: průměr svaru
    throat: výška svaru
    sides: počet svarů
    outer: vnější průměr mezikruží
    modulus_mm3: průřezový modul v krutu
    shear_mpa: smykové napětí
    allowed_mpa: dovolené napětí

  worm_pair:
    title: Šnekové soukolí
    method: Účinnost při pohonu šnekem, střední tlak na bocích a smyk v patě zubu kola. Oteplení a opotřebení se nekontrolují.
    follows: úsek se šnekem
    torque_nm: moment na kole
    module: modul
    starts: počet chodů
    pitch_d: roztečný průměr šneku
    wheel_teeth: počet zubů kola
    wheel_width: šířka kola
    friction: součinitel tření
    quotient: součinitel průměru šneku
    wheel_d: roztečný průměr kola
    centre_distance: osová vzdálenost
    lead_angle: úhel stoupání
    locking_friction: tření nutné k samosvornosti
    efficiency: účinnost
    worm_torque_nm: moment na šneku
    tangential_n: obvodová síla kola
    pm: parametr středního tlaku
    ka: součinitel provozu
    reduced_modulus_mpa: redukovaný modul pružnosti
    contact_mpa: střední napětí v dotyku
    yf: součinitel tvaru zubu
    shear_mpa: smyk v patě zubu
    allowed_contact_mpa: dovolené napětí v dotyku
    allowed_shear_mpa: dovolené smykové napětí

  axis_motor:
    title: Motor osy
    method: Moment potřebný k rozběhu zatížené rotační osy.
    load_torque_nm: zatěžovací moment
    acceleration_rad_s2: úhlové zrychlení
    inertia_kg_m2: moment setrvačnosti
    ratio: převodový poměr
    efficiency: účinnost
    dynamic_torque_nm: dynamický moment
    torque_nm: potřebný moment
    motor_torque_nm: moment motoru
