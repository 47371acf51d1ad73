web:
  step:
    pick: Ze souboru STEP
    drop: Pusťte soubor STEP sem
    drop_advice: Soubor můžete také přetáhnout na tuto stránku.
    title: "Součást ze souboru {file}"
    stages: Kroky
    stage: {model: Model, fits: Uložení, ra: Drsnost, material: Materiál}
    kind: {turned: Rotační součást., block: Frézovaná součást.}
    volume: "Její objem se od modelu liší o {error:1} %."
    no_tolerances: Model neobsahuje uložení, drsnosti ani spolehlivý materiál. Připravte si výkres; doplníte je v dalších krocích.
    some_tolerances: Tolerance z modelu jsou vyplněny. Ostatní uložení, drsnosti a materiál doplníte z výkresu v dalších krocích.
    fits_advice: "K rozměru připište toleranci z výkresu: 25k6; 40H7; 12±0,1. Kde je na výkrese závit, napište jej: M8. Ostatní rozměry ponechte."
    ra_advice: Ra v µm vyplňte jen tam, kde ji výkres předepisuje zvlášť.
    general_ra: Všeobecná drsnost Ra
    material_advice: Materiál opište z popisového pole. Tepelné zpracování a další požadavky doplníte na stránce součásti.
    material_named: "Model uvádí „{named}“, což může být jen výchozí nastavení CADu."
    back: Předchozí
    next: Další
    save: Uložit součást
    block: Součást
    of: "{what}: {size}"
    sized: "{what} ({size})"
    row:
      profile: "Úsek {number}, délka {length}"
      bore: "Díra zleva {number}, délka {length}"
      bore_right: "Díra zprava {number}, délka {length}"
      holes: "Díry {number}"
      cross_holes: "Příčná díra {number}"
      bosses: "Výstupek {number}"
      slots: "Drážka {number}"
      pockets: "Kapsa {number}"
      steps: "Osazení {number}"
    size: {d: Ø, thread: závit, hex: šestihran, sphere: koule, length: délka, width: šířka, height: výška, depth: hloubka, keyway: drážka pro pero, flats: plošky, counterbore: zahloubení}
    face: {top: Horní plocha, bottom: Dolní plocha, front: Přední plocha, back: Zadní plocha, left: Levá plocha, right: Pravá plocha}
  script:
    step_too_large: "Soubor {name} je větší než {limit} MB. Nechte ho exportovat bez nápisů a vymodelovaných závitů, nebo ho načtěte z příkazového řádku."
    step_unreadable: "{name} nelze přečíst. Přetáhněte soubory, ne složku."
  help:
    step:
      title: Součást ze souboru STEP
      text: |
        Přetáhněte soubor STEP na seznam součástí, nebo zvolte Ze souboru STEP. Musí obsahovat jednu rotační nebo frézovanou součást.
        # Průvodce
        - Model ukáže, co bylo rozpoznáno, a vypíše každou nerozpoznanou plochu i s její polohou.
        - Uložení a Drsnost vyplňte podle výkresu. Model je obsahuje jen zřídka.
        - Materiál je nutné zvolit. Pak se součást uloží a otevře; žádná z vašich součástí se nepřepíše.
        # Co ověřit
        Na odhadnutý závit nebo ozubení upozorní varování. Plochy, které v součásti chybějí, zmiňuje i poznámka v postupu; přidejte pro ně operaci a poznámku pak smažte.
finding:
  web_step_material: zvolte materiál podle výkresu
