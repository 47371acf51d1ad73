# Machines that only blocks and plates need. Figures come from `source`, except the keys under `assumed`.
format: 1
machines:
  - id: jig-grinder
    name: {cs: Souřadnicová bruska 600 × 400, en: Jig grinder 600 × 400}
    type_name: {cs: Souřadnicová bruska, en: Jig grinder}
    kinds: [grind_jig]
    source: a generic machine; every figure is an assumption
    assumed: [max_length, max_width, max_height, max_mass_kg, travel, min_bore, max_bore, power_kw, max_speed, min_rpm,
              max_rpm, rate, setup_min, handling_min, step_min]
    max_length: 600
    max_width: 400
    max_height: 350
    max_mass_kg: 200
    travel: 140
    min_bore: 5
    max_bore: 250
    power_kw: 1
    max_speed: 1800
    min_rpm: 5
    max_rpm: 300
    rate: 1200
    setup_min: 30
    handling_min: 3
    step_min: 2
