# The pages of My shop.
web:
  nav:
    shop: My shop
  script:
    shop_refused: "Not saved. To mend: {count}"
  hint:
    list_tools: pick its uses from the list
  shop:
    clash: Someone else has meanwhile saved “{value}” here. If you save again, your value holds.
    slot: {size: "[size]", thread: "[thread]"}
    used_by:
      parts: "Parts that name it, and will need checking without it ({count}): {names}."
      orders: "Open orders that count on it ({count}): {names}. They keep their saved prices and hours, but their routings will change."
    advice: The machines, rates and prices that routings and offers are made from.
    welcome: Set up your shop
    with_built_in: Routes use our sample machines for now. Entering your own takes a few minutes.
    start: Set up the shop
    ours: Our workplaces
    outside: Sent to subcontractors
    outside_advice: "The routing marks such an operation. Outside prices are assumed until you enter your own:"
    'off': "Switched off:"
    edit: Edit
    add: Add
    add_like: Pick the most similar entry. The new one starts with its figures.
    go_on: Continue
    copy: New entry like this one
    new_like: New entry like {name}
    unnamed: Give it a name.
    remove: Remove
    remove_question: Remove {name} from the catalog?
    restore: Restore the built-in figures
    restore_question: Discard all your own figures for {name}?
    entry_advice: Sizes are mm. An empty limit does not limit. Separate several values with semicolons.
    tool_advice: In a name, the size that is used is printed in place of [size] or [thread].
    sent_out: Clear Subcontractor, and the machine becomes yours.
    settings_advice: Lengths are mm and times minutes. Empty a field to get the built-in value back. Separate several values with semicolons.
    prices_advice: Rates of workplaces, and prices of outside work and of materials, without VAT.
    prices_search: Search workplaces and materials
    built_in: "built in: {value}"
    not_stated: not stated
    as_exported: use the words of the downloaded workbook
    tab:
      overview: Overview
      guide: Guide
      prices: Rates and prices
      settings: Settings
    guide:
      advice: Four steps, and routes will use your machines. Everything can be changed later.
      company: Company
      company_advice: It is printed in the title block and on offers. The built-in prices are in Kč, and are not converted to another currency.
      machines: Which machines we own
      machines_advice: Add each machine on its own. Sizes are mm. What you leave empty is assumed from the pattern (the grey figures).
      add: Add a machine
      rates: Other rates and surcharges
      rates_advice: Every shop has a bench and inspection. Overheads and the margin are added in a quote.
      outside: What goes outside
      outside_advice: Work that your machines cannot do goes to a subcontractor, and is marked. The prices are assumed; overwrite those that you know.
      save: Save the shop
    pattern:
      saw: Band saw
      centre_lathe: Centre lathe
      cnc_lathe: CNC lathe
      driven_lathe: CNC lathe with driven tools
      vertical_lathe: Vertical lathe
      knee_mill: Knee mill
      slotting_mill: Mill with a slotting head
      machining_centre: Machining centre
      drill_press: Drill press
      radial_drill: Radial drill
      grinder: Cylindrical grinder
      bore_grinder: Bore grinder
      surface_grinder: Surface grinder
      broach: Broaching machine
      hobber: Gear hobber
      welding: Welding bay
      testing: Weld testing
    logo:
      choose: Choose a logo
      remove: Remove the logo
      advice: PNG, JPEG, GIF or SVG
    per:
      rate: "{currency}/h"
      price_per_kg: "{currency}/kg"
      price_per_m: "{currency}/m by thickness"
    section:
      general: General
      price: Price
      times: Times
      limits: Limits
      drive: Drive
      holding: Holding and equipment
      holes: Holes and teeth
      furnace: Furnace load
      sizes: Sizes
      cutting: Feed, depth and life
      geometry: Geometry
      properties: Properties
      stock: Price and stock
      welding: Heat, welding and strength
      consumables: Filler and gas
      cut: The cut
    column:
      id: Code
      like: Like
      listed: Own entry
      catalog: Catalog
      name: Entry
      figure: Figure
      value: Value
      built_in: Built-in value
      old: Now
      new: New
      workplace: Workplace
      work: Work
      partner: Subcontractor or machine
      price: Price
      minimum: Least for a batch, {currency}
      material: Material
    sheet:
      details: Details
      settings: Settings
    workbook:
      title: Editing in Excel
      advice: The workbook holds all catalogs and settings. After an upload you first see what would change.
      file: shop
      download: Download the workbook (XLSX)
      upload: Upload a workbook
      sheet: sheet '{sheet}'
      row: row {row}
      changes: "Changes: {count}"
      more: "Further changes, not shown: {count}"
      added: a new entry
      same: The workbook differs from the shop in nothing.
      take: Save the changes
    fault:
      missing_key: Fill this in.
      value_missing: Fill this in.
      not_a_number: "'{value}' is not a number in this figure's unit; write it like 12.5."
      not_a_flag: "'{value}' does not fit here; write yes or no."
      bad_value: "This is out of range: {problem}."
      range_reversed: "'{low_key}' ({low}) is more than '{high_key}' ({high})."
      too_few_items: Values are missing; it takes at least {limit}. Separate them with semicolons.
      too_many_items: There are too many values; it takes {limit} at most.
      list_expected: This takes rows of numbers, separated by semicolons.
      grinding_columns: "Each row of grinding stock needs {columns} numbers: a diameter, and the stock for each length."
      no_such_entry: The catalog has no '{id}'. A new entry needs all its required figures, or a pattern in the column Like; one that is another's pattern cannot be removed.
      assumed_unknown: The assumed figures name '{key}', which this entry does not have.
      material_order: The values must go from the smallest to the largest.
      weld_speed_order: Give the lower speed first, then the higher.
      kind_not_planned: The planner gives {name} no work, since '{value}' is none of its kinds of work; tick {meant}.
      use_not_planned: No step asks for a tool that does '{value}'; pick the uses of {name} from the list.
  help:
    shop:
      title: My shop
      text: |
        Here the planner learns which machines you have and what your work costs.
        # The guide
        Enter the company, add machines from patterns and fill in the rates. What you leave empty is taken from the pattern and marked as assumed. You can return to the guide at any time.
        # Subcontractors
        - When the shop has only its own workplaces, your machines are always asked first.
        - What they cannot do goes to your subcontractor, or if you have none to a generic one at an assumed price.
        - Such an operation is marked on screen and on paper.
        # Machines, tools and materials
        - Under Catalogs each entry has an Edit link. A new one starts from the most similar.
        - Clear In use to switch an entry off. The Overview lists those that are.
        - Your tools are tried first. One that does not suit a step gives way to a built-in one.
        # Excel
        - Download the workbook, change it and upload it. You see the changes before they are saved.
        - A new row needs only a name, a pattern in the column Like and the figures that differ.
        - A deleted row or column changes nothing. An emptied cell of a downloaded row removes the figure.
        - A price list needs two columns: Code, with the material's mark, and Price per kg.
        - Separate several values in a cell with semicolons, and the rows of a table with a vertical bar.
finding:
  numbers_unseparated: "'{value}' may be one number or several; separate numbers with semicolons, and write each without spaces"
  shop_changed: the shop's data have changed meanwhile, so nothing was saved; load the page again and repeat the change
  shop_is_built_in: the workbench runs in the program's own folder, whose built-in data are never changed; start it in an empty folder, which becomes your shop
  shop_not_spliced: this file is so written that the change would touch another value too, such as a shared one; change it in a text editor
  shop_logo_unusable: the file {name} is not a readable PNG, JPEG, GIF or SVG picture of up to {limit} MB
  shop_not_a_workbook: this is not a workbook; save it as XLSX
  shop_no_sheets: no sheet has the column Code, or the columns Figure and Value; start from the downloaded workbook
  shop_sheet_unread: the sheet is not read, since it has neither the column Code nor the columns Figure and Value
  shop_column_unread: the column is not read, since the catalog has no such figure; {hint}
  shop_column_twice: this column is on the sheet twice; keep one
  shop_row_struck: a row that is struck through is not read; an entry is switched off in the column In use
  shop_row_unnamed: the row has neither a code nor a name; give it one
  shop_row_twice: row {row} of sheet '{sheet}' already has this; keep one
  shop_no_such_entry: the catalog '{catalog}' has no entry with the code '{id}'
  shop_no_such_figure: there is no such figure; {hint}
