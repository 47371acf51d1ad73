# Tools for blocks and plates. A milling cutter's feed is for one tooth.
# The first tool that fits a step is taken. Figures come from `source`, except the keys under `assumed`.
format: 1
tools:
  - id: coromill-345
    name: {cs: "Čelní fréza CoroMill 345 Ø40", en: "Face mill CoroMill 345 Ø40"}
    does: [mill_face]
    source: "Czech engineering thesis: the size, 4 teeth, κ 45°, ap 6 and 175 m/min in carbon steel"
    assumed: [f, f_min, f_max, ap, vc]
    carbide: true
    sizes: [40]
    teeth: 4
    kappa: 45
    f: 0.2
    f_min: 0.08
    f_max: 0.3
    ap: 3
    ap_max: 6
    vc: {mild: 200, carbon: 175, alloy: 160, tempered: 130, stainless: 120, iron: 160, aluminium: 500, brass: 300, bronze: 180, plastic: 400}

  - id: face-mill-63
    name: {cs: "Čelní fréza 45° Ø63", en: "Face mill 45° Ø63"}
    does: [mill_face]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, teeth, kappa, f, f_min, f_max, ap, ap_max, vc]
    carbide: true
    sizes: [63]
    teeth: 5
    kappa: 45
    f: 0.2
    f_min: 0.08
    f_max: 0.3
    ap: 3
    ap_max: 6
    vc: {mild: 200, carbon: 175, alloy: 160, tempered: 130, stainless: 120, iron: 160, aluminium: 500, brass: 300, bronze: 180, plastic: 400}

  - id: face-mill-100
    name: {cs: "Čelní fréza 45° Ø100", en: "Face mill 45° Ø100"}
    does: [mill_face]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, teeth, kappa, f, f_min, f_max, ap, ap_max, vc]
    carbide: true
    sizes: [100]
    teeth: 7
    kappa: 45
    f: 0.2
    f_min: 0.08
    f_max: 0.3
    ap: 3
    ap_max: 6
    vc: {mild: 200, carbon: 175, alloy: 160, tempered: 130, stainless: 120, iron: 160, aluminium: 500, brass: 300, bronze: 180, plastic: 400}

  - id: end-mill-long
    name: {cs: "Stopková fréza dlouhá Ø{size}, karbid", en: "Long carbide end mill Ø{size}"}
    does: [mill_slot]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, teeth, f_per_size, f_min, f_max, ap_per_size, reach_per_size, vc]
    carbide: true
    sizes: [2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32]
    teeth: 4
    f_per_size: 0.003
    f_min: 0.003
    f_max: 0.09
    ap_per_size: 0.2
    reach_per_size: 7
    vc: {mild: 150, carbon: 140, alloy: 110, tempered: 90, stainless: 50, iron: 105, aluminium: 280, brass: 175, bronze: 105, plastic: 225}

  - id: end-mill-small
    like: end-mill-long
    name: {cs: "Stopková mikrofréza Ø{size}, karbid", en: "Small carbide end mill Ø{size}"}
    sizes: [1, 1.5, 2.5]

  - id: end-mill-extra-long
    like: end-mill-long
    name: {cs: "Stopková fréza s prodlouženým krčkem Ø{size}, karbid", en: "Long-neck carbide end mill Ø{size}"}
    sizes: [2, 3, 4, 5, 6, 8, 10, 12, 16, 20]
    f_per_size: 0.002
    ap_per_size: 0.08
    reach_per_size: 10

  - id: radius-mill
    name: {cs: "Stopková fréza s rádiusem R{size}, karbid", en: "Carbide end mill with corner radius R{size}"}
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, diameter, teeth, f, f_min, f_max, ap_max, vc]
    does: [mill_radius]
    carbide: true
    size_min: 0.2
    size_max: 25
    diameter: 12
    teeth: 4
    f: 0.04
    f_min: 0.01
    f_max: 0.1
    ap_max: 4
    vc: {mild: 150, carbon: 140, alloy: 110, tempered: 90, stainless: 50, iron: 105, aluminium: 280, brass: 175, bronze: 110, plastic: 220}

  - id: vee-mill
    name: {cs: "Úhlová stopková fréza {size}°, Ø32", en: "V end mill {size}°, Ø32"}
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, diameter, teeth, kappa, f, f_min, f_max, ap_max, vc]
    does: [mill_vee]
    carbide: true
    sizes: [60, 90, 120]
    diameter: 32
    teeth: 3
    kappa: 45
    f: 0.08
    f_min: 0.02
    f_max: 0.15
    ap_max: 8
    vc: {mild: 150, carbon: 140, alloy: 110, tempered: 90, stainless: 50, iron: 105, aluminium: 280, brass: 175, bronze: 110, plastic: 220}

  - id: vee-mill-special
    name: {cs: "Úhlová stopková fréza nabroušená na {size}°, Ø32", en: "V end mill ground to {size}°, Ø32"}
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, diameter, teeth, kappa, f, f_min, f_max, ap_max, vc]
    does: [mill_vee]
    size_min: 10
    size_max: 170
    diameter: 32
    teeth: 6
    kappa: 45
    f: 0.04
    f_min: 0.01
    f_max: 0.08
    ap_max: 8
    vc: {mild: 30, carbon: 25, alloy: 20, tempered: 16, stainless: 14, iron: 20, aluminium: 100, brass: 60, bronze: 35, plastic: 80}

  - id: slitting-saw-80
    name: {cs: "Pilový kotouč HSS Ø80×{size}", en: "HSS slitting saw Ø80×{size}"}
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, diameter, depth_max, teeth, f, f_min, f_max, ap, vc]
    does: [saw_slit]
    sizes: [0.5, 0.8, 1, 1.2, 1.5, 1.6, 2, 2.5, 3, 4, 5, 6]
    diameter: 80
    depth_max: 22
    teeth: 40
    f: 0.02
    f_min: 0.004
    f_max: 0.04
    ap: 20
    vc: {mild: 30, carbon: 25, alloy: 20, tempered: 16, stainless: 14, iron: 20, aluminium: 100, brass: 60, bronze: 35, plastic: 80}

  - id: slitting-saw-125
    like: slitting-saw-80
    name: {cs: "Pilový kotouč HSS Ø125×{size}", en: "HSS slitting saw Ø125×{size}"}
    sizes: [1, 1.2, 1.5, 1.6, 2, 2.5, 3, 4, 5, 6]
    diameter: 125
    depth_max: 44
    teeth: 48

  - id: slitting-saw-160
    like: slitting-saw-80
    name: {cs: "Pilový kotouč HSS Ø160×{size}", en: "HSS slitting saw Ø160×{size}"}
    sizes: [1.2, 1.5, 1.6, 2, 2.5, 3, 4, 5, 6]
    diameter: 160
    depth_max: 58
    teeth: 64

  - id: slitting-saw-250
    like: slitting-saw-80
    name: {cs: "Pilový kotouč HSS Ø250×{size}", en: "HSS slitting saw Ø250×{size}"}
    sizes: [2, 2.5, 3, 4, 5, 6]
    diameter: 250
    depth_max: 100
    teeth: 80

  - id: thread-mill
    name: {cs: "Závitová fréza s destičkou Ø{size}", en: "Thread mill with an insert Ø{size}"}
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, teeth, f, f_min, f_max, reach_per_size, vc]
    does: [mill_thread]
    carbide: true
    sizes: [16, 20, 25, 32]
    teeth: 3
    f: 0.08
    f_min: 0.02
    f_max: 0.15
    reach_per_size: 6
    vc: {mild: 150, carbon: 140, alloy: 110, tempered: 90, stainless: 50, iron: 105, aluminium: 280, brass: 175, bronze: 110, plastic: 220}

  - id: boring-head
    name: {cs: "Vyvrtávací hlava, nastavit na Ø{size}", en: "Boring head, set to Ø{size}"}
    does: [fine_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, reach, reach_per_size, nose_radius, f, f_min, f_max, ap_max, vc]
    carbide: true
    size_min: 3
    size_max: 400
    reach: 250
    reach_per_size: 5
    nose_radius: 0.4
    f: 0.12
    f_min: 0.03
    f_max: 0.2
    ap_max: 0.5
    vc: {mild: 170, carbon: 150, alloy: 130, tempered: 110, stainless: 100, iron: 130, aluminium: 300, brass: 200, bronze: 120, plastic: 240}

  - id: roughing-head
    name: {cs: "Hrubovací vyvrtávací hlava, nastavit na Ø{size}", en: "Rough boring head, set to Ø{size}"}
    does: [fine_bore]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, reach, reach_per_size, nose_radius, f, f_min, f_max, ap_max, vc]
    cut: rough
    carbide: true
    size_min: 20
    size_max: 400
    reach: 250
    reach_per_size: 5
    nose_radius: 0.8
    f: 0.2
    f_min: 0.1
    f_max: 0.3
    ap_max: 2.5
    vc: {mild: 130, carbon: 115, alloy: 100, tempered: 85, stainless: 80, iron: 100, aluminium: 250, brass: 160, bronze: 100, plastic: 200}

  - id: spot-drill
    name: {cs: "Navrtávák 90° Ø10", en: "Spot drill 90° Ø10"}
    does: [spot]
    source: "a generic tool; every figure is an assumption"
    assumed: [diameter, kappa, f, f_min, f_max, vc]
    diameter: 10
    kappa: 45
    f: 0.08
    f_min: 0.03
    f_max: 0.15
    vc: {mild: 26, carbon: 21, alloy: 15, tempered: 12, stainless: 10, iron: 18, aluminium: 70, brass: 50, bronze: 30, plastic: 55}

  - id: drill-extra-long
    name: {cs: "Vrták HSS extra dlouhý Ø{size}", en: "Extra-long HSS drill Ø{size}"}
    does: [drill_holes]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, size_step, reach, reach_per_size, kappa, f_per_size, f_min, f_max, vc]
    size_min: 3
    size_max: 20
    size_step: 0.1
    reach: 500
    reach_per_size: 40
    kappa: 65
    f_per_size: 0.008
    f_min: 0.01
    f_max: 0.2
    vc: {mild: 16, carbon: 13, alloy: 10, tempered: 8, stainless: 6, iron: 12, aluminium: 45, brass: 32, bronze: 19, plastic: 35}

  - id: drill-flat-long
    name: {cs: "Vrták s plochým čelem dlouhý Ø{size}", en: "Long flat-bottom drill Ø{size}"}
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, size_step, reach_per_size, f_per_size, f_min, f_max, vc]
    does: [drill_holes]
    size_min: 1
    size_max: 32
    size_step: 0.05
    reach_per_size: 15
    f_per_size: 0.006
    f_min: 0.01
    f_max: 0.15
    vc: {mild: 20, carbon: 16, alloy: 12, tempered: 10, stainless: 8, iron: 14, aluminium: 55, brass: 40, bronze: 24, plastic: 45}

  - id: counterbore
    name: {cs: "Válcový záhlubník s vodicím čepem Ø{size}", en: "Piloted counterbore Ø{size}"}
    does: [counterbore]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, reach_per_size, f_per_size, f_min, f_max, vc]
    sizes: [6, 6.5, 8, 10, 11, 15, 18, 20, 24, 26, 30, 33, 40]
    reach_per_size: 4
    f_per_size: 0.009
    f_min: 0.03
    f_max: 0.3
    vc: {mild: 18, carbon: 15, alloy: 12, tempered: 9, stainless: 7, iron: 14, aluminium: 50, brass: 35, bronze: 21, plastic: 40}

  - id: countersink-90
    name: {cs: "Kuželový záhlubník 90° Ø{size}", en: "Countersink 90° Ø{size}"}
    does: [countersink]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, kappa, f_per_size, f_min, f_max, vc]
    sizes: [10.4, 20.5, 31, 40]
    kappa: 45
    f_per_size: 0.006
    f_min: 0.03
    f_max: 0.2
    vc: {mild: 18, carbon: 15, alloy: 12, tempered: 9, stainless: 7, iron: 14, aluminium: 50, brass: 35, bronze: 21, plastic: 40}

  - id: countersink-60-deg
    like: countersink-90
    name: {cs: "Kuželový záhlubník 60° Ø{size}", en: "Countersink 60° Ø{size}"}
    kappa: 30

  - id: countersink-82
    like: countersink-90
    name: {cs: "Kuželový záhlubník 82° Ø{size}", en: "Countersink 82° Ø{size}"}
    kappa: 41

  - id: countersink-100
    like: countersink-90
    name: {cs: "Kuželový záhlubník 100° Ø{size}", en: "Countersink 100° Ø{size}"}
    kappa: 50

  - id: countersink-120
    like: countersink-90
    name: {cs: "Kuželový záhlubník 120° Ø{size}", en: "Countersink 120° Ø{size}"}
    kappa: 60

  - id: chamfer-mill
    name: {cs: "Fréza na srážení hran 45° Ø16, karbid", en: "Carbide chamfer mill 45° Ø16"}
    does: [mill_chamfer]
    source: "a generic tool; every figure is an assumption"
    assumed: [diameter, teeth, kappa, f, f_min, f_max, ap_max, vc]
    carbide: true
    diameter: 16
    teeth: 4
    kappa: 45
    f: 0.05
    f_min: 0.02
    f_max: 0.1
    ap_max: 3
    vc: {mild: 150, carbon: 140, alloy: 110, tempered: 90, stainless: 50, iron: 105, aluminium: 280, brass: 175, bronze: 105, plastic: 225}

  - id: wheel-flat-narrow
    name: {cs: "Brusný kotouč 250×6×76", en: "Grinding wheel 250×6×76"}
    does: [grind_flat]
    source: "a generic tool; every figure is an assumption"
    assumed: [diameter, width, ap, ap_max, vc]
    diameter: 250
    width: 6
    ap: 0.01
    ap_max: 0.03
    vc: {mild: 15, carbon: 15, alloy: 15, tempered: 15, stainless: 15, iron: 15, aluminium: 15, brass: 15, bronze: 15}

  - id: wheel-flat-thin
    name: {cs: "Brusný kotouč 150×3×32", en: "Grinding wheel 150×3×32"}
    does: [grind_flat]
    source: "a generic tool; every figure is an assumption"
    assumed: [diameter, width, ap, ap_max, vc]
    diameter: 150
    width: 3
    ap: 0.005
    ap_max: 0.02
    vc: {mild: 12, carbon: 12, alloy: 12, tempered: 12, stainless: 12, iron: 12, aluminium: 12, brass: 12, bronze: 12}

  - id: angle-head
    name: {cs: "Úhlová hlava s trnem pro kotouč", en: "Angle head with a saw arbor"}
    does: [angle_head]
    source: "a generic tool"

  - id: hand-beveller
    name: {cs: "Ruční srážečka hran", en: "Hand beveller"}
    source: "a generic tool"
    does: [bevel_by_hand]

  - id: outline-template
    name: {cs: "Šablona obrysu, rádiusové měrky", en: "Outline template and radius gauges"}
    source: "a generic gauge"
    does: [outline]
    gauge: true

  - id: vee-roll
    name: {cs: "Úhloměr, měřicí váleček a úchylkoměr", en: "Protractor, measuring roll and dial indicator"}
    source: "a generic gauge"
    does: [vee]
    gauge: true

  - id: height-gauge
    name: {cs: "Výškoměr s úchylkoměrem, příměrná deska", en: "Height gauge with an indicator, surface plate"}
    does: [position]
    source: "a generic gauge; its figures are assumptions"
    assumed: [resolution]
    gauge: true
    resolution: 0.002
