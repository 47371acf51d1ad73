web:
  nav:
    help: Help
  help:
    parts:
      title: The list of parts
      text: |
        Each card is one part, with its sketch and its state. A click opens it.
        # Finding a part
        Type any words of its name, drawing number, file or material. Accents and the spaces in 12 050 do not matter. The list sorts by name, drawing number, material or the last change.
        # A new part
        New part offers a blank turned part, a blank milled part and a blank weldment, and finished examples to copy.
        # Copy, rename, delete
        - The … button on a card offers all three.
        - A copy opens unsaved, without the drawing number, revision, approver and date.
        - Weldments and work orders follow a renamed part. A part of a weldment or of an open order cannot be deleted.
        - A deleted part goes to the Bin, from which it can be restored at any time.
    part:
      title: A turned part
      text: |
        Copy the drawing into the form. The sketch and the route follow as you type, and a fault shows in red at its field.
        # Sections
        - Give the outer sections from left to right, and a bore from its face inwards.
        - Write sizes as the drawing has them: 40k6; 34.8; 50±0.1; M20x1.5.
        - Feature adds a keyway, a groove, a taper, teeth or a tolerance of form to a section.
        - The buttons under the tables add bores, holes, centre holes, heat treatment and a blank of your choice.
        # The sketch
        A click in the sketch selects the row of that place. The row that you are in is lit in the sketch.
        # Rows from a spreadsheet
        Copy the cells, click the field where the first one belongs, and press Ctrl+V. They fill the table to the right and downwards, and rows are added as needed. With a heading row, such as Diameter, Length, Ra, the columns may come in any order. Undo takes it all back.
        # Keys
        - The arrow keys move in a table, and Enter or Tab goes to the next field.
        - F2 puts the caret at the end of a value, the space bar opens a list of choices, and Esc closes a menu.
        - Ctrl+S saves. A part with faults can be saved, but not printed.
    block:
      title: A milled part
      text: |
        State the finished length, width and height, then add what is cut into the faces. The sketch, pasted rows and the keys work as for a turned part.
        # Places
        - X runs from the left face, Y from the front face and Z from the bottom face, whichever face you look at.
        - A row asks for the two coordinates that lie in its face. They give the centre of a hole or a pocket.
        - Several values with semicolons between them, such as 18; 120, repeat the feature. Two such lists give a grid.
        - A slot with one coordinate runs across the whole face. With both and a length, it has round ends.
        - With no depth, a feature goes right through.
        # Holes
        Feature adds a counterbore, a countersink, a row or a circle of holes, or single places.
        # Outlines
        For a shape that is not a rectangle, add its corners once round with Feature. They can be pasted from a spreadsheet too.
        # Faces
        Every face is machined, unless a row of Faces leaves it as delivered.
    weldment:
      title: A weldment
      text: |
        Describe each component as it is finished, then the welds in the order in which they are made. The planner adds the stock. The sketch, pasted rows and the keys work as for a turned part.
        # Components
        - A round one has sections, as a turned part has. With a place on the axis, its seams are found from where it touches the others.
        - A plate has its three sizes, and may have holes, slots and pockets.
        - A section is named as it is bought: TR 4HR 60x60x3; L 50x50x5; UPN 160; PLO 50x8.
        - A saved part is taken from the list of parts.
        - Several pieces take one place each, with semicolons between them: 0; 302.
        # Welds
        Pick the components that a weld joins. A fillet needs its throat. Between components that have no place on the axis, give the length or the diameter of the seam. Feature adds the process, the position, the tests and the preheat.
        # Machining after welding
        Pick a component and the surfaces that are cut after welding. Fine fits and teeth are finished afterwards even if you do not list them.
    order:
      title: Work orders
      text: |
        Tick the parts and give their quantities, add blanks, or upload a list. An order can also start from a part's page or from its price.
        - A list is a spreadsheet with a part and a quantity in each row, or a material, a diameter, a length and a quantity.
        - An item may have its own due date and an agreed price. Without one, the calculated price holds.
        - Work out the order is a trial. Save the order keeps it with its cutting plan, and reserves its remnants.
        # Sawing
        When the bars are sawn, choose Book the sawing. The used remnants leave the rack and the new ones enter it, once only. A mistake is taken back under More.
        # Changes and reprints
        - The cutting plan changes only for a material whose blanks have changed. New remnants and steel prices count after Plan the cutting anew.
        - A sawn order prints the plan that was sawn. Routings are printed as the parts stand today.
        - A cancelled order frees its remnants.
    rack:
      title: The rack
      text: |
        Remnants are used before new bars are bought. Type them row by row, or upload a list, and choose Save.
        - Write a size as the bar is bought: 55; KR 50h9; PLO 80x30; 6HR 24; TR 60x5.
        - A remnant that is reserved for one order is not offered to another.
        - For stocktaking, download the rack, correct it, and bring it back with Replace with a list.
    preheat:
      title: Preheat
      text: |
        Give the steel and the thickness of the thicker piece. The page shows the temperature with its whole working.
        - Without a heat analysis, the limits of the grade are taken. An analysis replaces them all, so an element that is left out counts as 0.
        - Of two steels, the worse one governs.
        - The result is computed. A welding procedure must be qualified and approved before anyone welds to it.
    catalogs:
      title: Catalogs
      text: |
        Routes, times and prices come from the machines, tools and materials listed here.
        - Open an entry to see all its values and their source.
        - A value that is marked as assumed has no source. Check it against your own shop.
        - Edit changes an entry or switches it off, and Add starts a new one from a similar one.
