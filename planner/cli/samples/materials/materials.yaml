# yaml-language-server: $schema=../schemas/catalog.schema.json
## <materials>
format: 1
materials:

## <material_change>
#   - id: c45
#     price_per_kg: 36
#     diameters: [20, 25, 30, 40, 50, 55, 60, 80, 100]
#     bar_lengths: [3000]

## <entry_off>
#   - id: 90mncrv8
#     enabled: false

## <material_like>
#   - id: my-steel
#     like: c45
#     en: C45 drawn
#     rm: 750
#     price_per_kg: 44

## <material_new>
#   - id: my-bronze
#     en: CuSn6
#     density: 8800
#     rm: 450
#     cutting_class: bronze
#     kienzle: {kc11: 700, mc: 0.27}
#     saw_speed: 55
#     saw_rate: 35
#     price_per_kg: 480
#     assumed: [density, rm, kienzle, saw_speed, saw_rate, price_per_kg]
