web:
  price:
    title: Price
    none: appears once the faults are corrected
    each: "{price} {currency} a piece"
    at_batch: in a batch of {batch}
    incomplete: Incomplete
    made_of: What the price is made of
    overhead: Overhead
    scrap: Scrap
    margin: Margin and rounding
    minimum: Margin, made up to the minimum order
    without_vat: Price without VAT
    by_batch: By batch size
    batches: Quantities to quote
    batches_hint: other sizes, such as 1, 25, 100
    cost_each: Cost a piece, {currency}
    price_each: Price a piece, {currency}
    changes: "The route changes:"
    order: Order
    order_batch: Order {batch} pcs
    order_part: Order this part
    callouts: Callouts that cost most
    drawn: As drawn
    eased: Eased to
    saving: Cost saved at {batch} pcs, {currency} a piece
    callouts_advice: The savings do not add up. Whether the part works with an eased callout is the designer's call.
    no_callouts: Easing a callout would save nothing worth saying.
    offer: Offer (PDF)
    gap:
      no_material_price: "{name} has no price, so the cost leaves it out. Enter one in the catalog of materials."
      no_rate: Operation {number} ({machine}) has no rate, so the cost leaves it out. Give the workplace an hourly rate or a price by mass.
      no_time: Operation {number} ({machine}) has no time for its work, so the price is too low. Enter the time of a piece.
      step_not_timed: Operation {number} ({machine}) has steps with no time ({count}×, the first “{text}”), which the price leaves out. Enter their time.
      no_machine_times: "{machine} (operation {number}) has no time for set-up or handling, so only its cutting time counts."
      batch_not_quoted: "A batch of {batch} is left out of the quote: {reason}"
  script:
    price_first: The part can be offered or ordered once the faults are corrected.
