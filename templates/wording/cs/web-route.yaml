web:
  route:
    wanted:
      vc: číslo větší než 0 v m/min, například 180
      n: počet otáček za minutu větší než 0, například 1200
      f: číslo větší než 0 v mm, například 0,25
      ap: číslo větší než 0 v mm, například 2,5
      passes: celé číslo od 1 výš
      time_min: počet minut od nuly výš, například 1,5 pro minutu a půl
      setup_min: počet minut od nuly výš, například 1,5 pro minutu a půl
      piece_min: počet minut od nuly výš, například 1,5 pro minutu a půl
    tab: Postup
    edit: Upravit postup
    edit_operation: Řezné podmínky, náčrt a úpravy
    redo: Znovu
    adjusted: upraveno
    advice: Kteroukoli hodnotu můžete přepsat. Vaše jsou modré; když ji smažete, vypočte se znovu.
    coating: Povrchová úprava
    no_coating: žádná
    written: Tento postup je rozepsán v rozměrech a změnu výkresu nesleduje. Když ho vytvoříte znovu, zůstanou vaše stroje, nástroje, hodnoty, texty a přidané operace, ale ne vaše pořadí operací a upnutí.
    thaw: Vytvořit znovu
    operation: Operace {number}
    step: Operace {number}, úkon {letter}
    added: přidaná
    workplace: Název pracoviště
    inside: V dílně
    outside: Kooperace
    subcontracted: "{name} (kooperace)"
    elsewhere: Jiné pracoviště…
    each_piece: Časy platí pro jeden kus dílu; počet kusů ve svařenci je {count}.
    why_machine: Proč toto pracoviště
    why: Proč tento nástroj a tyto hodnoty
    load: "řezná síla {force:0} N, výkon {power:2} kW"
    gauges: "měřidla: {gauges}"
    step_column: Úkon
    step_and_tool: Úkon a nástroj
    own_choice: Nástroj zvolí program
    other_tool: Zvolit nástroj
    note: Poznámka
    add_note: Přidat poznámku
    add_after: Přidat operaci za tuto…
    move: Přesunout jinam…
    everywhere: Všechny takové operace na tento stroj
    remove: Odebrat operaci
    add: Přidat operaci
    add_it: Přidat
    steps: Popis práce, každý úkon na svůj řádek
    steps_example: Vyrazit číslo výkresu
    place: Místo v postupu
    first: na začátek
    after: "za {number}, {work} – {machine}"
    minutes: Počet minut, například 2,5
    add_advice: Povlak zvolte raději v poli Povrchová úprava, aby s ním počítaly rozměry.
    moving: Přesunout operaci
    move_it: Přesunout
    changes: Vaše úpravy
    no_changes: Zatím žádné. Ukládají se se součástí a zůstanou i po změně rozměrů nebo dávky.
    withdraw: Zrušit úpravu
    alternatives: Další vyhovující varianty
    dearer: dávka o {amount} {currency} dražší
    cheaper: dávka o {amount} {currency} levnější
    take: Použít
    column:
      vc: "vc\nm/min"
      n: "n\n1/min"
      f: "f\nmm"
      ap: "ap\nmm"
      passes: i
      time_min: "Čas\nmin"
    value:
      vc: řezná rychlost
      n: otáčky
      f: posuv
      ap: hloubka třísky
      passes: počet třísek
      time_min: čas
      tool: nástroj
      text: text
      setup_min: čas přípravy
      piece_min: kusový čas
      workplace: název pracoviště
      note: poznámka
    change:
      gone: odstraněné pracoviště
      place: "{number} – {work}"
      every: "Všechny operace: {work}"
      alternative: Zvolená varianta
      added: "{number} – přidaná operace"
      machine: "{value}"
      workplace: "{value}"
      setup_min: příprava {value} min
      piece_min: kus {value} min
      note: poznámka „{value}“
      after: přesunuto za {value}
      before: přesunuto před {value}
      remove: odebráno
      tool: "{value}"
      size: velikost nástroje {value}
      insert: destička {value}
      vc: řezná rychlost {value} m/min
      n: otáčky {value} /min
      f: posuv {value} mm
      ap: hloubka třísky {value} mm
      passes: počet třísek {value}
      time_min: čas {value} min
      text: „{value}“
    cut: {rough: na hrubo, finish: na čisto}
  why:
    stated: pracoviště jste zvolili sami
    tool: "{tool} je první vyhovující nástroj v katalogu"
    tool_stated: "{tool} jste zvolili sami"
  finding:
    adjusted_machine_gone: operace zůstává na původním pracovišti, protože zvolený stroj už v dílně není, nebo je vypnutý
    not_a_number: „{value}“ není číslo v jednotce tohoto údaje; pište například 12,5
    adjusted_operation_gone: postup už tuto operaci nemá; úprava zůstává uložena a nic nemění
    adjusted_step_gone: postup už tento úkon nemá; úprava zůstává uložena a nic nemění
    alternative_gone: zvolená varianta už nevyhovuje, proto platí ta nejlepší
    extra_displaced: postup už nemá operaci, ke které byla tato přidána, proto {instead}; zkontrolujte její místo
    centre_not_reground: středicí důlky prošly kalením a je nutné je nejdřív přebrousit
    route_outgrown: postup je možná napsán pro jiné rozměry; vytvořte ho znovu na kartě Postup
  script:
    in_route: Postup, vaše úpravy
    mend_for_route: Postup lze upravovat po opravě chyb.
  help:
    route:
      title: Úprava postupu
      text: |
        Na stránce součásti zvolte Postup. Každá operace má náčrt, pracoviště a časy, každý úkon nástroj a řezné podmínky. Otazník u úkonu řekne, proč byly zvoleny.
        # Změna hodnoty
        - Přepište rychlost, posuv, čas nebo text a stiskněte Enter, nebo přejděte na další pole. Esc rozepsanou hodnotu vrátí.
        - Vaše hodnoty jsou modré. Když hodnotu smažete, vypočte se znovu.
        - Jiné pracoviště nebo nástroj vyberte ze seznamu. Řezné podmínky se přepočtou.
        # Operace
        - Šipkami operaci posunete. Pod tlačítkem … operace přidáváte, přesouváte a odebíráte.
        - Povlak zvolte v poli Povrchová úprava, aby s ním počítaly rozměry.
        - Další vyhovující varianty, třeba z tažené tyče, jsou uvedeny s rozdílem v nákladech.
        # Když se změní výkres
        - Úpravy zůstanou u svých ploch i po změně délky, průměru nebo dávky. Úprava, jejíž úkon zmizel, zůstane uložena s upozorněním.
        - Každá změna se ověří na obrobku. Neproveditelná je červená, s důvodem, a nic se nevytiskne, dokud ji nezměníte nebo nezrušíte křížkem v seznamu Vaše úpravy.

finding:
  web_route_typo: "{what}: „{value}“ nelze použít; zadejte {wanted}"
  web_route_changed: postup se od zobrazení změnil; zkuste to znovu
  web_no_steps: napište, co se v operaci dělá
