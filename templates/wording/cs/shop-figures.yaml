# Názvy údajů a voleb v katalozích; další jsou ve web.yaml pod web.entry.
web:
  entry:
    name: název
    type_name: název bez výrobce
    enabled: používá se
    source: zdroj údajů
    assumed: odhadnuté údaje
    price_per_m: do tloušťky; cena za metr řezu
    tool_change_min: výměna nástroje, min
    jaw_stroke: zdvih čelistí na průměru
    grip_kn: upínací síla, kN
    largest_bar: největší tyč podle výrobce
    cnc: číslicové řízení
    feeds_bar: sám podává tyč
    contouring: obrábí po křivce
    life_min: trvanlivost břitu, min
    edge_price: cena břitu nebo ostření
    kc11: měrný řezný odpor kc1.1, MPa
    mc: exponent mc
    c: konstanta
    x: exponent záběru
    'y': exponent posuvu
    other_fillers: další přídavný materiál
    uphill: jen zdola nahoru
    cuts: největší řezaná tloušťka
    straight: řeže jen obdélníky
    thermal: tepelný řez
    ra: drsnost Ra
    hole_ratio: nejmenší otvor, v tloušťkách
    deviations: do tloušťky; úchylky podle délky
  shop:
    word:
      right: pravý
      left: levý
      rough: hrubování
      finish: na čisto
      bar: válcovaná tyč
      flat: plochá tyč
      drawn_bar: tažená tyč
      ground_bar: broušená tyč
      chromed_bar: chromovaná tyč
      hexagon: šestihranná tyč
      square: čtvercová tyč
      drawn_flat: tažená plochá tyč
      key_steel: ocel na pera
      tube: trubka
      honed_tube: honovaná trubka
      hollow_section: dutý profil tvářený za tepla
      cold_hollow_section: dutý profil tvářený za studena
      angle: úhelník
      upn: profil UPN
      upe: profil UPE
      casting: odlitek
      forging: výkovek
      plate: plech
      rolled_ring: válcovaný kroužek
      forged_ring: kovaný kroužek
      bent_ring: zkružený kroužek
      weldable: svařitelná
      austenitic: austenitická
      free_cutting: "ne: automatová ocel"
      tool_steel: "ne: nástrojová ocel"
      other_stainless: "ne: jiná korozivzdorná ocel"
      not_guaranteed: nezaručená
      not_steel: "ne: není ocel"
      unknown: neznámá
      ferritic: feritická
      mixed: smíšený spoj
      root: kořen
      fill: výplň
    work:
      saw: řezání
      turn: soustružení
      mill: frézování
      drill: vrtání
      slot: obrážení drážek
      broach: protahování
      hob: odvalování
      shape: obrážení ozubení
      grind: broušení na kulato
      grind_bore: broušení děr
      grind_flat: rovinné broušení
      grind_jig: souřadnicové broušení
      grind_centreless: bezhroté broušení
      grind_teeth: broušení ozubení
      grind_thread: broušení závitů
      lap: lapování
      balance: vyvažování
      heat_treat: tepelné zpracování
      coat: povrchové úpravy
      supply: dodávky polotovarů
      fit: sestavování svařenců
      weld: svařování
      weld_111: svařování obalenou elektrodou (111)
      weld_121: svařování pod tavidlem (121)
      weld_135: svařování MAG (135)
      weld_141: svařování TIG (141)
      ndt: zkoušení svarů
      manual: ruční práce
      inspect: kontrola
    use:
      turn: soustružení vnější
      face: zarovnání čela
      bore: soustružení díry
      chamfer: soustružení sražení
      chamfer_bore: sražení v díře
      chamfer_back: zpětné sražení v díře
      turn_form: kopírování vnější
      turn_form_bore: kopírování v díře
      turn_recess: soustružení vybrání
      groove: zapichování vnější
      groove_bore: zapichování v díře
      groove_round: rádiusový zápich vnější
      groove_round_bore: rádiusový zápich v díře
      groove_vee: klínový zápich
      face_groove: čelní zapichování
      part_off: upichování
      knurl: rýhování
      thread: závit metrický vnější
      thread_bore: závit metrický vnitřní
      thread_pipe: závit trubkový vnější
      thread_pipe_bore: závit trubkový vnitřní
      thread_trapezoidal: závit lichoběžníkový vnější
      thread_trapezoidal_bore: závit lichoběžníkový vnitřní
      cut_worm: soustružení šneku
      centre_drill: navrtání středicího důlku
      centre_seat: středicí kužel v díře
      threaded_centre: středicí důlek se závitem
      plug: středicí zátka
      spot: navrtávání
      drill: vrtání v ose
      drill_holes: vrtání mimo osu
      drill_by_hand: vrtání ruční
      ream: vystružování
      ream_cone: vystružování kužele
      tap: řezání závitu závitníkem
      fine_bore: vyvrtávání
      counterbore: zahlubování válcové
      countersink: zahlubování kuželové 90°
      countersink_angle: zahlubování kuželové, jiný úhel
      saw: řezání pilou
      saw_slit: prořezávání kotoučem
      angle_head: úhlová hlava
      mill_face: frézování ploch
      mill_flats: frézování plošek
      mill_slot: frézování drážek a kapes
      mill_keyway: frézování drážky pro pero
      mill_t_slots: frézování T-drážek
      mill_chamfer: frézování sražení
      mill_radius: frézování rádiusu
      mill_vee: frézování prizmatu
      mill_thread: frézování závitu
      mill_profile: frézování tvarovou frézou
      mill_teeth: frézování zubů dělením
      mill_hirth: frézování Hirthova ozubení
      hob: odvalování ozubení
      hob_spline: odvalování drážkování
      hob_sprocket: odvalování řetězového kola
      shape: obrážení ozubení
      slot_keyway: obrážení drážky pro pero
      slot_teeth: obrážení zubů dělením
      broach: protahování drážky pro pero
      broach_spline: protahování drážkování
      grind: broušení na kulato
      grind_bore: broušení díry
      grind_flat: broušení rovinné
      grind_centreless: broušení bezhroté
      grind_teeth: broušení ozubení
      grind_hirth: broušení Hirthova ozubení
      grind_thread: broušení vnějšího závitu
      grind_thread_bore: broušení vnitřního závitu
      lap_centres: přebroušení důlků
      lap: lapování
      polish: leštění
      deburr: odjehlení
      bevel: úkosování
      bevel_cold: úkosování třískové
      bevel_by_hand: ruční srážení hran
      dress_weld: zabroušení svaru
      preheat: předehřev
      post_heat: dohřev
      purge: ochrana kořene plynem
      cover: zakrytí při chladnutí
      pickle: moření
      test_pt: zkouška kapilární
      test_mt: zkouška magnetická
      test_ut: zkouška ultrazvukem
      test_rt: zkouška prozářením
      test_pressure: zkouška tlaková
      outer: měření vnějšího průměru
      inner: měření díry
      outer_fit: měření hřídele kalibrem
      inner_fit: měření díry kalibrem
      slot: měření šířky drážky
      slot_fit: měření drážky kalibrem
      length: měření délky
      overall: měření celkových rozměrů
      depth: měření hloubky
      position: měření polohy
      outline: měření obrysu
      radius: měření rádiusu
      vee: měření prizmatu
      v_groove: měření klínové drážky
      cone: měření kužele
      outer_taper: měření vnějšího kužele kalibrem
      inner_taper: měření vnitřního kužele kalibrem
      outer_thread: měření vnějšího závitu
      inner_thread: měření vnitřního závitu
      outer_spline: měření vnějšího drážkování
      inner_spline: měření vnitřního drážkování
      outer_groove: měření vnějšího zápichu
      inner_groove: měření vnitřního zápichu
      inner_groove_width: měření šířky vnitřního zápichu
      outer_face_groove: měření čelního zápichu na čepu
      inner_face_groove: měření čelního zápichu v díře
      span: měření přes zuby
      over_pins: měření přes válečky
      tooth: měření tloušťky zubu
      gear_quality: měření přesnosti ozubení
      worm: měření šneku
      hirth: měření Hirthova ozubení
      runout: měření házení
      roundness: měření kruhovitosti
      cylindricity: měření válcovitosti
      flatness: měření rovinnosti
      straightness: měření přímosti
      roughness: měření drsnosti
      hardness: měření tvrdosti
      coating: měření povlaku
      temperature: měření teploty
      weld: měření svaru
      balance: měření nevyváženosti
