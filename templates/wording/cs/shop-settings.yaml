# Názvy nastavení podle skupin shop.yaml. Klíč, který zde není, má název z web.entry.
web:
  setting:
    company:
      title: firma
      name: název firmy
      address: adresa
      logo: Logo firmy
      author: vypracoval
      approver: schválil
      currency: měna
    workplaces:
      title: kooperace
      own_only: máme jen svá pracoviště, ostatní práce jde do kooperace
      outside_rate_factor: sazba kooperace, násobek vestavěné
      outside_minimum_charge: nejnižší cena kooperace za dávku
    stock:
      title: polotovary
      diameter_share: přídavek polotovaru, podíl průměru
      diameter_extra: přídavek polotovaru, pevná část
      facing_short: přídavek na čelo, krátký díl
      facing_long: přídavek na čelo, dlouhý díl
      short_up_to: krátký díl je do délky
      kerf: prořez pily
      end_loss: nevyužitý konec tyče
      fed_length: nejdelší tyč ve vřetenu
      fed_grip: zbytek tyče ve sklíčidle
      fed_facing: zarovnání upíchnuté tyče
      min_remnant: nejkratší použitelný zbytek
      flat_widths: šířky plochých tyčí
      flat_thicknesses: tloušťky plochých tyčí
      plate_thicknesses: tloušťky plechů
      flat_standard: norma plochých tyčí
      forms: druh
      fit: toleranční třída
      straightness: přímost, mm/m
      allowance: přídavek na stranu
      cut_to_length: přířezy od dodavatele
      surcharge: přirážka, podíl ceny
      per_cut: cena řezu
      step: odstupňování délky
      few_bars: do počtu celých tyčí
      unused_share: od nevyužitého podílu tyče
    allowances:
      title: přídavky
      finishing: na čisto, na průměr
      before_tempering: před zušlechtěním, na průměr
      shoulder: na osazení po hrubování
      grinding: "na broušení: do Ø; přídavky podle délky"
      grinding_lengths: délky pro přídavky na broušení
      grinding_bore: "na broušení děr: do Ø; přídavek"
      grinding_hardened: navíc při kalení
      reaming: na vystružení
      flank: na bok zubu nebo závitu
      face_grinding: na broušení plochy
      milling_side: na frézovanou plochu
    rules:
      title: pravidla volby
      turning_grade: soustružení drží IT
      turning_ra: soustružení drží Ra
      grinding_grade: broušení drží IT
      grinding_ra: broušení drží Ra
      roughness_factor: skutečné Ra, násobek teoretického
      tailstock_ratio: koník od poměru L/D
      neck_ratio: podepření za krčkem od L/D
      steady_ratio: luneta od poměru L/D
      straighten_ratio: rovnání po kalení od L/D
      slender_ratio: upozornění na průhyb od L/D
      jaw_clearance: mezera mezi čelistmi a řezem
      grip_min: nejkratší upnutí v tvrdých čelistech
      grip_enough: vždy postačující upnutí
      skim_ratio: lehký řez bez podpory do L/D
      driven_up_to: poháněné nástroje do Ø
      collet_up_to: kleština brusky do Ø
      mandrel_up_to: trny do Ø
      grip_share: upnutí v tvrdých čelistech, podíl Ø
      grip_overhang: vyložení, násobek upnuté délky
      soft_grip_min: nejkratší upnutí v měkkých čelistech
      soft_grip_share: upnutí v měkkých čelistech, podíl Ø
      thin_wall_share: tenká stěna, podíl Ø
      max_hrc_to_cut: obrábět břitem do HRC
      tap_up_to: závitník do Ø
      drill_up_to: volnou díru jen vrtat do Ø
      ream_up_to: vystružovat do Ø
      slender_depth_share: největší záběr, podíl Ø
      grinding_j_per_mm3: měrná práce broušení, J/mm³
      outside_up_to_kg: nadměrný díl do kooperace do kg
    accuracy:
      title: přesnost
      fine_turning_grade: jemné soustružení drží IT
      fine_turning_ra: jemné soustružení drží Ra
      groove_ra: Ra zápichu na čisto
      spigot_tolerance: nejužší tolerance soustruženého nákružku
      parted_ra: Ra po upíchnutí
      polishing_ra: leštění drží Ra
      lapping_grade: lapování drží IT
      lapping_ra: lapování drží Ra
      lapping_stock: přídavek na lapování
      regrinding_stock: přídavek na broušení chromu
      quenched_grade: kalení zachová IT
      quench_growth: změna rozměru kalením, podíl
      quench_runout: házení po kalení
      quench_bend: prohnutí kalením, mm/m
      induction_reach: dosah indukčního kalení
      nitride_growth: nárůst nitridací, podíl vrstvy
      straightened: přímost po rovnání, mm/m
      fit_grade: souosá uložení do IT
      fit_runout: vzájemné házení uložení
      one_cut_grade: na jedno upnutí do IT
      turned_form: úchylka tvaru po soustružení
      ground_form: úchylka tvaru po broušení
      hard_jaws: tvrdé čelisti
      soft_jaws: měkké čelisti
      dialled: vyrovnání úchylkoměrem
      centre: hrot
      mandrel: trn
      thread: upnutí za závit
      collet: kleština
      steady: luneta
      centreless: bezhrotá bruska
      table: stůl
      runout: házení
      tilt: sklon na 100 mm
    holding:
      title: upínání
      safety: bezpečnost upnutí
      grip_kn_per_mm: síla sklíčidla, kN na mm jeho Ø
      least_grip_kn: nejmenší upínací síla, kN
      hard_friction: tření tvrdých čelistí
      soft_friction: tření měkkých čelistí
      pressure_share: tlak čelistí, podíl Rm
      wide_jaw_share: deformace v segmentových čelistech, podíl
      mandrel_mpa: tlak rozpínacího trnu, MPa
      driver_kn: síla unášeče, kN
      vise_kn: síla svěráku a upínek, kN
      bending_share: průhyb, podíl tolerance
      whip_share: podíl kritických otáček
      steady_speed: rychlost v lunetě, m/min
      fed_rpm: otáčky při práci z tyče
      offset_rpm: otáčky při výstředném upnutí
      parting_rpm: otáčky při upichování
    times:
      title: časy
      shift_factor: směnová přirážka, násobek
      second_setup_share: další příprava na témže stroji, podíl
      handling_per_kg: manipulace na kg
      crane_from_kg: jeřáb od kg
      support: přisunutí koníku, lunety, trnu
      approach_mm: náběh nástroje, mm
      deburr: odjehlení
      measure: změření rozměru
      mark_out: orýsování díry
      index: pootočení dělicího přístroje
      preserve: konzervace kusu
      basket: praní a konzervace koše
      basket_kg: koš pojme kg
      basket_pieces: koš pojme kusů
      saw_feed: podání tyče v pile
      spark_out: vyjiskření
      straighten: rovnání
      lap_centres: přebroušení důlků
      feed_bar: podání tyče v soustruhu
      dial_in: vyrovnání úchylkoměrem
      polish_per_dm2: leštění 1 dm²
      lap_per_dm2: lapování 1 dm²
      balance: vyvážení jedné roviny
      heating_per_mm: ohřev na mm tloušťky
      hold: výdrž na teplotě
      temper: popouštění
      anneal: žíhání
      carburise_mm_per_root_hour: nauhličení, mm/√h
      nitride_mm_per_root_hour: nitridace, mm/√h
      induction_mm_per_min: indukční kalení, mm/min
      induction_handling: manipulace při indukčním kalení
    tool_life:
      title: trvanlivost nástrojů
      turning: soustružení karbidem
      milling: frézování karbidem
      drilling: vrtání karbidem
      hss: rychlořezná ocel
      exponent: Taylorův exponent
      aim_min: žádaná trvanlivost, min
      longest: nejdelší trvanlivost, násobek
      skin: "součinitel rychlosti: kůra"
      boring: "součinitel rychlosti: díra"
      grooving: "součinitel rychlosti: zápich"
      face_grooving: "součinitel rychlosti: čelní zápich"
      engagement: "frézy: do ae/D; součinitel rychlosti"
    sampling:
      title: výběrová kontrola
      fine_grade: přesný rozměr do IT
      fine_mm: přesný rozměr do tolerance
      general_grade: volný rozměr od IT
      general_mm: volný rozměr od tolerance
      percent: do dávky; % přesných; ostatních; volných
    pricing:
      title: nabídky
      material_overhead_percent: zásobovací režie, %
      overhead_percent: správní režie, %
      scrap_percent: zmetky, %
      margin_percent: marže, % z ceny
      round_to: cenu kusu zaokrouhlit nahoru na
      minimum_order: nejnižší cena zakázky
      valid_days: platnost nabídky, dny
      terms: dodací a platební podmínky
    milling:
      title: frézování
      rough: hrubování
      plain: frézování najednou
      finish: frézování na čisto
      measured: s měřením před poslední třískou
      soft: měkké kovy a plasty
      drilled: vrtání
      reamed: vystružování
      bored: vyvrtávání
      grade: stupeň IT
      hardened_grade: kalení zachová IT
      milled_mm: nejužší frézovaná tolerance
      hardened_mm: kalení zachová toleranci
      nitrided_mm: nitridace zachová toleranci
      lap_min: lapování plochy, min
      slender_from: štíhlý díl od délky
      slender_ratio: štíhlý díl od násobku tloušťky
      bow_per_m: prohnutí po rovnání, mm/m
      temper_blank_to: polotovar zušlechtit do tloušťky
      finest_place: nejpřesnější poloha, ±
      drilled_place: poloha vrtané díry, ±
      stay_share: příplatek za jednu frézku, podíl
      relief_c: žíhání od; do, °C
      finishing: přídavek na čisto
      finish_feed_share: posuv na čisto, podíl
      step_over: šířka záběru, podíl Ø frézy
      end_mill: obvyklý Ø stopkové frézy
      drill_up_to: vrtat do Ø
      ream_up_to: vystružovat do Ø
      tap_up_to: závitník do Ø
      saw_under: prořezávat drážky užší než
      chamfer_by_hand: ručně srážet hrany do
      mark_out_holes: orýsovat nejvýše děr v dávce
      strip_from_batch: frézovat v pásech od dávky
      strip_piece: nejdelší kus z pásu
      strip_length: délka pásu
      base: přídavek na upnutí pod obrysem
      sheet: hrany nechat řezané do tloušťky
      raw_tolerance: úchylka neobrobeného rozměru, ±
      raw_plates: další tloušťky neobráběných plechů
      vise_opening: rozevření svěráku
      vise_width: šířka čelistí svěráku
      vise_depth: hloubka čelistí svěráku
      grip_min: nejmenší upnutí
      stick_out_ratio: vyložení, násobek tloušťky
      span_ratio: šířka upnutí, násobek tloušťky
      strap_width: šířka upínky
    welding:
      title: svařování
      preheat_over_thickness: vždy předehřát nad tloušťku
      preheat_over_carbon: vždy předehřát nad % uhlíku
      preheat_over_cev: vždy předehřát nad CEV
      customary_over_thickness: obvyklý předehřev uvést od tloušťky
      room_c: teplota dílny, °C
      heat_input_kj_mm: vnesené teplo, kJ/mm
      interpass_c: mezihousenková teplota, °C
      interpass_above_preheat_c: mezihousenková nad předehřevem, °C
      interpass_austenitic_c: mezihousenková, austenit, °C
      interpass_tempered_c: mezihousenková, zušlechtěný plech, °C
      interpass_wear_c: mezihousenková, otěruvzdorný plech, °C
      slow_cooling_over_cev: pomalé chladnutí nad CEV
      post_heat_over_cev: dohřev nad CEV
      parent_standards: norma základního materiálu
      t85_s: doba t8/5 od; do, s
      grooves: úkos
      half_V: ½V
      unequal_K: nesouměrné K
      angle: úhel, °
      thickness: tloušťka od; do
      deep_side_share: hlubší strana úkosu, podíl
      cap_height: převýšení svaru
      fillet_excess: přídavek koutového svaru, podíl
      gouge_depth: hloubka drážkování kořene
      manhole: svářeč pracuje uvnitř od Ø
      relief_over_thickness: žíhat nad tloušťku
      relief_over_cev: žíhat nad CEV
      hydrogen_release_c: dohřev od; do, °C
      hydrogen_release_min: nejkratší dohřev, min
      relief_c: žíhání od; do, °C
      relief_below_temper_c: žíhat pod popouštěcí teplotou o °C
      relief_load_c: vkládat do pece do °C
      after_welding: "obrobení po svaření: do Ø; přídavek"
      fit_min: ustavení dílu, min
      fit_min_per_root_kg: ustavení dílu, min na √kg
      tack_pitch: rozteč stehů
      tack_length: délka stehu
      tack_length_preheated: délka stehu s předehřevem
      tack_min: steh, min
      bevel_cm3_min: úkosování, cm³/min
      bevel_min_per_m: úkosování, min/m
      gouge_min_per_m: drážkování kořene, min/m
      preheat_kw: výkon hořáků, kW
      preheat_zone: šířka předehřevu na stranu
      test_min_per_m: zkouška, min/m
      test_min: zkouška, min na svar
      hot_box_kg: společný dohřev do kg
      purge_min: proplach formovacím plynem, min
      pickle_min: moření svařence, min
      pickle_min_per_m: moření svaru, min/m
      seal_min_per_m: těsnicí svar, min/m
      flush_min_per_m: zabroušení svaru, min/m
      straighten_from: rovnat od délky
      straighten_min_per_m: rovnání, min/m
      pressure_test_min: příprava tlakové zkoušky, min
      pressure_hold_min: výdrž na tlaku, min
      vent_hole: Ø odvzdušňovacího otvoru
      drain_hole: nejmenší Ø výtokového otvoru
      drain_hole_share: výtokový otvor, podíl šířky
      hole_min: ruční vyvrtání otvoru, min
      clearances: "sestavení: do Ø; vůle"
      distorted_grade: po svaření dokončit do IT
