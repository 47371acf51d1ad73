# Arc processes with their consumables. The values are starting points for a pWPS, not a qualified procedure.
# A run's section follows from its deposit and speed; the planner sets the speed, within its range, to fill the joint.
format: 1
weld_processes:
  - id: "135"
    name: {cs: MAG – tavicí se elektrodou v aktivním plynu, en: MAG with solid wire}
    process: "135"
    rank: 20
    source: Panasonic YD-350GL4 manual, p. 52 (short arc on 1.6 and 4 mm sheet, 80/20 gas)
    assumed: [filler, other_fillers, gas_l_min, nozzle, contact_tip, hydrogen, weld_metal_cet, recovery, arc_share, runs,
              filler_price_per_kg, gas_price_per_m3]
    min_thickness: 1.5
    positions: [PA, PB, PC, PD, PE, PF, PH]
    filler: ISO 14341-A-G 42 4 M21 3Si1
    other_fillers:
      - {name: ISO 14341-A-G 46 4 M21 4Si1, weld_metal_cet: 0.25, price_per_kg: 80}
      - {name: ISO 16834-A-G 55 4 M21 Mn3NiCrMo, weld_metal_cet: 0.3, price_per_kg: 190}
      - {name: ISO 16834-A-G 69 4 M21 Mn3Ni1CrMo, weld_metal_cet: 0.32, price_per_kg: 230}
    filler_handling: {cs: "skladovat v suchu, drát bez rzi a mastnoty", en: "store dry; wire free of rust and grease"}
    gas: ISO 14175-M21 (Ar + 18 % CO2)
    gas_l_min: 15
    nozzle: 16
    contact_tip: 15
    wire: true
    hydrogen: 5
    weld_metal_cet: 0.22
    recovery: 0.95
    arc_share: 0.35
    runs:
      - {use: root, diameter: 0.8, current_a: 105, voltage_v: 16.5, speed_cm_min: [25, 60], deposit_kg_h: 1.2,
         transfer: &short {cs: zkratový, en: short arc}}
      - {use: root, from_thickness: 3, diameter: 1, current_a: 120, voltage_v: 17.5, speed_cm_min: [22, 45],
         deposit_kg_h: 1.5, transfer: *short}
      - {use: root, from_thickness: 4, diameter: 1, current_a: 155, voltage_v: 17.5, speed_cm_min: [20, 30],
         deposit_kg_h: 2, transfer: *short}
      - {use: root, from_thickness: 6, diameter: 1.2, current_a: 155, voltage_v: 18, speed_cm_min: [18, 30],
         deposit_kg_h: 2, transfer: *short}
      - {use: root, from_thickness: 10, diameter: 1.2, current_a: 220, voltage_v: 24, speed_cm_min: [22, 36],
         deposit_kg_h: 3.3, flat_only: true, transfer: &globular {cs: přechodový, en: globular}}
      - {use: fill, diameter: 0.8, current_a: 105, voltage_v: 16.5, speed_cm_min: [25, 60], deposit_kg_h: 1.2,
         transfer: *short}
      - {use: fill, from_thickness: 2.5, diameter: 1, current_a: 135, voltage_v: 19.5, speed_cm_min: [25, 60],
         deposit_kg_h: 1.9, transfer: *short}
      - {use: fill, from_thickness: 3, diameter: 1, current_a: 175, voltage_v: 21, speed_cm_min: [18, 45],
         deposit_kg_h: 2.5, transfer: *short}
      - {use: fill, from_thickness: 5, diameter: 1.2, current_a: 220, voltage_v: 24, speed_cm_min: [22, 55],
         deposit_kg_h: 3.3, flat_only: true, transfer: *globular}
      - {use: fill, from_thickness: 6, diameter: 1.2, current_a: 270, voltage_v: 28.5, speed_cm_min: [23, 48],
         deposit_kg_h: 4.6, flat_only: true, transfer: &spray {cs: sprchový, en: spray}}
      - {use: fill, from_thickness: 6, diameter: 1.2, current_a: 175, voltage_v: 20, speed_cm_min: [20, 40],
         deposit_kg_h: 2.4, transfer: *short}
      # Assumed: the same currents on the next thicker wire, for work that has it in the feeder.
      - {use: fill, diameter: 1, current_a: 105, voltage_v: 17, speed_cm_min: [25, 60], deposit_kg_h: 1.3,
         transfer: *short}
      - {use: fill, from_thickness: 2.5, diameter: 1.2, current_a: 135, voltage_v: 18, speed_cm_min: [22, 55],
         deposit_kg_h: 1.7, transfer: *short}
      - {use: root, from_thickness: 4, diameter: 1, current_a: 110, voltage_v: 17, speed_cm_min: [10, 18],
         deposit_kg_h: 1.3, uphill: true, transfer: *short}
      - {use: fill, from_thickness: 4, diameter: 1, current_a: 130, voltage_v: 18.5, speed_cm_min: [7, 20],
         deposit_kg_h: 1.5, uphill: true, transfer: *short}
    filler_price_per_kg: 70
    gas_price_per_m3: 180

  - id: "121"
    name: {cs: pod tavidlem drátovou elektrodou, en: submerged arc with solid wire}
    process: "121"
    rank: 10
    source: en.informatiitehnice.com (4 mm wire, 600 A, 30 V, 55 cm/min)
    assumed: [min_thickness, min_seam, gap, root_face, filler, other_fillers, flux, flux_per_kg, contact_tip, hydrogen,
              weld_metal_cet, recovery, arc_share, runs, filler_price_per_kg, flux_price_per_kg]
    min_thickness: 20
    min_seam: 500
    gap: 0
    root_face: 4
    backing: {cs: tavidlová podložka, en: flux backing}
    filler: ISO 14171-A-S 42 4 FB S2Si
    other_fillers:
      - {name: ISO 14171-A-S 46 4 FB S3Si, weld_metal_cet: 0.25, price_per_kg: 70}
      - {name: ISO 26304-A-S 69 4 FB S3Ni2.5CrMo, weld_metal_cet: 0.34, price_per_kg: 240}
    filler_handling: {cs: "tavidlo přesušit 2 h při 300 °C", en: "redry the flux for 2 h at 300 °C"}
    flux: ISO 14174-S A FB 1 55 AC H5
    flux_per_kg: 1
    contact_tip: 30
    wire: true
    hydrogen: 5
    weld_metal_cet: 0.22
    recovery: 0.99
    arc_share: 0.6
    runs:
      - {use: root, diameter: 4, current_a: 480, voltage_v: 28, speed_cm_min: [45, 60], deposit_kg_h: 5.5}
      - {use: fill, diameter: 4, current_a: 600, voltage_v: 30, speed_cm_min: [40, 70], deposit_kg_h: 7.6}
    filler_price_per_kg: 60
    flux_price_per_kg: 55

  - id: "111"
    name: {cs: ruční obalenou elektrodou, en: manual metal arc}
    process: "111"
    rank: 40
    assumed: [min_thickness, filler, other_fillers, hydrogen, weld_metal_cet, recovery, arc_share, runs, filler_price_per_kg]
    min_thickness: 3
    positions: [PA, PB, PC, PD, PE, PF, PH]
    filler: ISO 2560-A-E 42 4 B 42 H5
    other_fillers:
      - {name: ISO 2560-A-E 46 4 B 42 H5, weld_metal_cet: 0.23, price_per_kg: 130}
      - {name: ISO 18275-A-E 69 4 Mn2NiCrMo B 42 H5, weld_metal_cet: 0.33, price_per_kg: 320}
    filler_handling: {cs: "elektrody přesušit 2 h při 350 °C, držet v termopouzdře",
                      en: "redry the electrodes for 2 h at 350 °C and keep them in a quiver"}
    hydrogen: 5
    weld_metal_cet: 0.21
    recovery: 0.62
    arc_share: 0.25
    runs:
      - {use: root, diameter: 2.5, current_a: 85, voltage_v: 23, speed_cm_min: [8, 15], deposit_kg_h: 0.8}
      - {use: fill, diameter: 2.5, current_a: 95, voltage_v: 24, speed_cm_min: [8, 15], deposit_kg_h: 0.9}
      - {use: fill, from_thickness: 5, diameter: 3.2, current_a: 125, voltage_v: 25, speed_cm_min: [10, 20],
         deposit_kg_h: 1.3}
      - {use: fill, from_thickness: 10, diameter: 4, current_a: 170, voltage_v: 26, speed_cm_min: [12, 25],
         deposit_kg_h: 1.9, flat_only: true}
      - {use: fill, from_thickness: 25, diameter: 5, current_a: 230, voltage_v: 27, speed_cm_min: [15, 28],
         deposit_kg_h: 2.6, flat_only: true}
      - {use: fill, from_thickness: 5, diameter: 3.2, current_a: 110, voltage_v: 23, speed_cm_min: [5, 14],
         deposit_kg_h: 1.1, uphill: true}
    filler_price_per_kg: 110

  - id: "141"
    name: {cs: TIG – wolframovou elektrodou v inertním plynu, en: TIG with solid rod}
    process: "141"
    rank: 30
    assumed: &tig_assumed [max_thickness, filler, other_fillers, gas_l_min, tungsten, nozzle, hydrogen, recovery, arc_share, runs,
                           filler_price_per_kg, gas_price_per_m3]
    max_thickness: 12
    positions: [PA, PB, PC, PD, PE, PF, PH]
    filler: ISO 636-A-W 42 4 3Si1
    other_fillers:
      - {name: ISO 636-A-W 46 4 4Si1, price_per_kg: 170}
      - {name: ISO 16834-A-W 69 4 I1 Mn3Ni1CrMo, weld_metal_cet: 0.32, price_per_kg: 380}
    gas: ISO 14175-I1 (Ar)
    gas_l_min: 10
    tungsten: ISO 6848-WLa 15, Ø2.4
    nozzle: 10
    polarity: DC−
    hydrogen: 3
    recovery: 0.9
    arc_share: 0.3
    runs: &tig_runs
      - {use: root, diameter: 1.6, current_a: 60, voltage_v: 12, speed_cm_min: [7, 14], deposit_kg_h: 0.15}
      - {use: root, from_thickness: 3, diameter: 2.4, current_a: 105, voltage_v: 14, speed_cm_min: [6, 10],
         deposit_kg_h: 0.3}
      - {use: fill, diameter: 1.6, current_a: 70, voltage_v: 13, speed_cm_min: [5, 14], deposit_kg_h: 0.25}
      - {use: fill, from_thickness: 3, diameter: 2.4, current_a: 140, voltage_v: 15.5, speed_cm_min: [8, 14],
         deposit_kg_h: 0.5}
    filler_price_per_kg: 160
    gas_price_per_m3: 220

  - id: 141-austenitic
    name: {cs: TIG – wolframovou elektrodou v inertním plynu, en: TIG with solid rod}
    process: "141"
    steels: austenitic
    rank: 10
    assumed: *tig_assumed
    max_thickness: 5
    positions: [PA, PB, PC, PD, PE, PF, PH]
    filler: ISO 14343-A-W 19 9 L
    other_fillers: [{name: ISO 14343-A-W 19 12 3 L, price_per_kg: 540}]
    gas: ISO 14175-I1 (Ar)
    gas_l_min: 10
    root_gas: ISO 14175-I1 (Ar)
    tungsten: ISO 6848-WLa 15, Ø2.4
    nozzle: 10
    polarity: DC−
    recovery: 0.9
    arc_share: 0.3
    runs: *tig_runs
    filler_price_per_kg: 420
    gas_price_per_m3: 220

  - id: 135-austenitic
    name: {cs: MAG – tavicí se elektrodou v aktivním plynu, en: MAG with solid wire}
    process: "135"
    steels: austenitic
    rank: 20
    assumed: &mag_assumed [min_thickness, filler, other_fillers, gas_l_min, nozzle, contact_tip, recovery, arc_share, runs,
                           filler_price_per_kg, gas_price_per_m3]
    min_thickness: 2
    positions: [PA, PB, PC, PD, PE, PF, PH]
    filler: ISO 14343-A-G 19 9 L Si
    other_fillers: [{name: ISO 14343-A-G 19 12 3 L Si, price_per_kg: 450}]
    gas: ISO 14175-M12 (Ar + 2 % CO2)
    gas_l_min: 15
    root_gas: ISO 14175-I1 (Ar)
    nozzle: 16
    contact_tip: 14
    wire: true
    recovery: 0.95
    arc_share: 0.3
    runs: &stainless_runs
      - {use: root, diameter: 1, current_a: 120, voltage_v: 18, speed_cm_min: [20, 40], deposit_kg_h: 1.7,
         transfer: *short}
      - {use: fill, diameter: 1, current_a: 140, voltage_v: 19, speed_cm_min: [22, 45], deposit_kg_h: 2.1,
         transfer: *short}
      - {use: fill, from_thickness: 5, diameter: 1, current_a: 210, voltage_v: 26, speed_cm_min: [26, 55],
         deposit_kg_h: 3.6, flat_only: true, transfer: *spray}
      - {use: fill, from_thickness: 4, diameter: 1, current_a: 120, voltage_v: 18, speed_cm_min: [11, 22],
         deposit_kg_h: 1.6, uphill: true, transfer: *short}
    filler_price_per_kg: 330
    gas_price_per_m3: 220

  - id: 135-mixed
    name: {cs: MAG – tavicí se elektrodou v aktivním plynu, en: MAG with solid wire}
    process: "135"
    steels: mixed             # ferritic to austenitic: the filler is over-alloyed against dilution
    rank: 20
    assumed: *mag_assumed
    min_thickness: 2
    positions: [PA, PB, PC, PD, PE, PF, PH]
    filler: ISO 14343-A-G 23 12 L Si
    gas: ISO 14175-M12 (Ar + 2 % CO2)
    gas_l_min: 15
    root_gas: ISO 14175-I1 (Ar)
    nozzle: 16
    contact_tip: 14
    wire: true
    recovery: 0.95
    arc_share: 0.3
    runs: *stainless_runs
    filler_price_per_kg: 420
    gas_price_per_m3: 220

  - id: 141-mixed
    name: {cs: TIG – wolframovou elektrodou v inertním plynu, en: TIG with solid rod}
    process: "141"
    steels: mixed
    rank: 30
    assumed: *tig_assumed
    max_thickness: 5
    positions: [PA, PB, PC, PD, PE, PF, PH]
    filler: ISO 14343-A-W 23 12 L
    gas: ISO 14175-I1 (Ar)
    gas_l_min: 10
    root_gas: ISO 14175-I1 (Ar)
    tungsten: ISO 6848-WLa 15, Ø2.4
    nozzle: 10
    polarity: DC−
    recovery: 0.9
    arc_share: 0.3
    runs: *tig_runs
    filler_price_per_kg: 520
    gas_price_per_m3: 220
