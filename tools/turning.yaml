# Lathe tools.
# The first tool that fits a step is taken. Figures come from `source`, except the keys under `assumed`.
format: 1
tools:
  - id: pclnr-3232
    name: "PCLNR 3232 P19, CNMG 190616"
    does: [turn, face]
    source: "a generic tool; every figure is an assumption"
    assumed: [min_work, kappa, nose_radius, f, f_min, f_max, ap_min, ap_max, vc]
    cut: rough
    carbide: true
    holder: PCLNR 3232 P19
    insert: CNMG 190616
    min_work: 300
    kappa: 95
    nose_radius: 1.6
    f: 0.6
    f_min: 0.25
    f_max: 0.8
    ap_min: 1.6
    ap_max: 8
    vc: {mild: 150, carbon: 120, alloy: 115, tempered: 95, stainless: 110, iron: 130, aluminium: 400, brass: 300, bronze: 180, plastic: 320}

  - id: pclnr-2020
    name: "PCLNR 2020 K12, CNMG 120408E-FM T9325"
    does: [turn, face]
    source: "Czech engineering thesis (beading machine); speeds for steel after the Sumitomo catalogue 2019-20"
    assumed: [f, vc]
    cut: rough
    carbide: true
    holder: PCLNR 2020 K12
    insert: CNMG 120408E-FM
    kappa: 95
    nose_radius: 0.8
    f: 0.4
    f_min: 0.15
    f_max: 0.45
    ap_min: 0.8
    ap_max: 3
    vc: {mild: 180, carbon: 135, alloy: 135, tempered: 110, stainless: 140, iron: 150, aluminium: 400, brass: 300, bronze: 180, plastic: 320}

  - id: pdjnr-3232
    name: "PDJNR 3232 P15, DNMG 150612"
    does: [turn, face]
    source: "a generic tool; every figure is an assumption"
    assumed: [min_work, kappa, nose_radius, f, f_min, f_max, ap_min, ap_max, depth_max, vc]
    cut: finish
    carbide: true
    holder: PDJNR 3232 P15
    insert: DNMG 150612
    min_work: 300
    kappa: 93
    nose_radius: 1.2
    f: 0.35
    f_min: 0.12
    f_max: 0.5
    ap_min: 0.4
    ap_max: 3
    depth_max: 0.5
    vc: {mild: 300, carbon: 220, alloy: 220, tempered: 180, stainless: 180, iron: 200, aluminium: 500, brass: 350, bronze: 210, plastic: 400}

  - id: sdjcr-2020
    name: "SDJCR 2020 K07, DCMT 070204E-FM T8330"
    does: [turn, face]
    source: "Czech engineering thesis (beading machine) (the insert; the holder is one that suits it); speeds for steel after the Sumitomo catalogue 2019-20"
    assumed: [f, depth_max, vc]
    cut: finish
    carbide: true
    holder: SDJCR 2020 K07
    insert: DCMT 070204E-FM
    kappa: 93
    nose_radius: 0.4
    f: 0.2
    f_min: 0.08
    f_max: 0.24
    ap_min: 0.4
    ap_max: 2
    depth_max: 0.5
    vc: {mild: 300, carbon: 220, alloy: 220, tempered: 180, stainless: 180, iron: 200, aluminium: 500, brass: 350, bronze: 210, plastic: 400}

  - id: chamfer-45
    name:
      cs: "Nůž na srážení hran 45°"
      en: "Chamfering tool 45°"
    does: [chamfer]
    source: "a generic tool; every figure is an assumption"
    assumed: [kappa, f, f_min, f_max, ap_max, vc]
    carbide: true
    kappa: 45
    f: 0.12
    f_min: 0.05
    f_max: 0.25
    ap_max: 2
    vc: {mild: 140, carbon: 120, alloy: 110, tempered: 90, stainless: 90, iron: 130, aluminium: 300, brass: 150, bronze: 90, plastic: 240}

  - id: chamfer-bore
    name:
      cs: "Vnitřní nůž na srážení hran 45°"
      en: "Inner chamfering tool 45°"
    does: [chamfer_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [min_bore, kappa, f, f_min, f_max, ap_max, vc]
    carbide: true
    min_bore: 14
    kappa: 45
    f: 0.1
    f_min: 0.04
    f_max: 0.2
    ap_max: 1.5
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: countersink-lathe
    name:
      cs: "Kuželový záhlubník 90°"
      en: "Countersink 90°"
    does: [chamfer_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [kappa, f, f_min, f_max, vc]
    kappa: 45
    f: 0.08
    f_min: 0.03
    f_max: 0.2
    vc: {mild: 18, carbon: 15, alloy: 12, tempered: 10, stainless: 8, iron: 14, aluminium: 40, brass: 30, bronze: 18, plastic: 30}

  - id: boring-bar-rough
    name:
      cs: "Vyvrtávací tyč Ø{size} hrubovací, CCMT"
      en: "Boring bar Ø{size}, roughing, CCMT"
    does: [bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, min_bore_per_size, reach_per_size, kappa, nose_radius, f, f_min, f_max, ap_min, ap_max, ap_per_size, vc]
    cut: rough
    carbide: true
    sizes: [16, 20, 25, 32, 40, 50, 60, 80]
    min_bore_per_size: 1.25
    reach_per_size: 4
    kappa: 95
    nose_radius: 0.8
    f: 0.25
    f_min: 0.1
    f_max: 0.35
    ap_min: 0.5
    ap_max: 3
    ap_per_size: 0.09
    vc: {mild: 160, carbon: 135, alloy: 130, tempered: 105, stainless: 120, iron: 140, aluminium: 300, brass: 250, bronze: 150, plastic: 240}

  - id: boring-bar
    name:
      cs: "Vyvrtávací tyč Ø{size}, CCMT"
      en: "Boring bar Ø{size}, CCMT"
    does: [bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [depth_max, sizes, min_bore_per_size, reach_per_size, kappa, nose_radius, f, f_min, f_max, ap_min, ap_max, ap_per_size, vc]
    carbide: true
    sizes: [2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 60, 80]
    min_bore_per_size: 1.25
    reach_per_size: 4
    kappa: 95
    nose_radius: 0.4
    f: 0.16
    f_min: 0.04
    f_max: 0.2
    ap_min: 0.1
    ap_max: 2
    ap_per_size: 0.1
    depth_max: 0.5
    vc: {mild: 220, carbon: 180, alloy: 180, tempered: 150, stainless: 150, iron: 170, aluminium: 400, brass: 300, bronze: 180, plastic: 320}

  - id: boring-bar-damped
    name:
      cs: "Vyvrtávací tyč Ø{size} tlumená"
      en: "Damped boring bar Ø{size}"
    does: [bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [depth_max, sizes, min_bore_per_size, reach_per_size, kappa, nose_radius, f, f_min, f_max, ap_min, ap_max, ap_per_size, vc]
    carbide: true
    sizes: [3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 60, 80, 100, 120]
    min_bore_per_size: 1.25
    reach_per_size: 10
    kappa: 93
    nose_radius: 0.4
    f: 0.16
    f_min: 0.04
    f_max: 0.25
    ap_min: 0.1
    ap_max: 2
    ap_per_size: 0.06
    depth_max: 0.5
    vc: {mild: 160, carbon: 135, alloy: 130, tempered: 105, stainless: 120, iron: 140, aluminium: 300, brass: 250, bronze: 150, plastic: 240}

  - id: groove-circlip
    name:
      cs: "Zapichovací nůž šířky {size}"
      en: "Grooving tool {size} wide"
    does: [groove]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, depth_max, nose_radius, f, f_min, f_max, vc]
    carbide: true
    sizes: [0.5, 0.7, 0.9, 1.1, 1.3, 1.6, 1.85, 2.15, 2.65]
    depth_max: 3
    nose_radius: 0.1
    f: 0.05
    f_min: 0.02
    f_max: 0.08
    vc: {mild: 140, carbon: 120, alloy: 110, tempered: 90, stainless: 90, iron: 130, aluminium: 300, brass: 150, bronze: 90, plastic: 240}

  - id: groove-thin
    name:
      cs: "Úzká planžeta šířky {size}"
      en: "Thin blade {size} wide"
    does: [groove]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, depth_max, nose_radius, f, f_min, f_max, vc]
    carbide: true
    sizes: [0.8, 1, 1.2, 1.5]
    depth_max: 8
    nose_radius: 0.1
    f: 0.05
    f_min: 0.02
    f_max: 0.08
    vc: {mild: 140, carbon: 120, alloy: 110, tempered: 90, stainless: 90, iron: 130, aluminium: 300, brass: 150, bronze: 90, plastic: 240}

  - id: gfkl-1616
    name: "GFKL 1616 H02, LCMF 022002-F1"
    does: [groove]
    source: "Czech engineering thesis (beading machine); feeds and speeds after the Kyocera catalogue 2016-17"
    assumed: [depth_max, f, vc]
    carbide: true
    sizes: [2]
    depth_max: 12
    nose_radius: 0.2
    f: 0.08
    f_min: 0.05
    f_max: 0.15
    vc: {mild: 140, carbon: 120, alloy: 110, tempered: 90, stainless: 90, iron: 130, aluminium: 300, brass: 150, bronze: 90, plastic: 240}

  - id: groove-turn
    name:
      cs: "Zapichovací a upichovací nůž šířky {size}"
      en: "Grooving and parting tool {size} wide"
    does: [groove, part_off]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, depth_max, nose_radius, f, f_min, f_max, ap_per_size, vc]
    carbide: true
    sizes: [3, 4, 5]
    depth_max: 25
    nose_radius: 0.4
    f: 0.12
    f_min: 0.05
    f_max: 0.25
    ap_per_size: 0.6
    vc: {mild: 140, carbon: 120, alloy: 110, tempered: 90, stainless: 90, iron: 130, aluminium: 300, brass: 150, bronze: 90, plastic: 240}

  - id: groove-blade
    name:
      cs: "Upichovací planžeta šířky {size}"
      en: "Parting blade {size} wide"
    does: [groove, part_off]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, depth_max, nose_radius, f, f_min, f_max, vc]
    carbide: true
    sizes: [3, 4, 5]
    depth_max: 50
    nose_radius: 0.4
    f: 0.1
    f_min: 0.05
    f_max: 0.2
    vc: {mild: 140, carbon: 120, alloy: 110, tempered: 90, stainless: 90, iron: 130, aluminium: 300, brass: 150, bronze: 90, plastic: 240}

  - id: groove-blade-deep
    name:
      cs: "Zapichovací planžeta šířky {size} na hluboké zápichy"
      en: "Deep grooving blade {size} wide"
    does: [groove]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, depth_max, nose_radius, f, f_min, f_max, vc]
    carbide: true
    sizes: [6, 8]
    depth_max: 100
    nose_radius: 0.6
    f: 0.12
    f_min: 0.05
    f_max: 0.25
    vc: {mild: 110, carbon: 95, alloy: 90, tempered: 70, stainless: 70, iron: 100, aluminium: 250, brass: 130, bronze: 80, plastic: 200}

  - id: groove-bore-small
    name:
      cs: "Vnitřní zapichovací nůž šířky {size}, od Ø8"
      en: "Inner grooving tool {size} wide, from Ø8"
    does: [groove_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, min_bore, reach, depth_max, nose_radius, f, f_min, f_max, vc]
    carbide: true
    sizes: [0.7, 0.9, 1.1, 1.3, 1.6, 1.85, 2]
    min_bore: 8
    reach: 35
    depth_max: 2
    nose_radius: 0.2
    f: 0.03
    f_min: 0.01
    f_max: 0.06
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: groove-bore-medium
    name:
      cs: "Vnitřní zapichovací nůž šířky {size}, od Ø14"
      en: "Inner grooving tool {size} wide, from Ø14"
    does: [groove_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, min_bore, reach, depth_max, nose_radius, f, f_min, f_max, vc]
    carbide: true
    sizes: [0.7, 0.9, 1.1, 1.3, 1.6, 1.85, 2]
    min_bore: 14
    reach: 65
    depth_max: 5
    nose_radius: 0.2
    f: 0.03
    f_min: 0.01
    f_max: 0.06
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: groove-bore
    name:
      cs: "Vnitřní zapichovací nůž šířky {size}, od Ø20"
      en: "Inner grooving tool {size} wide, from Ø20"
    does: [groove_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, min_bore, reach, depth_max, nose_radius, f, f_min, f_max, vc]
    carbide: true
    sizes: [1.1, 1.3, 1.6, 1.85, 2.15, 2.65, 3]
    min_bore: 20
    reach: 90
    depth_max: 6
    nose_radius: 0.3
    f: 0.06
    f_min: 0.03
    f_max: 0.12
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: groove-bore-large
    name:
      cs: "Vnitřní zapichovací nůž šířky {size}, od Ø45"
      en: "Inner grooving tool {size} wide, from Ø45"
    does: [groove_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, min_bore, reach, depth_max, nose_radius, f, f_min, f_max, vc]
    carbide: true
    sizes: [1.85, 2.15, 2.65, 3, 4]
    min_bore: 45
    reach: 220
    depth_max: 14
    nose_radius: 0.4
    f: 0.08
    f_min: 0.04
    f_max: 0.15
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: groove-bore-heavy
    name:
      cs: "Vnitřní zapichovací nůž šířky {size}, od Ø90"
      en: "Inner grooving tool {size} wide, from Ø90"
    does: [groove_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, min_bore, reach, depth_max, nose_radius, f, f_min, f_max, vc]
    carbide: true
    sizes: [3, 4, 5]
    min_bore: 90
    reach: 400
    depth_max: 30
    nose_radius: 0.4
    f: 0.1
    f_min: 0.04
    f_max: 0.15
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: ser-2525
    name: "SER 2525 M16, TN 16ER 150M"
    does: [thread]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, vc]
    hand: right
    carbide: true
    sizes: [1.5]
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: sel-2525
    name: "SEL 2525 M16, TN 16EL 150M"
    does: [thread]
    hand: left
    source: "Czech engineering thesis (beading machine)"
    assumed: [vc]
    carbide: true
    sizes: [1.5]
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: groove-bore-micro
    name:
      cs: "Vnitřní zapichovací nůž šířky {size}, od Ø4"
      en: "Inner grooving tool {size} wide, from Ø4"
    does: [groove_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, min_bore, reach, depth_max, nose_radius, f, f_min, f_max, vc]
    carbide: true
    sizes: [0.5, 0.7, 1, 1.5]
    min_bore: 4
    reach: 20
    depth_max: 1
    nose_radius: 0.2
    f: 0.03
    f_min: 0.01
    f_max: 0.06
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: thread-outer
    name:
      cs: "Závitový nůž vnější 60°, P {size}"
      en: "Outer threading tool 60°, P {size}"
    does: [thread]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, vc]
    carbide: true
    size_min: 0.25
    size_max: 8
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: thread-inner
    name:
      cs: "Závitový nůž vnitřní 60°, P {size}"
      en: "Inner threading tool 60°, P {size}"
    does: [thread_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, min_bore, min_bore_per_size, vc]
    carbide: true
    size_min: 0.25
    size_max: 8
    min_bore: 8
    min_bore_per_size: 6
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: thread-pipe
    name:
      cs: "Závitový nůž vnější W 55°, P {size}"
      en: "Outer threading tool W 55°, P {size}"
    does: [thread_pipe]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, vc]
    carbide: true
    size_min: 0.25
    size_max: 8
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: thread-pipe-inner
    name:
      cs: "Závitový nůž vnitřní W 55°, P {size}"
      en: "Inner threading tool W 55°, P {size}"
    does: [thread_pipe_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, min_bore, min_bore_per_size, vc]
    carbide: true
    size_min: 0.25
    size_max: 8
    min_bore: 8
    min_bore_per_size: 6
    vc: {mild: 120, carbon: 100, alloy: 90, tempered: 75, stainless: 70, iron: 90, aluminium: 200, brass: 150, bronze: 90, plastic: 160}

  - id: thread-trapezoidal
    name:
      cs: "Závitový nůž vnější Tr 30°, P {size}"
      en: "Outer threading tool Tr 30°, P {size}"
    does: [thread_trapezoidal]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, vc]
    carbide: true
    size_min: 1.5
    size_max: 16
    vc: {mild: 80, carbon: 70, alloy: 60, tempered: 50, stainless: 45, iron: 60, aluminium: 150, brass: 110, bronze: 65, plastic: 120}

  - id: thread-trapezoidal-inner
    name:
      cs: "Závitový nůž vnitřní Tr 30°, P {size}"
      en: "Inner threading tool Tr 30°, P {size}"
    does: [thread_trapezoidal_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, min_bore, min_bore_per_size, vc]
    carbide: true
    size_min: 1.5
    size_max: 16
    min_bore: 10
    min_bore_per_size: 3.5
    vc: {mild: 70, carbon: 60, alloy: 50, tempered: 40, stainless: 40, iron: 50, aluminium: 120, brass: 90, bronze: 55, plastic: 95}

  - id: worm-tool
    name:
      cs: "Tvarový nůž na šnek m {size}, 20°"
      en: "Worm form tool m {size}, 20°"
    does: [cut_worm]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, vc]
    size_min: 0.5
    size_max: 10
    vc: {mild: 25, carbon: 20, alloy: 18, tempered: 12, stainless: 10, iron: 16, aluminium: 60, brass: 45, bronze: 25, plastic: 50}
