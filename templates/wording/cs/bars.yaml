bar:
  round: "KR {diameter}"
  flat: "PLO {width}×{thickness}"
  designation: "{section}-{length} {standard}"
  bright: KR {size}
  chromed: KR {size} chromovaná
  drawn: KR {size} tažená
  ground: KR {size} broušená
  square_hollow: TR 4HR {height}×{width}×{wall}
  rectangular_hollow: TR OBD {height}×{width}×{wall}
  cold_formed: "{section} za studena"
  angle: L {height}×{width}×{wall}
  channel: "{series} {height}"
  hexagon: 6HR {across}
  square: 4HR {across}
  tube: TR {diameter}×{wall}
  honed: TR {diameter}/{inner} honovaná
  without_standard: "{section}-{length}"
finding:
  blank_longer_than_bars: >-
    přířez {length} mm je delší než všechny tyče: s nevyužitelným koncem {end_loss} mm potřebuje tyč {needed} mm,
    nejdelší má {bar} mm

supply:
  blank:
    casting: odlitek Ø{d} × {l}, přídavek {allowance} mm na plochu
    forging: výkovek Ø{d} × {l}, přídavek {allowance} mm na plochu
