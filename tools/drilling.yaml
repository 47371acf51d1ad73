# Drills, reamers and taps.
# The first tool that fits a step is taken. Figures come from `source`, except the keys under `assumed`.
format: 1
tools:
  - id: centre-drill-a4
    name:
      cs: "Středicí vrták A100400V000S (4/10)"
      en: "Centre drill A100400V000S (4/10)"
    does: [centre_drill]
    source: "Czech engineering thesis (beading machine)"
    assumed: [f, f_min, f_max, vc]
    sizes: [4]
    f: 0.05
    f_min: 0.02
    f_max: 0.1
    vc: {mild: 26, carbon: 21, alloy: 15, tempered: 12, stainless: 10, iron: 18, aluminium: 70, brass: 50, bronze: 30, plastic: 55}

  - id: centre-drill
    name:
      cs: "Středicí vrták A {size}"
      en: "Centre drill A {size}"
    does: [centre_drill]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, f_per_size, f_min, f_max, vc]
    sizes: [1, 1.6, 2, 2.5, 3.15, 6.3, 10]
    f_per_size: 0.013
    f_min: 0.01
    f_max: 0.12
    vc: {mild: 26, carbon: 21, alloy: 15, tempered: 12, stainless: 10, iron: 18, aluminium: 70, brass: 50, bronze: 30, plastic: 55}

  - id: insert-drill-802d
    name:
      cs: "Vrták 802D Ø{size}, SCET"
      en: "Insert drill 802D Ø{size}, SCET"
    does: [drill]
    source: "Czech engineering thesis (beading machine)"
    assumed: [reach_per_size, f, f_min, f_max, vc]
    carbide: true
    opens_holes: false
    sizes: [20, 36]
    reach_per_size: 2
    f: 0.1
    f_min: 0.05
    f_max: 0.16
    vc: {mild: 180, carbon: 160, alloy: 150, tempered: 120, stainless: 120, iron: 150, aluminium: 300, brass: 220, bronze: 130, plastic: 240}

  - id: insert-drill
    name:
      cs: "Vrták s destičkami Ø{size}"
      en: "Insert drill Ø{size}"
    does: [drill]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, size_step, reach_per_size, f_per_size, f_min, f_max, vc]
    carbide: true
    opens_holes: false
    size_min: 16
    size_max: 58
    size_step: 1
    reach_per_size: 4
    f_per_size: 0.004
    f_min: 0.05
    f_max: 0.2
    vc: {mild: 180, carbon: 160, alloy: 150, tempered: 120, stainless: 120, iron: 150, aluminium: 300, brass: 220, bronze: 130, plastic: 240}

  - id: drill-carbide
    name:
      cs: "Vrták VHM Ø{size}"
      en: "Solid carbide drill Ø{size}"
    does: [drill, drill_holes]
    source: "a generic tool; every figure is an assumption"
    assumed: [min_batch, size_min, size_max, size_step, reach_per_size, kappa, f_per_size, f_min, f_max, vc]
    carbide: true
    opens_holes: false
    min_batch: 50
    size_min: 3
    size_max: 16
    size_step: 0.1
    reach_per_size: 5
    kappa: 70
    f_per_size: 0.02
    f_min: 0.03
    f_max: 0.3
    vc: {mild: 100, carbon: 90, alloy: 75, tempered: 60, stainless: 45, iron: 80, aluminium: 200, brass: 160, bronze: 100, plastic: 120}

  - id: drill-hss
    name:
      cs: "Vrták HSS Ø{size}"
      en: "HSS drill Ø{size}"
    does: [drill, drill_holes]
    source: "speeds after machinistpost.com, feeds after machinemfg.com"
    assumed: [size_min, size_max, size_step, reach_per_size, kappa, f_per_size, f_min, f_max]
    size_min: 0.5
    size_max: 20
    size_step: 0.05
    reach_per_size: 8
    kappa: 59
    f_per_size: 0.018
    f_min: 0.01
    f_max: 0.35
    vc: {mild: 26, carbon: 21, alloy: 15, tempered: 12, stainless: 10, iron: 18, aluminium: 70, brass: 50, bronze: 30, plastic: 55}

  - id: drill-hss-taper
    name:
      cs: "Vrták HSS s kuželovou stopkou Ø{size}"
      en: "HSS taper-shank drill Ø{size}"
    does: [drill, drill_holes]
    source: "speeds after machinistpost.com, feeds after machinemfg.com"
    assumed: [size_min, size_max, size_step, reach_per_size, kappa, f_per_size, f_min, f_max]
    size_min: 20.25
    size_max: 80
    size_step: 0.25
    reach_per_size: 5
    kappa: 59
    f_per_size: 0.013
    f_min: 0.1
    f_max: 0.5
    vc: {mild: 26, carbon: 21, alloy: 15, tempered: 12, stainless: 10, iron: 18, aluminium: 70, brass: 50, bronze: 30, plastic: 55}

  - id: corodrill-860
    name: "CoroDrill 860 Ø20"
    does: [drill, drill_holes]
    source: "Czech engineering thesis (tilting rotary table): the size, the point and 100 m/min in carbon steel"
    assumed: [reach_per_size, f_min, f_max, vc]
    carbide: true
    opens_holes: false
    sizes: [20]
    reach_per_size: 5
    kappa: 72
    f: 0.25
    f_min: 0.15
    f_max: 0.4
    vc: {mild: 120, carbon: 100, alloy: 100, tempered: 75, stainless: 60, iron: 90, aluminium: 220, brass: 180, bronze: 110, plastic: 175}

  - id: drill-flat
    name:
      cs: "Vrták s plochým čelem Ø{size}"
      en: "Flat-bottom drill Ø{size}"
    does: [drill, drill_holes]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, size_step, reach_per_size, f_per_size, f_min, f_max, vc]
    size_min: 1
    size_max: 50
    size_step: 0.05
    reach_per_size: 5
    f_per_size: 0.008
    f_min: 0.01
    f_max: 0.2
    vc: {mild: 26, carbon: 21, alloy: 15, tempered: 12, stainless: 10, iron: 18, aluminium: 70, brass: 50, bronze: 30, plastic: 55}

  - id: drill-long
    name:
      cs: "Vrták HSS dlouhý Ø{size}"
      en: "Long HSS drill Ø{size}"
    does: [drill, drill_holes]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, size_step, reach_per_size, kappa, f_per_size, f_min, f_max, vc]
    size_min: 1
    size_max: 40
    size_step: 0.05
    reach_per_size: 20
    kappa: 65
    f_per_size: 0.012
    f_min: 0.01
    f_max: 0.35
    vc: {mild: 20, carbon: 16, alloy: 12, tempered: 10, stainless: 8, iron: 14, aluminium: 55, brass: 40, bronze: 24, plastic: 45}

  - id: drill-spade
    name:
      cs: "Kopinatý vrták Ø{size}"
      en: "Spade drill Ø{size}"
    does: [drill]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, size_step, reach_per_size, kappa, f_per_size, f_min, f_max, vc]
    size_min: 25
    size_max: 110
    size_step: 0.5
    reach_per_size: 20
    kappa: 66
    f_per_size: 0.007
    f_min: 0.1
    f_max: 0.45
    vc: {mild: 30, carbon: 25, alloy: 20, tempered: 16, stainless: 14, iron: 25, aluminium: 80, brass: 60, bronze: 35, plastic: 65}

  - id: drill-gun
    name:
      cs: "Dělový vrták Ø{size}"
      en: "Gun drill Ø{size}"
    does: [drill]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, size_step, reach_per_size, kappa, f_per_size, f_min, f_max, vc]
    carbide: true
    opens_holes: false
    size_min: 2
    size_max: 40
    size_step: 0.05
    reach_per_size: 60
    kappa: 65
    f_per_size: 0.003
    f_min: 0.004
    f_max: 0.1
    vc: {mild: 80, carbon: 70, alloy: 65, tempered: 55, stainless: 45, iron: 65, aluminium: 150, brass: 120, bronze: 70, plastic: 120}

  - id: reamer
    name:
      cs: "Výstružník Ø{size}"
      en: "Reamer Ø{size}"
    does: [ream]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, reach_per_size, f_per_size, f_min, f_max, vc]
    size_min: 1
    size_max: 80
    reach_per_size: 10
    f_per_size: 0.025
    f_min: 0.04
    f_max: 0.8
    vc: {mild: 10, carbon: 8, alloy: 8, tempered: 5, stainless: 4, iron: 8, aluminium: 20, brass: 15, bronze: 9, plastic: 16}

  - id: reamer-long
    name:
      cs: "Výstružník prodloužený Ø{size}"
      en: "Long reamer Ø{size}"
    does: [ream]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, reach_per_size, f_per_size, f_min, f_max, vc]
    size_min: 4
    size_max: 80
    reach_per_size: 25
    f_per_size: 0.02
    f_min: 0.04
    f_max: 0.8
    vc: {mild: 10, carbon: 8, alloy: 8, tempered: 5, stainless: 4, iron: 8, aluminium: 20, brass: 15, bronze: 9, plastic: 16}

  - id: tap
    name:
      cs: "Závitník {thread}"
      en: "Tap {thread}"
    does: [tap]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, reach_per_size, vc]
    size_min: 1.6
    size_max: 42
    reach_per_size: 5
    vc: {mild: 10, carbon: 8, alloy: 8, tempered: 5, stainless: 4, iron: 8, aluminium: 20, brass: 15, bronze: 9, plastic: 16}

  - id: tap-long
    name:
      cs: "Závitník prodloužený {thread}"
      en: "Long tap {thread}"
    does: [tap]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, reach_per_size, vc]
    size_min: 3
    size_max: 42
    reach_per_size: 15
    vc: {mild: 10, carbon: 8, alloy: 8, tempered: 5, stainless: 4, iron: 8, aluminium: 20, brass: 15, bronze: 9, plastic: 16}

  - id: countersink-60
    name:
      cs: "Kuželový záhlubník 60°"
      en: "Countersink 60°"
    does: [centre_seat]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, f, f_min, f_max, vc]
    size_min: 1
    size_max: 30
    f: 0.08
    f_min: 0.03
    f_max: 0.2
    vc: {mild: 10, carbon: 8, alloy: 8, tempered: 5, stainless: 4, iron: 8, aluminium: 20, brass: 15, bronze: 9, plastic: 16}

  - id: seat-tool
    name:
      cs: "Vnitřní nůž na kužel 60°"
      en: "Boring tool for a 60° seat"
    does: [centre_seat]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, f, f_min, f_max, vc]
    carbide: true
    size_min: 20
    size_max: 200
    f: 0.08
    f_min: 0.03
    f_max: 0.2
    vc: {mild: 140, carbon: 120, alloy: 110, tempered: 90, stainless: 90, iron: 130, aluminium: 300, brass: 150, bronze: 90, plastic: 240}
