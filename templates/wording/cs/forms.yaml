web:
  examples:
    blank: Prázdné
    finished: Příklady
  starter:
    ring: Pouzdro nebo příruba
    ring_advice: Soustružená součást s dírou
    block: Blok nebo deska
    block_advice: Frézovaná součást
    weldment: Rotační svařenec
    weldment_advice: Díly na společné ose
    frame: Svařovaný rám
    frame_advice: Plechy a profily
    shaft: čep
    disc: kotouč
    post: sloupek
    foot: patka
  form:
    sized: '{row} ({size})'
    pick: vyberte…
    one_more: další
    start:
      profile: Rotační díl
      plate: Plech
      section: Profil
      file: Uložená součást
  menu:
    more: Další údaje
  table:
    block:
      title: Rozměry
      advice: Hotové, v mm. X se měří od levé plochy, Y od přední a Z od spodní.
      row: Rozměry
      add: Rozměry
    faces:
      title: Plochy
      advice: Plochy s vlastní drsností, nebo ponechané ve stavu dodání.
      row: Plochy {number}
      add: Stav plochy
    milled_steps:
      title: Osazení
      advice: Osazení vede podél celé jedné hrany své plochy.
      row: Osazení {number}
      add: Osazení
    milled_slots:
      title: Drážky
      advice: S jednou souřadnicí vede drážka přes celou plochu, s oběma a délkou je uzavřená.
      row: Drážka {number}
      add: Drážka
    milled_pockets:
      title: Kapsy
      advice: Souřadnice udávají střed.
      row: Kapsa {number}
      add: Kapsa
    milled_bosses:
      title: Nálitky
      advice: Zbytek plochy se kolem nich odfrézuje.
      row: Nálitek {number}
      add: Nálitek
    milled_holes:
      title: Díry
      advice: Více souřadnic, například 18; 120, díru opakuje.
      row: Díra {number}
      add: Díra
    stock:
      title: Polotovar
      advice: Co nevyplníte, zvolí program.
      row: Polotovar
      add: Polotovar podrobně
    components:
      title: Díly
      advice: 'Každý v hotovém stavu. U více kusů na ose zadejte polohu každého: 0; 302.'
      row: Díl {number}
      add: Díl
    welds:
      title: Svary
      advice: V pořadí svařování. První díl se přivaří ke každému z dalších.
      row: Svar {number}
      add: Přidat svar
    welding:
      title: Svařování
      advice: Platí všude, kde svar neuvádí jinak.
      row: Svařování
      add: Svařování
    machining:
      title: Obrábění po svaření
      advice: Na těchto plochách zůstane až do svaření přídavek.
      row: Obrábění {number}
      add: Obrábění po svaření
  offer:
    milled_holes:
      pitch: Řada děr
      pitch_circle: Kružnice děr
      at: Jednotlivá poloha
    milled_pockets:
      outline: Roh obrysu
    milled_bosses:
      outline: Roh obrysu
    block:
      outline: Roh obrysu
    components:
      outline: Roh obrysu
      from_diameter: Sada žeber
  field:
    outline:
      radius: Zaoblení
      arc: Oblouk R
    milled_slots:
      depth_hint: skrz
      angle: Úhel prizmatu, °
    milled_pockets:
      depth_hint: skrz
      radius: R rohů
    milled_steps:
      radius: Zaoblení koutu
    milled_holes:
      depth_hint: skrz
      angle: Úhel, °
      angle_hint: '0'
      pitch_circle: Roztečný Ø
      far_chamfer: Sražení na druhém konci
    counterbore:
      face: Z plochy
      face_hint: stejné
    faces:
      face: Plochy
    stock:
      kind_hint: zvolí program
    components:
      quantity: Kusů
      quantity_hint: '1'
      at: Poloha na ose
      at_hint: volný
      material_hint: jako svařenec
      section_hint: L 50x50x5
      mitre: Pokos, °
      mitre_hint: '0'
      analysis_hint: C=0,18; Mn=1,4
      from_diameter: Od průměru
    welds:
      a: Velikost a
      z: Odvěsna z
      thickness_hint: dle dílů
      diameter: Průměr svaru
      length: Délka svaru
      count: Počet svarů
      angle: Úhel rozevření, °
      preheat_c: Předehřev, °C
      interpass_c: Mezihousenková, °C
      tests_hint: např. VT; MT 20 %
    welding:
      process_hint: zvolí program
      tests_hint: VT; MT 20 %
      stress_relief: Žíhání
      stress_relief_hint: dle potřeby
      pressure_test_hint: např. 2,5 MPa
      analysis_hint: C=0,18; Mn=1,4
    machining:
      of: Plochy
      allowance_hint: obvyklý
  parts:
    copy: Kopírovat
    rename: Přejmenovat
    delete: Odstranit
    name: Název součásti
    rename_advice: 'Lomítkem ji přesunete do podsložky: cerpadla/hridel. Svařence a zakázky, které ji obsahují, se upraví samy.'
    sort: Řadit podle
    by:
      name: názvu
      drawing: čísla výkresu
      material: materiálu
      changed: poslední změny
    pages: Strany seznamu
    page: 'Strana {number} z {last}; součástí: {count}'
    previous: Předchozí
    next: Další
  bin:
    title: Koš
    advice: Odstraněné součásti tu zůstávají, dokud je neobnovíte.
    when: Odstraněno
    restore: Obnovit
    empty: Koš je prázdný.
  script:
    binned: Součást „{name}“ je v koši.
  at_field:
    no_such_id: Žádný řádek se už nejmenuje „{id}“; vyberte jiný.
    block_no_such_id: Žádný řádek se už nejmenuje „{id}“; vyberte jiný.
    no_such_surface: Díl „{id}“ takovou plochu nemá ({name}); vyberte jinou.
    no_such_component: Díl „{id}“ neexistuje; vyberte jiný.
    weld_no_component: Díl „{id}“ neexistuje; vyberte jiný.
    not_a_choice: „{value}“ není mezi možnostmi; vyberte z nabídky.
    too_few_items: Zadejte nejméně {limit}.
    component_shape: Doplňte, z čeho díl „{id}“ je.
    component_places: Počet hodnot je {count}, ale počet kusů {quantity}; zadejte jednu pro každý kus, například 0; 300.
    fillet_throat: Zadejte velikost koutového svaru, nebo vyberte jiný druh svaru.
    weld_key: Tento druh svaru takový údaj nemá; odeberte jej.
    id_twice: Označení „{id}“ už má jiný řádek.
    component_not_welded: Díl „{id}“ není k ostatním přivařen; přidejte svar.
    block_holes_overlap: Tyto díry se protínají s dírami jiného řádku; posuňte je.
    not_a_taper: „{value}“ není kužel; pište například Morse 4 nebo 1:10.
  finding:
    subcontract_offer: 'tuto práci zvládne kooperace: {name}'
finding:
  web_paste_too_wide: 'nic se nevložilo: počet zkopírovaných sloupců je {count}, ale od tohoto pole následují jen {columns}; začněte víc vlevo, nebo zkopírujte i záhlaví'
  web_paste_too_long: 'nic se nevložilo: počet řádků je {count}, ale sem lze vložit nejvýše {limit}'
  web_paste_heading: 'nic se nevložilo: tabulka nemá sloupec „{heading}“; vynechte jej, nebo jej nadepište jedním z názvů {columns}'
  web_paste_twice: 'nic se nevložilo: sloupec „{heading}“ znamená totéž co některý před ním; jeden vynechte'
  web_part_in_use: 'tuto součást používá jako díl: {weldments}; nejdřív ji tam odeberte'
  web_not_in_bin: tato součást už v koši není; načtěte stránku znovu
  web_part_ordered: 'tato součást je v otevřených zakázkách: {orders}; nejdřív je dokončete, nebo zrušte'
