# yaml-language-server: $schema=../schemas/catalog.schema.json
## <tools>
format: 1
tools:

## <tool_change>
#   - id: pclnr-2020
#     vc: {carbon: 160}

## <entry_off>
#   - id: pclnr-3232
#     enabled: false

## <tool_new>
#   - id: my-roughing-tool
#     name: PWLNR 2525 M08, WNMG 080408
#     does: [turn, face]
#     cut: rough
#     carbide: true
#     holder: PWLNR 2525 M08
#     insert: WNMG 080408
#     kappa: 95
#     nose_radius: 0.8
#     f: 0.3
#     f_min: 0.15
#     f_max: 0.5
#     ap_min: 0.8
#     ap_max: 4
#     vc: {mild: 200, carbon: 170, alloy: 150}
