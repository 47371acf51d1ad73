# Saw bands, milling cutters, broaches and hobs. A milling cutter's feed is for one tooth.
# The first tool that fits a step is taken. Figures come from `source`, except the keys under `assumed`.
format: 1
tools:
  - id: saw-band
    name:
      cs: "Pilový pás M42, 5/8 zubů na palec"
      en: "Saw band M42, 5/8 teeth an inch"
    does: [saw]
    source: "Czech engineering thesis (beading machine)"

  - id: saw-band-fine
    name:
      cs: "Pilový pás M42, 10/14 zubů na palec"
      en: "Saw band M42, 10/14 teeth an inch"
    does: [saw]
    source: "a generic tool; every figure is an assumption"
    assumed: [depth_max]
    depth_max: 3            # the thickest wall that it is taken for

  - id: slot-mill
    name:
      cs: "Drážkovací fréza Ø{size} ČSN 22 2192"
      en: "Slot mill Ø{size} ČSN 22 2192"
    does: [mill_keyway]
    source: "Czech engineering thesis (beading machine) for Ø8, 10 and 12"
    assumed: [sizes, teeth, f_per_size, f_min, f_max, ap_per_size, reach_per_size, vc]
    sizes: [2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50]
    teeth: 2
    f_per_size: 0.004
    f_min: 0.004
    f_max: 0.12
    ap_per_size: 0.3
    reach_per_size: 4
    vc: {mild: 30, carbon: 25, alloy: 22, tempered: 16, stainless: 14, iron: 20, aluminium: 100, brass: 60, bronze: 35, plastic: 80}

  - id: end-mill
    name:
      cs: "Stopková fréza Ø{size}, karbid"
      en: "Carbide end mill Ø{size}"
    does: [mill_flats, mill_slot]
    source: "speeds after the Iscar end mill catalogue 2022, lower ends"
    assumed: [sizes, teeth, f_per_size, f_min, f_max, ap_per_size, reach_per_size, vc]
    carbide: true
    sizes: [2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32]
    teeth: 4
    f_per_size: 0.004
    f_min: 0.004
    f_max: 0.12
    ap_per_size: 0.4
    reach_per_size: 4
    vc: {mild: 210, carbon: 200, alloy: 160, tempered: 130, stainless: 70, iron: 150, aluminium: 400, brass: 250, bronze: 150, plastic: 320}

  - id: t-slot-cutter
    name:
      cs: "Fréza na T-drážky {size}"
      en: "T-slot cutter {size}"
    does: [mill_t_slots]
    source: "a generic tool; every figure is an assumption"
    assumed: [sizes, teeth, f_per_size, f_min, f_max, vc]
    sizes: [6, 8, 10, 12, 14, 18, 22, 28]
    teeth: 6
    f_per_size: 0.003
    f_min: 0.01
    f_max: 0.08
    vc: {mild: 30, carbon: 25, alloy: 22, tempered: 16, stainless: 14, iron: 20, aluminium: 100, brass: 60, bronze: 35, plastic: 80}

  - id: angle-cutter
    name:
      cs: "Úhlová fréza oboustranná 60°, Ø63"
      en: "Double-angle cutter 60°, Ø63"
    does: [mill_hirth]
    source: "a generic tool; every figure is an assumption"
    assumed: [diameter, teeth, f, f_min, f_max, ap_max, vc]
    diameter: 63
    teeth: 18
    f: 0.05
    f_min: 0.01
    f_max: 0.06
    ap_max: 4
    vc: {mild: 30, carbon: 25, alloy: 22, tempered: 16, stainless: 14, iron: 20, aluminium: 100, brass: 60, bronze: 35, plastic: 80}

  - id: broach
    name:
      cs: "Protahovací trn HSS na drážku {size}"
      en: "HSS keyway broach {size}"
    does: [broach]
    source: "Czech engineering thesis (beading machine) for width 12; `f` is the rise of a tooth"
    assumed: [sizes, f, f_min, f_max, reach_per_size, vc]
    sizes: [3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25]
    f: 0.06
    f_min: 0.03
    f_max: 0.12
    reach_per_size: 10
    vc: {mild: 5, carbon: 4, alloy: 4, tempered: 3, stainless: 2, iron: 4, aluminium: 6, brass: 6, bronze: 4, plastic: 5}

  - id: slotting-tool
    name:
      cs: "Obrážecí nůž šířky {size}"
      en: "Slotting tool {size} wide"
    does: [slot_keyway]
    source: "a generic tool; every figure is an assumption"
    assumed: [size_min, size_max, f, f_min, f_max, reach, reach_per_size, vc]
    size_min: 2
    size_max: 50
    f: 0.05
    f_min: 0.02
    f_max: 0.12
    reach: 200
    reach_per_size: 15
    vc: {mild: 10, carbon: 8, alloy: 7, tempered: 5, stainless: 4, iron: 8, aluminium: 12, brass: 12, bronze: 7, plastic: 10}

  - id: hob
    name:
      cs: "Odvalovací fréza m {size}, 20°"
      en: "Hob m {size}, 20°"
    does: [hob]
    source: "Czech engineering thesis (beading machine) for module 2; `f` is for one turn of the work; Ø = diameter + width · module"
    assumed: [life_min, edge_price, size_min, size_max, diameter, width, teeth, f, f_min, f_max, ap_max, vc]
    size_min: 0.3
    size_max: 12
    diameter: 50
    width: 10
    teeth: 12
    f: 2
    f_min: 0.5
    f_max: 3
    ap_max: 8
    life_min: 400             # it is shifted along between regrinds
    edge_price: 1500
    vc: {mild: 40, carbon: 35, alloy: 32, tempered: 24, stainless: 20, iron: 28, aluminium: 100, brass: 70, bronze: 40, plastic: 80}
