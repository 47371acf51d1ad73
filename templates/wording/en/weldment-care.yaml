weld:
  over_both_ends: '{text}; {length} over both end faces'
  steady_at: its middle {at} mm from the free end
  cope: Cope the end of {port} to the Ø{d} of {wall}, and try it in place
  bevels_outward: the bevels face outward, away from each other, where the torch reaches them
  one_station: the cheapest station for all the welds of this process, so that the work stays in one jig
  ceramic_strip: ceramic backing strip, taken off after welding
  balance_1: 'Balance in one plane by welding weights to an end disc{key}: {grade}; keep the earth clamp beside them'
  balance_2: 'Balance in two planes by welding weights to the end discs{key}: {grade}; keep the earth clamp beside them'
  plug_vents: Now that all heating is over, close the vent holes in {items} with a sealed plug
  deeper_by_stock: The groove is {stock} mm deeper than drawn, so that {depth} mm of weld remains after machining.
  bevel_from_left: at Ø{d}, from the left of its sketch
  bevel_from_right: at Ø{d}, from the right of its sketch
  warmed: The preheat of {t} °C lengthens t8/5 from {now:1} s to {then:1} s, so that the steel does not harden.
  comes_out_larger: These values lay {laid:0} mm² where the drawing needs {needed:0} mm², so the fillet comes out about a{a:1}.
  by_the_rule: By the rule
  prescribed: Prescribed
  prescribed_warmed: '{t} °C, for the cooling time. {why}'
  prescribed_stated: '{t} °C, as the part file states'
  prescribed_capped: '{t} °C, since more would soften the steel'
  cools_too_fast: the run would cool too fast
  hot_until: Keep at {t} °C or more, and fit and weld {id} in the same heat; if the work must wait, let it cool slowly
    under cover
  faces_of: '{faces} of {item}'
  rough_bore: Rough bore Ø{d} over {l}
  marked_out: '{text}, marked out and centre-punched'
  by_template: '{text}, through a centred drilling template'
  state_preheat: state a preheat of {t} °C
  larger_run: draw a larger weld and preheat it
  true_to_turned: dial in by the finished surface {size}
  true_to_outside: dial in by the outside {size}
  on_a_bar: line up the holes Ø{d} that share a pin on a close-fitting bar, and leave it in until they are tacked
  true_to_bore: dial in by the finished bore {size}
  notch: 'Cut {count} × a seat Ø{d} in {beam} for {bush}: a saddle in its end, or a hole through it, as on the drawing'
  through_both: '{text}, and on through the wall of {under} wherever it lies under the hole'
  preheated_to: ' (preheat {t} °C)'
  true_to_datum: dial in so that the datum {letters} and the surfaces tied to it run true
  hole_place: place {size} of the hole Ø{d}
  before_fit_up: '{name}, as gauged before fit-up'
  with_caution: '{text}; {cautions}'
  caution:
    jig: for {batch} pieces, set stops or a jig by the first one once it is checked
    bolt_holes: turn the hole circles into line with each other, or as drawn, and check them with a level across two holes
    spacer: where the two plates face each other, clamp a spacer between them and leave it in until the welds are cold
    pin: where the two plates face each other, put a pin through their holes and a spacer between them until the welds
      are cold
  why:
    band_fine: its teeth clog in more than {wall} mm of metal
    band_coarse: its teeth would straddle a wall of {wall} mm, and break
  section:
    locate: 'Locate {count}× by the machine''s scales: {places}'
  step:
    to_ra: '{text}, with a finishing cut for Ra {ra}'
    cut_holes: 'Have cut with the blank: {count}× Ø{d} on the circle Ø{circle}'
    straighten_finished: Remove spatter; check {items} with a dial in V-blocks, and straighten to {limit} mm, cold, between
      soft pads; no flame and no hammer
    straighten_beside: '{text}; keep the press and the hammer off {items}'
    purge_to_tack: Plug the tube and purge it at weld {id} with {gas} before tacking
wps:
  partial: from one side, partial penetration {depth} mm deep, no backing
finding:
  holes_over_section: the through holes in `{id}` may lie over `{under}`, so the route drills on through its wall; give them a
    `depth` if they must not
  weld_machined_away: machining leaves {left} mm of weld {id}, and {depth} mm are drawn; check its `thickness` and the stock
    on its face
  groove_buried: the groove of weld {id} at Ø{d} opens against another surface, so it cannot be welded; put it at the free
    end of the joint with `side`, or choose a joint that is welded from one side
  groove_has_no_side: 'weld {id}: `left` and `right` name the end of a groove between a bore and the part in it, and this
    joint has none; remove `side`'
  bevel_at_root: the bevel for weld {id} is turned at the root of the joint, and its groove should open at the other end;
    turn it there, or state the weld's `side`
  weld_cramped: weld {id} at Ø{d} lies behind a lip or deep in a gap or a shell, where a torch does not reach; weld it from the
    open side only, or before the part in its way is fitted
  must_stand_upright: component `{id}` is cut along the axis, so the weldment must stand {height} mm high under the spindle;
    on {machine} it lies or does not fit. Use a higher machine or a horizontal borer, or cut it before welding
  heat_softens: 'weld {weld} heats the steel to {t} °C{preheat} {distance} mm from the hardened surface of `{id}`, which
    may be tempered as low as {temper} °C and will soften; move the weld away, cool that surface and test its hardness
    afterwards, or harden after welding under `extra`'
  relief_spoils_coating: 'stress relief at about {t} °C spoils the coating of `{id}`; coat it afterwards, or set `stress_relief:
    no`'
  zinc_softens: molten zinc at {t} °C softens the hardened `{id}`, which may be tempered as low as {temper} °C; fit it after
    galvanising, or choose another coating
  ra_left_raw: '{of} of `{id}` needs Ra {ra}, and no cut of the route gives it that; start from a larger blank, or list it
    under `machining`'
  plate_left_raw: 'nothing is machined on the plate `{id}`, so it does not get Ra {ra}; list its `top` or `bottom` under
    `machining`'
  rests_on_stock: '{name} is not machined after welding. Its datums are cut true to it, so it rests on how round and
    straight that surface is; check it with a dial before they are cut'
  rests_on_fit_up: '{name} is not machined after welding, so it rests on the fit-up; set it with a dial before tacking'
  fit_partly_seat: '{size} of `{id}` locates another component over only part of its length, and welding will distort
    the rest; draw the free length as a section of its own, and it is finished after welding'
  drill_tips_work: drilling on Ø{circle} tips the work out of the jaws on Ø{d} (safety {value:1}, under {limit}); grip
    it by the rim, or lay it on parallels
