# Figures come from `source`, except the keys under `assumed`. Rates are in the shop's currency an hour.
format: 1
machines:
  - id: bomar
    name: {cs: Pásová pila Bomar Transverse 410.260 DGH, en: Band saw Bomar Transverse 410.260 DGH}
    type_name: {cs: Pásová pila, en: Band saw}
    kinds: [saw]
    source: Czech engineering thesis (beading machine); the largest diameter is read from the type name
    assumed: [rate, setup_min, handling_min, speed_factor, max_width]
    max_diameter: 260
    max_width: 410
    power_kw: 1.5
    max_speed: 120
    speed_factor: 0.5
    rate: 450
    setup_min: 8
    handling_min: 0.4

  - id: hyundai
    name: {cs: CNC soustruh Hyundai Wia L210LMA, en: CNC lathe Hyundai Wia L210LMA}
    type_name: {cs: CNC soustruh, en: CNC lathe}
    kinds: [turn]
    source: Czech engineering thesis (beading machine); its 8" chuck and bar size stand for the chuck and the spindle bore
    assumed: [grip_kn, spindle_bore, driven_max_rpm, driven_power_kw, driven_torque_nm,
              max_diameter, max_mass_kg, power_kw, max_torque_nm, min_rpm, chuck_min_bore, jaw_length, tailstock,
              jaw_stroke, max_drill, max_thread_feed, rate, setup_min, handling_min, step_min, pass_min,
              tool_change_min]
    max_thread_feed: 3000
    max_diameter: 260
    max_length: 600
    travel: 550
    max_mass_kg: 100
    power_kw: 11
    max_torque_nm: 200
    min_rpm: 20
    max_rpm: 4000
    chuck_diameter: 210
    chuck_min_bore: 30
    jaw_length: 35
    jaw_stroke: 7
    grip_kn: 80
    spindle_bore: 65          # an 8" chuck passes no more
    largest_bar: 105
    driven_max_rpm: 4000
    driven_power_kw: 3.7
    driven_torque_nm: 23
    tailstock: true
    max_drill: 50
    rate: 950
    setup_min: 25
    handling_min: 0.5
    step_min: 0.03
    tool_change_min: 0.05
    cnc: true
    pass_min: 0.02

  - id: centre-lathe
    contouring: no
    name: {cs: Hrotový soustruh 500 × 1500, en: Centre lathe 500 × 1500}
    type_name: {cs: Hrotový soustruh, en: Centre lathe}
    kinds: [turn]
    source: a generic machine; every figure is an assumption
    assumed: [max_diameter, max_length, max_mass_kg, power_kw, max_torque_nm, rpm_steps, max_rpm, speed_factor,
              chuck_diameter, chuck_min_bore, jaw_length, spindle_bore, tailstock, steady_diameter, max_drill, rate,
              max_thread_feed, setup_min, handling_min, step_min, pass_min,
              tool_change_min]
    max_thread_feed: 600
    max_diameter: 500
    max_length: 1500
    max_mass_kg: 600
    power_kw: 7.5
    max_torque_nm: 1200
    rpm_steps: [20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000]
    max_rpm: 2000
    speed_factor: 0.7
    chuck_diameter: 315
    chuck_min_bore: 40
    jaw_length: 45
    spindle_bore: 52
    tailstock: true
    steady_diameter: 250
    max_drill: 80
    rate: 700
    setup_min: 18
    handling_min: 0.9
    step_min: 0.35
    tool_change_min: 0.25
    pass_min: 0.15

  - id: skl12
    name: {cs: Svislý soustruh TOSHULIN SKL 12, en: Vertical lathe TOSHULIN SKL 12}
    type_name: {cs: Svislý soustruh, en: Vertical lathe}
    kinds: [turn, drill, mill]
    source: Czech engineering thesis (spindle lock of a vertical lathe)
    assumed: [min_diameter, efficiency, chuck_min_bore, jaw_length, max_drill, rate, setup_min, handling_min, step_min,
              pass_min,
              tool_change_min]
    vertical: true
    min_diameter: 250
    max_diameter: 1700
    max_length: 1000
    max_mass_kg: 2000
    power_kw: 29.6
    efficiency: 0.8
    max_torque_nm: 5168
    max_force_n: 20000
    min_rpm: 2
    max_rpm: 500
    driven_min_rpm: 25
    driven_max_rpm: 3000
    driven_torque_nm: 325
    driven_power_kw: 17
    chuck_diameter: 1250
    chuck_min_bore: 250
    jaw_length: 60
    max_drill: 80
    rate: 1800
    setup_min: 45
    handling_min: 6
    step_min: 0.15
    tool_change_min: 0.25
    cnc: true
    pass_min: 0.08

  - id: tos-f2v
    name: {cs: Konzolová frézka TOS F2V-R, en: Knee mill TOS F2V-R}
    type_name: {cs: Konzolová frézka, en: Knee mill}
    kinds: [mill, drill, slot]
    contouring: false
    source: Czech engineering thesis (beading machine); the slotting head is an assumption
    assumed: [max_diameter, max_length, max_width, max_height, travel, max_torque_nm, max_speed, speed_factor,
              chuck_diameter, jaw_length, spindle_bore, tailstock, max_drill, max_tool_diameter, rate, setup_min,
              handling_min, step_min, pass_min,
              tool_change_min]
    max_diameter: 300
    max_length: 1500
    max_width: 300
    max_height: 350
    travel: 700
    max_mass_kg: 200
    power_kw: 3
    max_torque_nm: 200
    min_rpm: 60
    max_rpm: 4000
    max_speed: 12
    speed_factor: 0.7
    chuck_diameter: 200
    jaw_length: 30
    spindle_bore: 25
    tailstock: true
    max_drill: 32
    max_tool_diameter: 125
    rate: 650
    setup_min: 25
    handling_min: 0.9
    step_min: 0.25
    tool_change_min: 0.35
    pass_min: 0.1

  - id: machining-centre
    name: {cs: Svislé obráběcí centrum 1000 × 600, en: Vertical machining centre 1000 × 600}
    type_name: {cs: Obráběcí centrum, en: Machining centre}
    kinds: [mill, drill]
    source: a generic machine with a rotary axis; every figure is an assumption
    assumed: [max_diameter, max_length, max_width, max_height, travel, max_mass_kg, power_kw, max_torque_nm, min_rpm,
              max_rpm, chuck_diameter, jaw_length, spindle_bore, tailstock, max_drill, max_tool_diameter, rate,
              setup_min, handling_min, step_min, pass_min,
              tool_change_min]
    max_diameter: 600
    max_length: 1500
    max_width: 600
    max_height: 500
    travel: 1000
    max_mass_kg: 800
    power_kw: 15
    max_torque_nm: 190
    min_rpm: 20
    max_rpm: 8000
    chuck_diameter: 250
    jaw_length: 35
    spindle_bore: 50
    tailstock: true
    max_drill: 58
    max_tool_diameter: 160
    rate: 1400
    setup_min: 45
    handling_min: 0.9
    step_min: 0.04
    tool_change_min: 0.08
    cnc: true
    pass_min: 0.03

  - id: drill-press
    name: {cs: Sloupová vrtačka do Ø32, en: Drill press to Ø32}
    type_name: {cs: Sloupová vrtačka, en: Drill press}
    kinds: [drill]
    source: a generic machine with a rotary table; every figure is an assumption
    assumed: [max_diameter, max_length, max_width, max_height, travel, max_mass_kg, power_kw, max_torque_nm, rpm_steps,
              max_rpm, speed_factor, chuck_diameter, jaw_length, spindle_bore, max_drill, rate, setup_min, handling_min,
              step_min, pass_min,
              tool_change_min]
    max_diameter: 500
    max_length: 1500
    max_width: 500
    max_height: 600
    travel: 200
    max_mass_kg: 150
    power_kw: 2.2
    max_torque_nm: 160
    rpm_steps: [63, 90, 125, 180, 250, 355, 500, 710, 1000, 1400, 2000]
    max_rpm: 2000
    speed_factor: 0.65
    chuck_diameter: 250
    jaw_length: 30
    spindle_bore: 40
    max_drill: 32
    rate: 480
    setup_min: 15
    handling_min: 0.6
    step_min: 0.1
    tool_change_min: 0.2
    pass_min: 0.05

  - id: urpe
    name: {cs: Protahovačka URPE MN-200G, en: Broaching machine URPE MN-200G}
    type_name: {cs: Protahovačka, en: Broaching machine}
    kinds: [broach]
    source: Czech engineering thesis (beading machine)
    assumed: [max_diameter, max_length, max_force_n, max_speed, power_kw, rate, setup_min, handling_min, pass_min]
    travel: 530
    max_diameter: 400
    max_length: 200
    max_force_n: 60000
    max_speed: 6
    power_kw: 4
    rate: 600
    setup_min: 15
    handling_min: 0.5
    pass_min: 0.3

  - id: ofa32
    name: {cs: Odvalovací frézka OFA 32 CNC 6, en: Gear hobber OFA 32 CNC 6}
    type_name: {cs: Odvalovací frézka, en: Gear hobber}
    kinds: [hob]
    source: Czech engineering thesis (beading machine); the largest diameter is read from the type name
    assumed: [max_length, max_mass_kg, travel, max_module, max_helix, chuck_diameter, jaw_length, spindle_bore,
              tailstock, steady_diameter, rate, setup_min, handling_min, step_min, pass_min]
    max_diameter: 320
    max_length: 1250
    max_mass_kg: 400
    steady_diameter: 120
    travel: 350
    max_module: 10
    max_helix: 45
    max_tool_diameter: 160
    min_rpm: 71
    max_rpm: 700
    power_kw: 12
    chuck_diameter: 250
    jaw_length: 35
    spindle_bore: 80
    tailstock: true
    rate: 1100
    setup_min: 40
    handling_min: 0.8
    step_min: 0.2
    pass_min: 0.1

  - id: knuth
    name: {cs: Hrotová bruska KNUTH RSM 500 A, en: Cylindrical grinder KNUTH RSM 500 A}
    type_name: {cs: Hrotová bruska, en: Cylindrical grinder}
    kinds: [grind]
    source: Czech engineering thesis (beading machine)
    assumed: [min_rpm, max_rpm, chuck_diameter, jaw_length, tailstock, steady_diameter, rate, setup_min, handling_min,
              step_min, spindle_bore]
    spindle_bore: 20          # a collet in the work head
    min_diameter: 8
    max_diameter: 200
    max_length: 600
    max_mass_kg: 50
    max_speed: 2100
    power_kw: 4
    min_rpm: 25
    max_rpm: 400
    chuck_diameter: 160
    jaw_length: 25
    tailstock: true
    steady_diameter: 100
    rate: 750
    setup_min: 20
    handling_min: 0.6
    step_min: 0.5

  - id: oig150
    name: {cs: Bruska na otvory OIG 150, en: Bore grinder OIG 150}
    type_name: {cs: Bruska na otvory, en: Bore grinder}
    kinds: [grind_bore]
    source: Czech engineering thesis (beading machine)
    assumed: [max_diameter, max_length, max_mass_kg, max_speed, min_rpm, max_rpm, chuck_diameter, jaw_length,
              steady_diameter, rate, setup_min, handling_min, step_min]
    min_bore: 6
    max_bore: 150
    travel: 150
    power_kw: 1.5
    max_diameter: 320
    max_length: 600
    max_mass_kg: 60
    max_speed: 1800
    min_rpm: 40
    max_rpm: 800
    chuck_diameter: 250
    jaw_length: 30
    steady_diameter: 150
    rate: 750
    setup_min: 25
    handling_min: 1.2
    step_min: 0.6

  - id: opal800
    name: {cs: Bruska na ozubení Oerlikon Maag Opal 800, en: Gear grinder Oerlikon Maag Opal 800}
    type_name: {cs: Bruska na ozubení, en: Gear grinder}
    kinds: [grind_teeth]
    source: Czech engineering thesis (beading machine)
    assumed: [max_speed, chuck_diameter, jaw_length, tailstock, steady_diameter, rate, setup_min, handling_min,
              step_min]
    steady_diameter: 60
    max_diameter: 300
    max_length: 300
    max_face: 250
    max_mass_kg: 150
    min_module: 1
    max_module: 16
    max_helix: 45
    max_speed: 2100
    chuck_diameter: 200
    jaw_length: 30
    tailstock: true
    rate: 1500
    setup_min: 50
    handling_min: 1.5
    step_min: 1

  - id: thread-grinder
    name: {cs: Bruska na závity a šneky, en: Thread and worm grinder}
    kinds: [grind_thread]
    source: a generic machine; every figure is an assumption
    assumed: [max_diameter, max_length, max_mass_kg, max_speed, min_rpm, max_rpm, min_bore, chuck_diameter, jaw_length,
              tailstock, steady_diameter, rate, setup_min, handling_min, step_min, pass_min]
    max_diameter: 200
    max_length: 1000
    max_mass_kg: 100
    max_speed: 2100
    min_rpm: 1
    max_rpm: 60
    min_bore: 25
    chuck_diameter: 200
    jaw_length: 30
    tailstock: true
    steady_diameter: 100
    rate: 1300
    setup_min: 50
    handling_min: 1.5
    step_min: 1
    pass_min: 0.1

  - id: surface-grinder
    name: {cs: Rovinná bruska 320 × 1000, en: Surface grinder 320 × 1000}
    type_name: {cs: Rovinná bruska, en: Surface grinder}
    kinds: [grind_flat]
    source: a generic machine with a dividing attachment; every figure is an assumption
    assumed: [max_diameter, max_length, max_width, max_height, max_mass_kg, power_kw, max_speed, chuck_diameter,
              jaw_length, rate, setup_min, handling_min, step_min]
    max_diameter: 320
    max_length: 1000
    max_width: 320
    max_height: 350
    max_mass_kg: 180
    power_kw: 4
    max_speed: 2100
    chuck_diameter: 200
    jaw_length: 30
    rate: 700
    setup_min: 15
    handling_min: 1
    step_min: 0.5

  - id: grinding-shop
    name: {cs: Brusírna, en: Grinding shop}
    kinds: [grind, grind_bore]
    subcontract: true
    oversize: true
    source: a generic subcontractor for work too thin or too large for the shop's grinders; every figure is an assumption
    assumed: [max_diameter, max_length, max_mass_kg, max_speed, power_kw, min_rpm, max_rpm, chuck_diameter, jaw_length,
              tailstock, steady_diameter, rate, minimum_charge, setup_min, handling_min, step_min]
    max_diameter: 630
    max_length: 3000
    max_mass_kg: 2000
    max_speed: 2100
    power_kw: 11
    min_rpm: 8
    max_rpm: 1000
    chuck_diameter: 630
    jaw_length: 40
    tailstock: true
    steady_diameter: 300
    rate: 1400
    minimum_charge: 1000
    setup_min: 40
    handling_min: 2
    step_min: 1

  - id: heat-treatment
    name: {cs: Kalírna, en: Heat treatment shop}
    kinds: [heat_treat]
    subcontract: true
    source: a generic subcontractor; every figure is an assumption
    assumed: [max_diameter, max_length, max_width, max_mass_kg, load_kg, load_pieces, price_per_kg, minimum_charge]
    max_diameter: 1300
    max_length: 1600
    max_width: 1300
    max_mass_kg: 2000
    load_kg: 400
    load_pieces: 200
    price_per_kg: 35
    minimum_charge: 600

  - id: bench
    name: {cs: Zámečnické pracoviště, en: Fitter's bench}
    kinds: [manual]
    source: a generic workplace; every figure is an assumption
    assumed: [rate, setup_min, handling_min]
    rate: 450
    setup_min: 5
    handling_min: 0.2

  - id: inspection
    name: {cs: Technická kontrola (OTK), en: Inspection}
    kinds: [inspect]
    source: a generic workplace; every figure is an assumption
    assumed: [rate, setup_min, handling_min]
    rate: 550
    setup_min: 10
    handling_min: 0.2
