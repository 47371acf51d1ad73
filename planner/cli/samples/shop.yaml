# yaml-language-server: $schema=schemas/shop.schema.json
## <settings>
format: 1

## <company>
company:
#   name: Strojírna s.r.o.
#   address: Tovární 1, Brno
#   author: Technologie
#   currency: Kč
## <logo>

## <own_only>
workplaces:
#   own_only: no

## <lists>
stock:
#   diameters: [10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 120, 140, 160, 200]
#   bar_lengths: [3000, 6000]
#   kerf: 1.3
#   end_loss: 50

## <allowances>
allowances:
#   finishing: 0.8

## <rules>
rules:
#   turning_grade: 7
#   turning_ra: 1.6

## <times>
times:
#   shift_factor: 1.15
#   deburr: 0.5
