weld:
  over_both_ends: '{text}; přes obě čela {length}'
  steady_at: její střed {at} mm od volného konce
  cope: Dolícovat konec {port} na oblinu Ø{d} {wall} a vyzkoušet na místě
  bevels_outward: úkosy směřují ven, od sebe, kde na ně dosáhne hořák
  one_station: nejlevnější pracoviště pro všechny svary této metody, svařenec tak zůstane v jednom přípravku
  ceramic_strip: keramická podložka, po svaření sejmout
  balance_1: 'Vyvážit v jedné rovině přivařením závaží na čelo{key}: {grade}; zemnicí svorku upnout vedle závaží'
  balance_2: 'Vyvážit ve dvou rovinách přivařením závaží na čela{key}: {grade}; zemnicí svorku upnout vedle závaží'
  plug_vents: Po posledním ohřevu uzavřít odvzdušňovací díry v {items} utěsněnou zátkou
  deeper_by_stock: Úkos je o {stock} mm hlubší než na výkrese, aby po obrobení zůstal svar {depth} mm.
  bevel_from_left: na Ø{d}, zleva podle náčrtu dílu
  bevel_from_right: na Ø{d}, zprava podle náčrtu dílu
  warmed: Předehřev {t} °C prodlužuje t8/5 z {now:1} s na {then:1} s, aby se ocel nezakalila.
  comes_out_larger: Těmito parametry se navaří {laid:0} mm² místo potřebných {needed:0} mm², svar proto vyjde přibližně a{a:1}.
  by_the_rule: Podle výpočtu
  prescribed: Předepsáno
  prescribed_warmed: '{t} °C kvůli době chladnutí. {why}'
  prescribed_stated: '{t} °C (určil technolog)'
  prescribed_capped: '{t} °C, vyšší teplota by snížila pevnost oceli'
  cools_too_fast: housenka by chladla příliš rychle
  hot_until: Udržovat nejméně {t} °C, svar {id} sestavit a svařit z téhož ohřevu; při přerušení nechat zvolna vychladnout
    v zábalu
  faces_of: '{faces} na {item}'
  rough_bore: Hrubovat díru na Ø{d} v délce {l}
  marked_out: '{text}, podle orýsování a důlků'
  by_template: '{text}, přes vystředěnou vrtací šablonu'
  state_preheat: zadejte předehřev {t} °C
  larger_run: zvětšete svar a předehřejte jej
  true_to_turned: vyrovnat podle hotové plochy {size}
  true_to_outside: vyrovnat úchylkoměrem podle vnějšího povrchu {size}
  on_a_bar: díry Ø{d} pro společný čep ustavit souose na lícovaný trn a ponechat jej v nich do nastehování
  true_to_bore: vyrovnat podle hotové díry {size}
  notch: 'Zhotovit v {beam} {count} × lůžko Ø{d} pro {bush}: vybrání v čele, nebo průchozí otvor, podle výkresu'
  through_both: '{text}, včetně stěny {under}, leží-li pod dírou'
  preheated_to: ' (předehřev {t} °C)'
  true_to_datum: vyrovnat úchylkoměrem tak, aby neházela základna {letters} ani plochy k ní vztažené
  hole_place: poloha {size} díry Ø{d}
  before_fit_up: '{name}, podle měření před sestavením'
  with_caution: '{text}; {cautions}'
  caution:
    jig: pro {batch} ks nastavit dorazy nebo přípravek podle prvního zkontrolovaného kusu
    bolt_holes: díry na roztečných kružnicích natočit do zákrytu, nebo podle výkresu, a zkontrolovat vodováhou přes dvě díry
    spacer: stojí-li oba plechy proti sobě, upnout mezi ně rozpěrku a ponechat ji do vychladnutí svarů
    pin: stojí-li oba plechy proti sobě, prostrčit dírami trn a vložit mezi ně rozpěrku do vychladnutí svarů
  why:
    band_fine: v materiálu silnějším než {wall} mm se zuby zahltí
    band_coarse: stěna {wall} mm by zapadla mezi zuby a vylámala je
  section:
    locate: 'Najet {count}× podle odměřování stroje: {places}'
  step:
    to_ra: '{text}, poslední třísku načisto na Ra {ra}'
    cut_holes: 'Nechat vyřezat s polotovarem: {count}× Ø{d} na roztečné kružnici Ø{circle}'
    straighten_finished: Odstranit rozstřik; {items} zkontrolovat úchylkoměrem v prizmatech a vyrovnat na {limit} mm za
      studena přes měkké podložky; bez plamene a bez kladiva
    straighten_beside: '{text}; lisem ani kladivem nepůsobit na {items}'
    purge_to_tack: Trubku u svaru {id} před stehováním zaslepit a vyplnit plynem {gas}
wps:
  partial: z jedné strany, s částečným průvarem do hloubky {depth} mm, bez podložky
finding:
  holes_over_section: průchozí díry v dílu „{id}“ mohou ležet nad dílem „{under}“, postup proto provrtá i jeho stěnu; nemá-li
    se provrtat, zadejte jim údaj `depth`
  weld_machined_away: po obrobení zbude ze svaru {id} jen {left} mm místo předepsaných {depth} mm; zkontrolujte tloušťku svaru
    a přídavek na jeho ploše
  groove_buried: úkos svaru {id} na Ø{d} je zakrytý jinou plochou, a nelze jej proto zavařit; zadejte stranu s volným koncem
    spoje, nebo zvolte jednostranný svar
  groove_has_no_side: 'svar {id}: levou či pravou stranu lze zadat jen u úkosu mezi dírou a dílem v ní, a takový tento
    spoj nemá; stranu vynechte'
  bevel_at_root: úkos pro svar {id} se soustruží na straně kořene, má se však otevírat na opačném konci; soustružte jej
    tam, nebo u svaru zadejte stranu
  weld_cramped: svar {id} na Ø{d} leží za osazením nebo hluboko v mezeře či plášti, kam hořák nedosáhne; svařujte jen z přístupné
    strany, nebo před ustavením dílu, který překáží
  must_stand_upright: díl „{id}“ se obrábí ve směru osy, svařenec výšky {height} mm proto musí pod vřetenem stát; na
    stroji {machine} leží, nebo se nevejde. Použijte vyšší stroj či vodorovnou vyvrtávačku, nebo obrábějte před svařením
  heat_softens: 'svar {weld} ohřeje ocel na {t} °C{preheat} ve vzdálenosti {distance} mm od kalené plochy dílu „{id}“,
    která může být popuštěna jen na {temper} °C a změkne; posuňte svar, plochu chlaďte a poté změřte tvrdost, nebo kalte
    až po svaření v oddílu `extra`'
  relief_spoils_coating: 'žíhání při asi {t} °C zničí povlak dílu „{id}“; pokovte jej až potom, nebo zadejte `stress_relief:
    no`'
  zinc_softens: zinková lázeň o {t} °C popustí kalený díl „{id}“, který může být popuštěn jen na {temper} °C; montujte jej
    až po zinkování, nebo zvolte jiný povlak
  ra_left_raw: '{of} dílu „{id}“ má mít Ra {ra}, ale žádný úsek postupu tuto plochu neobrábí; zvolte větší polotovar, nebo
    ji uveďte v oddílu `machining`'
  plate_left_raw: 'na plechu „{id}“ se nic neobrábí, takže nebude mít Ra {ra}; uveďte jeho plochu `top` nebo `bottom`
    v oddílu `machining`'
  rests_on_stock: '{name}: plocha se po svaření neobrábí. Základny se obrobí podle ní, takže záleží na její kruhovitosti
    a přímosti; před obráběním ji zkontrolujte úchylkoměrem'
  rests_on_fit_up: '{name}: plocha se po svaření neobrábí, takže záleží na sestavení; před stehováním ji ustavte úchylkoměrem'
  fit_partly_seat: '{size} dílu „{id}“ středí jiný díl jen částí délky a zbytek se svařením zdeformuje; zadejte volnou
    délku jako samostatný úsek, a ten se dokončí po svaření'
  drill_tips_work: vrtání na Ø{circle} vyklopí obrobek z čelistí na Ø{d} (bezpečnost {value:1}, pod {limit}); upněte jej
    za obvod, nebo jej položte na podložky
