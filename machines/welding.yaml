# Workplaces for weldments and supplied blanks. Rates are Kč an hour; every rate, price and time here is an assumption.
format: 1
machines:
  # Suppliers. Their size limits stand under `suppliers` in materials/suppliers.yaml.
  # `price_per_kg`, or `price_per_m` of cut by thickness, is the charge for the work, on top of the steel.
  - id: water-jet
    name: {cs: Řezání vodním paprskem, en: Water jet cutting}
    kinds: [supply]
    subcontract: true
    assumed: [price_per_m, minimum_charge]
    price_per_m: [[3, 90], [6, 180], [10, 300], [20, 650], [30, 1050], [50, 2000], [100, 4800], [200, 12000]]
    minimum_charge: 800

  - id: plasma
    name: {cs: Řezání plazmou, en: Plasma cutting}
    kinds: [supply]
    subcontract: true
    assumed: [price_per_m, minimum_charge]
    price_per_m: [[6, 55], [10, 70], [15, 90], [20, 110], [30, 180], [50, 380], [100, 1000], [200, 2500]]
    minimum_charge: 500

  - id: laser
    name: {cs: Řezání laserem, en: Laser cutting}
    kinds: [supply]
    subcontract: true
    assumed: [price_per_m, minimum_charge]
    price_per_m: [[3, 25], [6, 45], [10, 70], [15, 130], [20, 220], [25, 330]]
    minimum_charge: 500

  - id: oxyfuel
    name: {cs: Řezání kyslíkem, en: Oxyfuel cutting}
    kinds: [supply]
    subcontract: true
    assumed: [price_per_m, minimum_charge]
    price_per_m: [[20, 115], [30, 130], [50, 190], [100, 340], [200, 700]]
    minimum_charge: 500

  - id: plate-saw
    name: {cs: Dodavatel přířezů z desek, en: Plate stockist}
    kinds: [supply]
    subcontract: true
    assumed: [price_per_m, minimum_charge]
    price_per_m: [[30, 200], [60, 300], [100, 450], [200, 1000]]
    minimum_charge: 500

  - id: tube-stockist
    name: {cs: Dodavatel přířezů trubek, en: Tube stockist}
    kinds: [supply]
    subcontract: true
    assumed: [price_per_kg, minimum_charge]
    price_per_kg: 20
    minimum_charge: 300

  - id: ring-rolling
    name: {cs: Válcovna kroužků, en: Ring rolling mill}
    kinds: [supply]
    subcontract: true
    assumed: [price_per_kg, minimum_charge]
    price_per_kg: 35
    minimum_charge: 8000

  - id: forge
    name: {cs: Kovárna, en: Forge}
    kinds: [supply]
    subcontract: true
    assumed: [price_per_kg, minimum_charge]
    price_per_kg: 45
    minimum_charge: 5000

  - id: plate-bending
    name: {cs: Zkružovna, en: Plate bending}
    kinds: [supply]
    subcontract: true
    assumed: [price_per_kg, minimum_charge]
    price_per_kg: 30
    minimum_charge: 8000

  # The welding shop. `weld_135` says that a workplace is equipped for process 135; one that names no process takes all.
  # `speed_factor` multiplies the share of the time that the arc burns.
  - id: fitting-bay
    name: {cs: Zámečna – sestavování, en: Fitting bay}
    kinds: [fit]
    assumed: [rate, setup_min, handling_min, max_mass_kg]
    rate: 650
    setup_min: 20
    handling_min: 1
    max_mass_kg: 32000

  - id: welding-bay
    name: {cs: Svařovna – ruční pracoviště, en: Manual welding bay}
    kinds: [weld, weld_111, weld_135, weld_141]
    assumed: [rate, setup_min, handling_min, max_mass_kg]
    rate: 750
    setup_min: 15
    handling_min: 1.5
    max_mass_kg: 32000

  - id: submerged-arc
    name: {cs: Svařovna – automat pod tavidlem s polohovadlem, en: Submerged-arc station with positioner}
    kinds: [weld, weld_121]
    assumed: [rate, setup_min, handling_min, max_diameter, max_length, max_mass_kg]
    rate: 1100
    setup_min: 60
    handling_min: 10
    max_diameter: 5000
    max_length: 8000
    max_mass_kg: 32000

  - id: motoman-ar3120
    name: {cs: Svařovací robot Motoman AR3120, en: Motoman AR3120 welding robot}
    type_name: {cs: Svařovací robot, en: Welding robot}
    kinds: [weld, weld_135]
    source: Czech engineering thesis on a welded press gear (working span near 6000 mm)
    assumed: [rate, setup_min, handling_min, speed_factor, max_mass_kg]
    rate: 1100
    setup_min: 180
    handling_min: 1
    speed_factor: 2
    max_diameter: 6000
    max_length: 6000
    max_mass_kg: 3000

  - id: ndt
    name: {cs: Defektoskopie (NDT), en: Non-destructive testing}
    kinds: [ndt]
    assumed: [rate, setup_min, handling_min]
    rate: 900
    setup_min: 10
    handling_min: 0.5

  # Subcontractors for work too large for the shop. No figure is a real firm's: put in your own partner's.
  - id: large-vertical-lathe
    name: {cs: Velký karusel, en: Large vertical lathe}
    kinds: [turn, drill]
    subcontract: true
    oversize: true
    vertical: true
    assumed: [rate, setup_min, handling_min, step_min, pass_min, max_diameter, max_length, max_mass_kg, power_kw,
              max_torque_nm, max_force_n, min_rpm, max_rpm, driven_min_rpm, driven_max_rpm, driven_power_kw,
              driven_torque_nm, chuck_diameter, chuck_min_bore, jaw_length, max_drill]
    rate: 3200
    setup_min: 120
    handling_min: 30
    step_min: 3
    pass_min: 0.5
    min_diameter: 200
    max_diameter: 6300
    max_length: 3000
    max_mass_kg: 60000
    power_kw: 100
    max_torque_nm: 150000
    max_force_n: 60000
    min_rpm: 0.3
    max_rpm: 60
    driven_min_rpm: 10
    driven_max_rpm: 2000
    driven_power_kw: 30
    driven_torque_nm: 1200
    chuck_diameter: 6300
    chuck_min_bore: 500
    jaw_length: 60
    max_drill: 100

  - id: large-centre-lathe
    name: {cs: Těžký hrotový soustruh, en: Heavy centre lathe}
    kinds: [turn]
    subcontract: true
    oversize: true
    assumed: [rate, setup_min, handling_min, step_min, pass_min, max_diameter, max_length, max_mass_kg, power_kw,
              max_torque_nm, min_rpm, max_rpm, chuck_diameter, chuck_min_bore, jaw_length, spindle_bore, tailstock,
              steady_diameter, max_drill]
    rate: 1900
    setup_min: 60
    handling_min: 12
    step_min: 1.5
    pass_min: 0.3
    max_diameter: 1250
    max_length: 8000
    max_mass_kg: 12000
    power_kw: 45
    max_torque_nm: 12000
    min_rpm: 2
    max_rpm: 630
    chuck_diameter: 1000
    chuck_min_bore: 150
    jaw_length: 60
    spindle_bore: 120
    tailstock: true
    steady_diameter: 600
    max_drill: 100

  - id: large-grinder
    name: {cs: Velká hrotová bruska, en: Large cylindrical grinder}
    kinds: [grind]
    subcontract: true
    oversize: true
    assumed: [rate, setup_min, handling_min, step_min, max_diameter, max_length, max_mass_kg, power_kw, max_speed,
              min_rpm, max_rpm, chuck_diameter, jaw_length, tailstock, steady_diameter]
    rate: 1800
    setup_min: 60
    handling_min: 10
    step_min: 2
    max_diameter: 800
    max_length: 5000
    max_mass_kg: 4000
    power_kw: 18
    max_speed: 2100
    min_rpm: 5
    max_rpm: 250
    chuck_diameter: 500
    jaw_length: 45
    tailstock: true
    steady_diameter: 350

  - id: large-slotter
    name: {cs: Velká svislá obrážečka, en: Large slotting machine}
    kinds: [slot]
    subcontract: true
    oversize: true
    assumed: [rate, setup_min, handling_min, step_min, max_diameter, max_length, max_mass_kg, travel, power_kw,
              max_speed, chuck_diameter]
    rate: 1400
    setup_min: 45
    handling_min: 10
    step_min: 2
    max_diameter: 5000
    max_length: 1250
    max_mass_kg: 30000
    travel: 1000
    power_kw: 15
    max_speed: 15
    chuck_diameter: 1000

  - id: large-boring-mill
    name: {cs: Horizontální vyvrtávačka, en: Horizontal boring mill}
    kinds: [mill, drill]
    subcontract: true
    oversize: true
    assumed: [rate, setup_min, handling_min, step_min, pass_min, max_diameter, max_length, max_width, max_mass_kg,
              power_kw, max_torque_nm, min_rpm, max_rpm, max_drill]
    max_width: 6300
    rate: 2400
    setup_min: 90
    handling_min: 20
    step_min: 2
    pass_min: 0.3
    max_diameter: 6300
    max_length: 6300
    max_mass_kg: 60000
    power_kw: 37
    max_torque_nm: 2500
    min_rpm: 10
    max_rpm: 3000
    max_drill: 100

  - id: radial-drill
    name: {cs: Radiální vrtačka, en: Radial drill}
    kinds: [drill]
    oversize: true
    assumed: [rate, setup_min, handling_min, step_min, max_diameter, max_length, max_width, max_height, max_mass_kg,
              power_kw, max_torque_nm, min_rpm, max_rpm, max_drill]
    rate: 650
    setup_min: 20
    handling_min: 4
    step_min: 1
    max_diameter: 2500
    max_length: 6500
    max_width: 2500
    max_height: 1250
    max_mass_kg: 5000
    power_kw: 4
    max_torque_nm: 500
    min_rpm: 30
    max_rpm: 2000
    max_drill: 50

  - id: large-hobber
    name: {cs: Velká odvalovací frézka, en: Large gear hobber}
    kinds: [hob]
    subcontract: true
    oversize: true
    assumed: [rate, setup_min, handling_min, step_min, pass_min, max_diameter, max_length, max_mass_kg, power_kw,
              min_rpm, max_rpm, min_module, max_module, max_helix, max_face, max_tool_diameter]
    rate: 3800
    setup_min: 240
    handling_min: 60
    step_min: 10
    pass_min: 5
    max_diameter: 6300
    max_length: 2000
    max_mass_kg: 60000
    power_kw: 55
    min_rpm: 5
    max_rpm: 400
    min_module: 2
    max_module: 40
    max_helix: 45
    max_face: 1500
    max_tool_diameter: 500

  - id: large-furnace
    name: {cs: Vozová žíhací pec, en: Car-bottom furnace}
    kinds: [heat_treat]
    subcontract: true
    oversize: true
    assumed: [price_per_kg, minimum_charge, max_diameter, max_length, max_width, max_mass_kg, load_kg]
    max_width: 5000
    price_per_kg: 6
    minimum_charge: 15000
    max_diameter: 5000
    max_length: 10000
    max_mass_kg: 60000
    load_kg: 60000
