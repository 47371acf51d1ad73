# yaml-language-server: $schema=../schemas/catalog.schema.json
## <machines>
format: 1
machines:

## <machine_change>
#   - id: bomar
#     rate: 520

## <machine_off>
#   - id: hyundai
#     enabled: false

## <machine_new>
#   - id: my-lathe
#     name: {cs: Soustruh 400 × 1000, en: Lathe 400 × 1000}
#     kinds: [turn]
#     max_diameter: 400
#     max_length: 1000
#     power_kw: 7.5
#     min_rpm: 30
#     max_rpm: 2500
#     chuck_diameter: 250
#     chuck_min_bore: 35
#     spindle_bore: 52
#     tailstock: true
#     steady_diameter: 110
#     rate: 600
#     setup_min: 15
#     handling_min: 0.7
#     step_min: 0.2
#     pass_min: 0.05

## <machine_like>
#   - id: second-mill
#     like: tos-f2v
#     name: {cs: Frézka 2, en: Milling machine 2}
#     power_kw: 5.5
