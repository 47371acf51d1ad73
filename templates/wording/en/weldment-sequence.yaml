weld:
  hold: hold at {low}–{high} °C for {minutes} min and cool under a cover
  section:
    jig: 'Mark out {count} holes on the first piece only ({places}); check it, and drill the rest to stops or through a jig'
  step:
    hot_to_furnace: Put the work into the furnace before it cools below {t} °C. Only if it must wait or travel, first {otherwise}
    clear_zinc: On {items}, take off any masking and clear the zinc from bores, fits and threads with a reamer, a scraper,
      a tap or a die; try the gauge or the pin, and protect the bare metal
    flatten: Check {items} for dishing with a straight edge, and press it flat
wps:
  or_furnace: neither is needed if the work goes into the furnace before it cools below the preheat
finding:
  weld_gets_covered: the part that is set for weld {later} may cover weld {id} or bar the way to it; finish {id} first
