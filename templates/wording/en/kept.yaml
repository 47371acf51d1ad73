web:
  orders:
    reprice: Renew with today's figures
    reread: Take today's parts
    revised: A part has changed since the sawing. The papers are printed as they stood then.
    replan_advice: A new plan is worth it as long as the material is not ordered.
    workplace_gone: Removed workplace
    new: New order
    all: All orders
    search: Search by number, customer or part
    none: No orders yet
    none_advice: Pick parts and quantities. The planner works out what to buy and how to saw it, and prints the shop packet.
    items: Items
    state: State
    hours: Hours
    cost: Cost, {currency}
    price: Price, {currency}
    late: Overdue
    loss: Below cost
    more_parts: and {count} more
    blank_rows: "rows of blanks: {count}"
    as_saved: Hours, costs and prices are those that each order was saved with.
    load: Hours in unfinished orders
    stage:
      open: Open
      sawn: Sawn
      done: Done
      cancelled: Cancelled
    note: Note on the cover sheet
    use_rack: Use remnants from the rack
    own_due: Own due date
    own_due_hint: as the order
    price_hint: as calculated
    add_blank: Add a blank
    fixed: The order is sawn, so its quantities are fixed. Start another for more pieces.
    save: Save the order
    copy: New order like this
    replan: Plan the cutting anew
    sawn_on: Sawn on {day}
    action:
      saw: Book the sawing
      unsaw: Take the sawing back
      finish: Mark as done
      cancel: Cancel the order
      reopen: Reopen the order
    confirm:
      saw: Confirm that the bars are sawn to the saved cutting plan. It then no longer changes.
      unsaw: Only if nothing was really sawn. The rack goes back to what it would be without this order.
    leaving: Leaves the rack
    entering: Enters the rack
    move: "{count} × {length} mm, {group}"
    no_moves: Nothing
    book: Book
    costing: Costing (PDF)
    trial: This is a trial. No remnant is reserved until the order is saved.
    as_sawn: The purchase and the cutting plan are those that were sawn.
    outdated: The cutting plan needs renewing
    outdated_advice: Save the order, and it can be printed again. If the saved plan is already sawn, book the sawing instead.
    money: Cost and price
    money_advice: Costs are without overhead, with material by its norm. Prices are without VAT.
    assumed: Some rates and prices are the built-in assumptions.
    fill_in: fill it in
    of_part:
      quantity: "{name}, quantity"
      due: "{name}, due date"
      price: "{name}, price"
    row:
      blanks: blank {number}
      remnants: row {number}
  rack:
    title: The rack
    file: remnants
    search: Search by material or size
    add: Add a remnant
    upload: Add from a list
    replace: Replace with a list
    workbook: Download (XLSX)
    empty: The rack is empty. Enter the remnants that you have, and orders will use them before buying.
    holds: The rack holds {count} pcs, {mass:1} kg in all.
    size_hint: KR 55; PLO 80x30
    claim: "{count} for {number}"
    left_by: left by {number}
    column:
      material: Material
      size: Size
      length: Length, mm
      quantity: Quantity
      note: Note
      certificate: Certificate
  script:
    save_order_first: The order has unsaved changes. Save it first.
    save_rack_first: The rack has unsaved changes. Save it first.
    look_over: Look the rows over, then choose Save.
order:
  already_sawn: Sawn on {day}. A copy; do not saw again.
finding:
  kept_figures_differ: "today's figures differ from the saved ones: price {price} for {price_kept} {currency}, cost {cost} for {cost_kept} {currency}, work {hours} for {hours_kept} h"
  kept_remnant_unused: "{group}: the rack has free remnants that the saved cutting plan does not use ({lengths} mm)"
  kept_parts_stay: so the order keeps the parts that it was sawn for; load the page again
  rack_remnant_tiny: the remnant is only {length} mm long; lengths are in millimetres, so write metres as {length} m
  kept_order_empty: the order has no part and no blank
  kept_no_cutting: the order is marked as sawn, but has no cutting plan
  kept_bar_short: the cuts and the leftover make {needed} mm, but the bar has only {length} mm
  kept_cuts_differ: the cutting plan of {size} – {material} does not cut the blanks that it lists
  kept_group_twice: the cutting plan has {group} twice
  kept_is_a_part: this is a part file and no order; name the part in a list or in an order
  kept_options: a kept order has its own cutting plan, rack and certificate; leave out {options}
  kept_part_gone: the part “{name}” is no longer in the shop ({file}); restore it, or take it off the order
  kept_part_moved: "{old} is gone, so {new} is used, which has the same drawing number {drawing}"
  kept_other_drawing: the order was saved with drawing {old}, but the part “{name}” now has drawing {new}; check that it is the right one
  kept_parts_lost: "only the purchase and the cutting plan are printed, since the parts cannot be planned today: {cause}"
  kept_sawn_differs: "{group}: today's routings start from other blanks than were sawn; compare them before making the parts"
  kept_not_planned: the order has no saved cutting plan yet
  kept_saw_changed: the kerf or the end loss has changed since the order was saved
  kept_blanks_changed: "{group}: the order now needs other blanks than its saved cutting plan has"
  kept_remnant_gone: "{group}: the planned remnant of {length} mm is no longer free on the rack"
  kept_plan_unsaved: this cutting plan is not saved in the order, and its remnants are not reserved; before sawing, save the order in the workbench and print it again
  kept_plan_renewed: the cutting plan has changed; print it again, withdraw earlier copies, and check what is already ordered
  kept_save_first: the order can be printed once it is saved again
  kept_cancelled: the order is cancelled
  kept_overdue: the due date {due} has passed
  kept_no_order: there is no order “{name}”
  kept_changed: the order has changed since it was opened, so nothing was done; load the page again
  kept_number_taken: there already is an order {number}; choose another number
  kept_sawn_fixed: the order is sawn, so its items and quantities cannot change
  kept_wrong_stage: order {number} is not at the stage for that; load the page again
  rack_row_unread: "this remnant is not planned with: {cause}"
  rack_changed: the rack has changed since the page was opened, perhaps by a sawing, so nothing was saved; open it in a new tab and enter your changes there
  rack_just_taken: "{group}: another order has just taken the remnant of {length} mm; save this one again"
  rack_remnant_missing: "{group}: the remnant of {length} mm is not on the rack, so nothing was booked. If it really was sawn, enter it on the rack; otherwise save and print the order again"
  rack_leftover_used: "{group}: this order's leftover of {length} mm is no longer free on the rack, so the sawing cannot be taken back"
  rack_short_for_order: order {number} has planned a remnant of {length} mm, {group}, that the rack lacks
