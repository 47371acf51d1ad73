bar:
  round: "KR {diameter}"
  flat: "PLO {width}×{thickness}"
  designation: "{section}-{length} {standard}"
  bright: KR {size}
  chromed: KR {size} chromed
  drawn: KR {size} drawn
  ground: KR {size} ground
  square_hollow: TR 4HR {height}×{width}×{wall}
  rectangular_hollow: TR OBD {height}×{width}×{wall}
  cold_formed: "{section} cold formed"
  angle: L {height}×{width}×{wall}
  channel: "{series} {height}"
  hexagon: 6HR {across}
  square: 4HR {across}
  tube: TR {diameter}×{wall}
  honed: TR {diameter}/{inner} honed
  without_standard: "{section}-{length}"
finding:
  blank_longer_than_bars: >-
    the blank of {length} mm is longer than every bar: with the end loss of {end_loss} mm it needs a bar of {needed} mm,
    and the longest is {bar} mm

supply:
  blank:
    casting: casting Ø{d} × {l}, {allowance} mm stock a side
    forging: forging Ø{d} × {l}, {allowance} mm stock a side
