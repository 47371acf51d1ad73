# ČSN and EN names are nearest grades, not identities. Prices are CZK a kilogram.
# Every figure of a grade that is `like` another is an assumption, unless the grade has its own `assumed`.
format: 1
materials:
  - id: s235jrg1
    csn: 11 373
    en: S235JRG1
    numbers: ["1.0036"]
    aliases: [USt37-2]
    source: >-
      EN 10025 analysis (mesteel.com); Iscar turning catalogue 2017, VDI 3323 group 1; sawblade.com chart; Czech
      welding thesis (preheat band). A withdrawn grade: suppliers deliver S235JR.
    assumed: [csn, aliases, density, rm, price_per_kg, treatments, weld_group, yield_mpa]
    density: 7850
    rm: 435
    cutting_class: mild
    kienzle: {kc11: 1350, mc: 0.21}
    saw_speed: 84
    saw_rate: 65
    price_per_kg: 27
    treatments:
      case_harden: &plain_case
        {carburise_c: [880, 950], temperature_c: [780, 820], quench: water, temper_c: [150, 200], hardness_hrc: [55, 60]}
      normalize: {temperature_c: [890, 950]}
      stress_relieve: {temperature_c: [580, 650]}
    welding: weldable
    weld_group: "1.1"
    composition: {C: 0.17, Mn: 1.4, P: 0.045, S: 0.045}
    carbon_over: [[16, 0.2]]
    yield_mpa: [[16, 235], [40, 225]]
    customary_preheat_c: [150, 200]

  - id: s235jr
    csn: 11 375
    en: S235JR
    numbers: ["1.0038", "1.0037"]
    aliases: [S235, S235JRC, S235JRG2, St37, St37-2, RSt37-2]
    source: >-
      EN 10025-2:2004 table 2; its table 7 (readle.co.uk); CEV from steelcalculator.app; Iscar turning catalogue 2017,
      VDI 3323 group 1; sawblade.com chart
    assumed: [csn, aliases, density, price_per_kg, treatments, weld_group, customary_preheat_c]
    density: 7850
    rm: 435
    cutting_class: mild
    kienzle: {kc11: 1350, mc: 0.21}
    saw_speed: 84
    saw_rate: 65
    price_per_kg: 27
    treatments:
      case_harden: *plain_case
      normalize: {temperature_c: [890, 950]}
      stress_relieve: {temperature_c: [580, 650]}
    welding: weldable
    weld_group: "1.1"
    composition: {C: 0.17, Mn: 1.4, P: 0.035, S: 0.035, Cu: 0.55}
    carbon_over: [[40, 0.2]]
    max_cev: [[40, 0.35], [150, 0.38]]
    yield_mpa: [[16, 235], [40, 225], [100, 215], [150, 195], [200, 185], [250, 175]]
    customary_preheat_c: [150, 200]

  - id: s355j2
    csn: 11 523
    en: S355J2
    numbers: ["1.0577", "1.0570", "1.0553"]
    aliases: [S355, S355J2C, S355J2G3, S355J2G4, S355J0, St52, St52-3]
    source: >-
      EN 10025-2:2004 table 2; its table 7 (readle.co.uk); St 52-3 data sheet (CEV); Iscar turning catalogue 2017,
      VDI 3323 group 2; sawblade.com chart; Czech welding thesis (preheat band)
    assumed: [aliases, density, kienzle, price_per_kg, treatments, weld_group]
    density: 7850
    rm: 550
    cutting_class: mild
    kienzle: {kc11: 1500, mc: 0.22}
    saw_speed: 84
    saw_rate: 58
    price_per_kg: 30
    treatments:
      case_harden: *plain_case
      normalize: {temperature_c: [890, 950]}
      stress_relieve: {temperature_c: [580, 650]}
    welding: weldable
    weld_group: "1.2"
    composition: {C: 0.2, Si: 0.55, Mn: 1.6, P: 0.025, S: 0.025, Cu: 0.55}
    carbon_over: [[40, 0.22]]
    max_cev: [[30, 0.45], [150, 0.47]]
    yield_mpa: [[16, 355], [40, 345], [63, 335], [80, 325], [100, 315], [150, 295], [200, 285], [250, 275]]
    customary_preheat_c: [200, 250]

  # The standard sets no carbon for these two, so neither welding nor hardening is guaranteed.
  - id: e295
    csn: 11 500
    en: E295
    numbers: ["1.0050"]
    aliases: [St50, St50-2]
    source: >-
      EN 10025 analysis (mesteel.com); Iscar turning catalogue 2017, VDI 3323 group 2; Czech welding thesis
      (preheat band)
    assumed: [csn, aliases, density, rm, kienzle, saw_speed, saw_rate, price_per_kg, treatments, yield_mpa]
    density: 7850
    rm: 540
    cutting_class: carbon
    kienzle: {kc11: 1500, mc: 0.22}
    saw_speed: 70
    saw_rate: 48
    price_per_kg: 29
    treatments:
      normalize: {temperature_c: [840, 880]}
      stress_relieve: {temperature_c: [550, 650]}
    welding: not_guaranteed
    composition: {P: 0.045, S: 0.045}
    yield_mpa: [[16, 295], [40, 285], [63, 275], [80, 265], [100, 255], [150, 245], [200, 235], [250, 225]]
    customary_preheat_c: [200, 250]

  - id: e335
    csn: 11 600
    en: E335
    numbers: ["1.0060"]
    aliases: [St60, St60-2]
    source: EN 10025 analysis (mesteel.com); Iscar turning catalogue 2017, VDI 3323 group 4; sawblade.com chart
    assumed: [csn, aliases, density, rm, kienzle, price_per_kg, treatments, yield_mpa]
    density: 7850
    rm: 640
    cutting_class: carbon
    kienzle: {kc11: 1700, mc: 0.24}
    saw_speed: 61
    saw_rate: 38
    price_per_kg: 30
    treatments:
      normalize: {temperature_c: [840, 880]}
      stress_relieve: {temperature_c: [550, 650]}
    welding: not_guaranteed
    composition: {P: 0.045, S: 0.045}
    yield_mpa: [[16, 335], [40, 325], [63, 315], [80, 305], [100, 295], [150, 275], [200, 265], [250, 255]]

  - id: 11smn30
    csn: 11 109
    en: 11SMn30
    numbers: ["1.0715"]
    aliases: [9SMn28]
    source: Iscar turning catalogue 2017, VDI 3323 group 1; sawblade.com chart
    assumed: [csn, aliases, density, rm, price_per_kg, treatments, composition]
    density: 7850
    rm: 475
    cutting_class: mild
    kienzle: {kc11: 1350, mc: 0.21}
    saw_speed: 100
    saw_rate: 83
    price_per_kg: 36
    treatments:
      case_harden: *plain_case
      stress_relieve: {temperature_c: [550, 650]}
    welding: free_cutting
    composition: {C: 0.14, Si: 0.05, Mn: 1.3, P: 0.11, S: 0.33}

  - id: e360
    like: e335
    csn: 11 700
    en: E360
    numbers: ["1.0070"]
    aliases: [St70, St70-2]
    source: &general general engineering knowledge; cutting forces by VDI 3323 group (Iscar catalogues 2017 and 2022)
    rm: 750
    price_per_kg: 32
    yield_mpa: [[16, 360], [40, 355], [63, 345], [80, 335], [100, 325], [150, 305], [200, 295], [250, 285]]

  - id: 11smnpb30
    like: 11smn30
    en: 11SMnPb30
    numbers: ["1.0718"]
    aliases: [9SMnPb28, 11SMnPb37, "1.0737"]
    source: *general
    speed_factor: 1.15
    price_per_kg: 38

  - id: 10s20
    like: 11smn30
    csn: 11 110
    en: 10S20
    numbers: ["1.0721"]
    source: *general
    composition: {C: 0.13, Si: 0.4, Mn: 1.1, P: 0.06, S: 0.25}

  - id: s235j2
    like: s235jr
    csn: 11 378
    en: S235J2
    numbers: ["1.0117", "1.0114"]
    aliases: [S235J0, S235J2G3]
    source: *general
    price_per_kg: 28

  - id: s275jr
    like: s235jr
    csn: 11 443
    en: S275JR
    numbers: ["1.0044"]
    aliases: [S275, St44-2]
    source: *general
    rm: 485
    price_per_kg: 28
    composition: {C: 0.21, Mn: 1.5}
    carbon_over: [[40, 0.22]]
    max_cev: [[40, 0.4], [150, 0.42]]
    yield_mpa: [[16, 275], [40, 265], [63, 255], [80, 245], [100, 235], [150, 225], [200, 215], [250, 205]]

  - id: s355jr
    like: s355j2
    en: S355JR
    numbers: ["1.0045"]
    source: *general
    price_per_kg: 29
    composition: {C: 0.24, P: 0.035, S: 0.035}
    carbon_over: none

  - id: s355mc
    like: s355j2
    en: S355MC
    numbers: ["1.0976"]
    aliases: [QStE 380 TM]
    source: *general
    rm: 490
    not_sold_as: [bar, flat, rolled_ring, forged_ring]
    standards: {plate: ČSN EN 10051}
    treatments: {normalize: none, case_harden: none, stress_relieve: {temperature_c: [530, 580]}}
    weld_group: "2.1"
    composition: {C: 0.12, Si: 0.5, Mn: 1.5, S: 0.02, Nb: 0.09, Cu: none}
    carbon_over: none
    max_cev: none
    yield_mpa: [[20, 355]]
    customary_preheat_c: none

  # Hollow sections.
  - id: s235jrh
    like: s235jr
    en: S235JRH
    numbers: ["1.0039"]
    source: *general
    not_sold_as: [bar, flat, plate]
    price_per_kg: 29
    standards: &hollow {tube: ČSN EN 10219-2}
    max_cev: [[40, 0.35]]
    yield_mpa: [[16, 235], [40, 225]]

  - id: s355j2h
    like: s355j2
    en: S355J2H
    numbers: ["1.0576"]
    source: *general
    not_sold_as: [bar, flat, plate]
    price_per_kg: 32
    standards: *hollow
    composition: {C: 0.22}
    max_cev: [[40, 0.45]]
    yield_mpa: [[16, 355], [40, 345]]

  # Steels for tubes.
  - id: e235
    like: s235jr
    csn: 11 353
    en: E235
    numbers: ["1.0308"]
    aliases: [St35]
    source: *general
    rm: 400
    price_per_kg: 30
    composition: {C: 0.18, Si: 0.35, Mn: 1.2, Cu: none}
    carbon_over: none
    max_cev: none
    yield_mpa: [[16, 235], [40, 225], [65, 215]]

  - id: e355
    like: s355j2
    en: E355
    numbers: ["1.0580"]
    aliases: [St52.0]
    source: *general
    price_per_kg: 33
    composition: {C: 0.22, P: 0.03, S: 0.035, Cu: none}
    carbon_over: none
    max_cev: none
    yield_mpa: [[16, 355], [40, 345], [65, 335], [80, 315], [100, 295]]

  - id: 20mnv6
    like: s355j2
    csn: 13 220
    en: 20MnV6
    numbers: ["1.5217"]
    aliases: [E470, "1.0536"]
    source: *general
    rm: 650
    cutting_class: carbon
    saw_speed: 70
    saw_rate: 48
    price_per_kg: 40
    treatments:
      induction_harden: {temperature_c: [900, 940], quench: water, temper_c: [150, 200], hardness_hrc: [40, 48]}
    weld_group: "1.3"
    composition: {C: 0.22, Si: 0.5, Mn: 1.7, P: 0.035, S: 0.035, V: 0.2, Cu: none}
    carbon_over: none
    max_cev: none
    yield_mpa: [[16, 450], [40, 430], [100, 390]]

  # Steels for pressure equipment.
  - id: p235gh
    like: s235jr
    csn: 12 021
    en: P235GH
    numbers: ["1.0345"]
    aliases: [St35.8, 11 368]
    source: *general
    rm: 420
    not_sold_as: [flat]
    diameters: [20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 120]   # assumed; larger blanks are plate
    price_per_kg: 34
    standards: &pressure {tube: ČSN EN 10216-2}
    composition: {C: 0.16, Si: 0.35, Mn: 1.2, P: 0.025, S: 0.01, Cu: 0.3}
    carbon_over: none
    max_cev: none
    yield_mpa: [[16, 235], [40, 225], [60, 215], [100, 200], [150, 185]]

  - id: p265gh
    like: p235gh
    csn: 11 416
    en: P265GH
    numbers: ["1.0425"]
    aliases: [11 418, 12 022, St45.8]
    source: *general
    rm: 470
    price_per_kg: 35
    composition: {C: 0.2, Si: 0.4, Mn: 1.4}
    yield_mpa: [[16, 265], [40, 255], [60, 245], [100, 215], [150, 200]]

  - id: p355nh
    like: s355j2
    csn: 11 503
    en: P355NH
    numbers: ["1.0565", "1.0562"]
    aliases: [P355, P355N]
    source: *general
    not_sold_as: [flat]
    price_per_kg: 38
    standards: {tube: ČSN EN 10216-3}
    composition: {C: 0.18, Si: 0.5, Mn: 1.7, S: 0.01, Cu: 0.3}
    carbon_over: none
    max_cev: [[60, 0.43], [250, 0.45]]

  - id: p355gh
    like: p355nh
    en: P355GH
    numbers: ["1.0473"]
    aliases: [19Mn6]
    source: *general
    standards: *pressure
    composition: {C: 0.22, Si: 0.6}
    max_cev: none

  # Plate that the mill has quenched and tempered.
  - id: s690ql
    like: s355j2
    en: S690QL
    numbers: ["1.8928", "1.8931"]
    aliases: [S690, S690Q, Strenx 700, Weldox 700]
    source: *general
    rm: 850
    cutting_class: tempered
    kienzle: {kc11: 1675, mc: 0.24}
    saw_speed: 50
    saw_rate: 28
    not_sold_as: [flat]
    max_temperature_c: 580
    price_per_kg: 52
    standards: {tube: ČSN EN 10210-2}
    treatments: {normalize: none, case_harden: none, stress_relieve: {temperature_c: [530, 580]}}
    states: {+QT: {price_factor: 1}}
    weld_group: "3.1"
    # The upper figures of usual heats: the standard's maxima together lie far above its own limit for the CEV.
    composition: {C: 0.2, Si: 0.5, Mn: 1.5, P: 0.02, S: 0.01, Cr: 0.5, Ni: 0.3, Mo: 0.3, Cu: 0.1}
    carbon_over: none
    max_cev: [[50, 0.65], [100, 0.77], [150, 0.83]]
    yield_mpa: [[50, 690], [100, 650], [150, 630]]
    customary_preheat_c: [125, 175]

  # It takes no heat treatment, not even stress relief. Its composition too is that of usual heats.
  - id: hardox-400
    like: s690ql
    en: Hardox 400
    aliases: [HB 400, XAR 400, Raex 400]
    source: *general
    rm: 1250
    speed_factor: 0.65
    kienzle: {kc11: 1800, mc: 0.24}
    saw_speed: 25
    saw_rate: 10
    max_temperature_c: 225
    not_sold_as: [flat, rolled_ring, forged_ring]
    price_per_kg: 62
    bar_standard: ČSN EN 10060
    standards: none
    diameters: [40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100]
    treatments: none
    weld_group: "3.2"
    composition: {C: 0.18, Mn: 1.5, Cr: 0.5, Mo: 0.25}
    max_cev: none
    yield_mpa: [[130, 1100]]
    customary_preheat_c: [100, 175]

  - id: hardox-450
    like: hardox-400
    en: Hardox 450
    aliases: [HB 450, XAR 450, Raex 450]
    source: *general
    rm: 1400
    speed_factor: 0.5
    kienzle: {kc11: 2500, mc: 0.23}
    saw_speed: 20
    saw_rate: 8
    price_per_kg: 66
    composition: {C: 0.23}
    yield_mpa: [[130, 1250]]
    customary_preheat_c: [125, 175]

  # Cast steels.
  - id: ge240
    like: s275jr
    csn: 42 2640
    en: GE240
    numbers: ["1.0446"]
    aliases: [GS-45, 42 2643]
    source: *general
    rm: 480
    not_sold_as: [bar, flat, plate, tube, rolled_ring, forged_ring, bent_ring]
    price_per_kg: 40
    treatments: {case_harden: none}
    composition: {C: 0.25, Si: 0.6, Mn: 1, Cu: none}
    carbon_over: none
    max_cev: none
    yield_mpa: [[300, 240]]

  - id: ge300
    like: e335
    csn: 42 2660
    en: GE300
    numbers: ["1.0558"]
    aliases: [GS-60]
    source: *general
    rm: 620
    not_sold_as: [bar, flat, plate, tube, rolled_ring, forged_ring, bent_ring]
    price_per_kg: 42
    yield_mpa: [[100, 300]]
