cad:
  draft_of: "Návrh podle souboru {file}. Než z něj vytvoříte postup, porovnejte ho s výkresem."
  no_tolerances: "Uložení, tolerance, Ra, materiál a tepelné zpracování doplňte z výkresu: model je neobsahuje."
  some_tolerances: "Uvedené tolerance jsou z modelu. Ostatní uložení, Ra, materiál a tepelné zpracování doplňte z výkresu."
  plain_threads: "Závit vymodelovaný jako hladký válec jmenovitého průměru je zde uveden jen jako průměr."
  volumes: "Objem: návrh {draft} mm³, model {solid} mm³, rozdíl {error:1} %."
  all_faces: "Návrh zahrnuje všechny plochy modelu ({faces})."
  missed: "V NÁVRHU CHYBÍ, nebo se liší: {count} z {faces} ploch modelu. Polohy jsou v souřadnicích návrhu."
  unplaced: "V NÁVRHU CHYBÍ tyto tolerance modelu."
  check: "OVĚŘTE: {what}"
  note_missed: "Počet ploch modelu, které tento postup nevyrábí: {count}. Viz výkres."
  note_tolerances: "Počet tolerancí modelu, které tento postup nezajišťuje: {count}. Viz výkres."
  and: "{first}; {rest}"
  more: "a další ({count}) v komentáři návrhu"
  thread_guessed: "závit {thread} je odhadnut z hladkého Ø{d}, v celé vymodelované délce"
  thread_modelled: "závit {thread} je odhadnut ze šroubovice Ø{d} se stoupáním {lead}"
  thread_relieved: "závit {thread} je odhadnut podle zápichu Ø{d}, v celé délce úseku"
  thread_unstated: "zahloubení Ø{d} může být závit {thread}, který tento návrh neřeže"
  belt_guessed: "řemen {section} je odhadnut z drážek se dnem Ø{d}; drážky dostanou rozměry podle normy"
  maybe_sheet: "Stěny mají všude tloušťku {thickness} mm jako ohýbaný plech nebo profil, ale tento návrh je frézuje z plného."
  tap_drill: "Ø{d} se vrtá také pro závit {thread}"
  teeth_guessed: "ozubení je odhadnuto z počtu zubů {count}, hlavového Ø{tip} a patního Ø{root}"
  teeth_unknown: "drážky jen zastupují ozubení neznámého tvaru: počet zubů {count}, hlavový Ø{tip}, patní Ø{root}"
  angles_unstated: "Drážky pro pero a plošky jsou vůči sobě pootočeny ({angles}°); ustavte je podle výkresu."
  edge_as_vee: "sražení {width} × {depth} podél této hrany"
  material_assumed: "jen předpoklad; doplňte ho z výkresu"
  material_vague: "jen předpoklad, model uvádí pouze „{named}“; doplňte ho z výkresu"
  material_named: "model uvádí „{named}“, což může být výchozí nastavení CADu; ověřte ho na výkrese"
  callout: "{kind} {value} v místě {where}"
  wrote: "Zapsán {path}: {kind}, objem se od modelu liší o {error:1} %"
  kind: {turned: rotační součást, block: frézovaná součást}
  face: {plane: rovinná, cylinder: válcová, cone: kuželová, blend: zaoblená, free: obecná}
  place:
    faces: "{count}× {kinds} v místě {where}"
    turned: "z {z}, Ø{d}"
    block: "x {x}, y {y}, z {z}"
    span: "{low} až {high}"
    unknown: bez vazby na plochu
  tolerance:
    size: rozměr
    distance: vzdálenost
    angle: úhel
    angularity: sklon
    circular_runout: házení
    coaxiality: souosost
    concentricity: soustřednost
    cylindricity: válcovitost
    flatness: rovinnost
    line_profile: tvar profilu
    parallelism: rovnoběžnost
    perpendicularity: kolmost
    position: poloha
    roundness: kruhovitost
    straightness: přímost
    surface_profile: tvar plochy
    symmetry: souměrnost
    total_runout: celkové házení
finding:
  step_not_step: "toto není soubor STEP, ten začíná textem ISO-10303-21. Exportujte součást do formátu STEP (AP203, AP214 nebo AP242); archiv nejdřív rozbalte"
  step_cut_short: "soubor zde předčasně končí; vyžádejte si ho znovu"
  step_entity_lost: "soubor je poškozený: tento řádek odkazuje na entitu {entity}, která v něm chybí. Vyžádejte si ho znovu"
  step_damaged: "těleso je poškozené nebo neuzavřené, takže jeho rozměrům nelze věřit. Nechte ho exportovat znovu"
  step_no_solid: "soubor neobsahuje těleso, jen plochy, křivky nebo síť. Nechte součást exportovat jako těleso"
  step_assembly: "toto je sestava (počet těles: {count}). Exportujte každou součást do samostatného souboru"
  step_hollow: "těleso má uzavřenou dutinu, kam se žádný nástroj nedostane. Exportujte jeho díly tak, jak jsou před svařením"
  step_size: "těleso měří {size} mm, má tedy nejspíš chybné jednotky. Nechte ho exportovat znovu"
  step_too_many_faces: "těleso má {count} ploch, načíst jich lze nejvýše {limit}. Nechte ho exportovat bez nápisů, rýhování a vymodelovaných závitů"
  step_sheet_metal: "toto je díl z ohýbaného plechu nebo dutého profilu tloušťky {thickness} mm. Ohýbání plánovač nezná; načíst lze jeho rozvin"
  step_not_described: "těleso se příliš liší od rotační i od frézované součásti, takže by návrh nebyl k užitku. Zadejte součást podle výkresu"
  step_too_slow: "načítání trvalo déle než {seconds} s a bylo přerušeno. Nechte součást exportovat bez nápisů, rýhování a vymodelovaných závitů"
  step_too_much_memory: "načítání zabralo více než {megabytes} MB paměti a bylo přerušeno. Nechte součást exportovat bez nápisů, rýhování a vymodelovaných závitů"
  step_crashed: "soubor se nepodařilo načíst ({reason}); nejspíš je poškozený. Nechte ho exportovat znovu"
  step_needs_extra: "k načítání souborů STEP je třeba doplněk „{extra}“. Přidáte ho příkazem: {command}"
  step_needs_libraries: "geometrické jádro nelze spustit ({reason}). V Debianu a Ubuntu přidáte jeho knihovny příkazem: {command}"
  step_none_in_folder: "v této složce není žádný soubor .step ani .stp"
  step_draft_exists: "tento soubor už existuje a zůstává beze změny. Přesuňte ho, nebo volbou -o zadejte jinou složku"
  step_volume: "objem návrhu je {draft} mm³ a objem modelu {solid} mm³, rozdíl {error:1} %"
  step_gap: "plochy modelu na sebe nenavazují až o {gap} mm; soubor může být poškozený a některý rozměr o tolik chybný"
  step_extents: "celkové rozměry návrhu jsou {draft}, modelu {solid}"
  step_faces_missed: "plochy modelu, které v návrhu chybí nebo se liší ({count}): {places}"
  step_tolerances_left: "tolerance modelu, které v návrhu chybí ({count}): {places}"
  step_guessed: "{what}"
  step_material: "materiál {material}: {origin}"
