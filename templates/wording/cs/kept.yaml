web:
  orders:
    reprice: Přepočítat podle dneška
    reread: Převzít dnešní součásti
    revised: Některá součást se od nařezání změnila. Dokumentace se tiskne tak, jak platila při řezání.
    replan_advice: Nový plán má smysl, dokud materiál není objednán.
    workplace_gone: Odstraněné pracoviště
    new: Nová zakázka
    all: Všechny zakázky
    search: Hledat číslo, odběratele nebo součást
    none: Zatím tu nejsou žádné zakázky
    none_advice: Vyberte součásti a počty kusů. Program spočítá, co koupit a jak řezat, a vytiskne výrobní dokumentaci.
    items: Položky
    state: Stav
    hours: Hodin
    cost: Náklady, {currency}
    price: Cena, {currency}
    late: Po termínu
    loss: Pod náklady
    more_parts: "a další položky: {count}"
    blank_rows: "řádků přířezů: {count}"
    as_saved: Hodiny, náklady a ceny jsou ty, se kterými byla zakázka uložena.
    load: Hodiny v neuzavřených zakázkách
    stage:
      open: Otevřená
      sawn: Nařezaná
      done: Hotová
      cancelled: Stornovaná
    note: Poznámka na výrobní příkaz
    use_rack: Použít zbytky ze skladu
    own_due: Vlastní termín
    own_due_hint: jako zakázka
    price_hint: z kalkulace
    add_blank: Přidat přířez
    fixed: Zakázka je nařezaná, množství proto nelze měnit. Na další kusy založte novou.
    save: Uložit zakázku
    copy: Nová zakázka podle této
    replan: Naplánovat řezání znovu
    sawn_on: Nařezáno {day}
    action:
      saw: Zapsat nařezání
      unsaw: Zrušit zápis nařezání
      finish: Označit jako hotovou
      cancel: Stornovat zakázku
      reopen: Obnovit zakázku
    confirm:
      saw: Potvrďte, že je materiál nařezán podle uloženého řezného plánu. Ten se pak už nemění.
      unsaw: Jen pro případ, že se ve skutečnosti neřezalo. Sklad se vrátí do stavu bez této zakázky.
    leaving: Ze skladu se odepíše
    entering: Do skladu se zapíše
    move: "{count} × {length} mm, {group}"
    no_moves: Nic
    book: Zapsat
    costing: Kalkulace (PDF)
    trial: Výpočet nanečisto. Dokud zakázku neuložíte, nejsou pro ni zbytky rezervovány.
    as_sawn: Nákup a řezný plán jsou ty, podle kterých se řezalo.
    outdated: Řezný plán je třeba obnovit
    outdated_advice: Uložte zakázku; pak ji lze znovu tisknout. Pokud se už podle uloženého plánu řezalo, neukládejte ji a zapište nařezání.
    money: Náklady a cena
    money_advice: Náklady jsou bez režie, s materiálem podle normy spotřeby. Ceny jsou bez DPH.
    assumed: Některé sazby a ceny jsou vestavěné předpoklady.
    fill_in: vyplňte
    of_part:
      quantity: "{name}, množství"
      due: "{name}, termín"
      price: "{name}, cena"
    row:
      blanks: přířez {number}
      remnants: řádek {number}
  rack:
    title: Sklad zbytků
    file: zbytky
    search: Hledat materiál nebo rozměr
    add: Přidat zbytek
    upload: Přidat ze seznamu
    replace: Nahradit seznamem
    workbook: Stáhnout (XLSX)
    empty: Ve skladu nic není. Zapište zbytky tyčí, které máte; zakázky je použijí dříve, než se koupí nové.
    holds: Ve skladu je {count} ks, celkem {mass:1} kg.
    size_hint: KR 55; PLO 80x30
    claim: "{count} ks pro {number}"
    left_by: zbylo z {number}
    column:
      material: Materiál
      size: Rozměr
      length: Délka, mm
      quantity: Počet
      note: Poznámka
      certificate: Atest
  script:
    save_order_first: Zakázka má neuložené změny. Nejprve ji uložte.
    save_rack_first: Sklad má neuložené změny. Nejprve jej uložte.
    look_over: Řádky zkontrolujte a zvolte Uložit.
order:
  already_sawn: Nařezáno {day}. Opis, znovu neřezat.
finding:
  kept_figures_differ: "dnešní kalkulace se od uložené liší: cena {price} místo {price_kept} {currency}, náklady {cost} místo {cost_kept} {currency}, práce {hours} místo {hours_kept} h"
  kept_remnant_unused: "{group}: ve skladu jsou volné zbytky, se kterými uložený řezný plán nepočítá ({lengths} mm)"
  kept_parts_stay: zakázka si proto ponechává součásti, pro které se řezalo; načtěte stránku znovu
  rack_remnant_tiny: zbytek měří jen {length} mm; délky se zadávají v milimetrech, metry pište jako {length} m
  kept_order_empty: zakázka nemá žádnou součást ani přířez
  kept_no_cutting: zakázka je označena jako nařezaná, ale chybí jí řezný plán
  kept_bar_short: přířezy se zbytkem měří {needed} mm, ale tyč jen {length} mm
  kept_cuts_differ: řezný plán pro {size} – {material} neřeže přířezy, které uvádí
  kept_group_twice: řezný plán uvádí {group} dvakrát
  kept_is_a_part: toto je soubor součásti, ne zakázka; uveďte součást v seznamu nebo v zakázce
  kept_options: uložená zakázka má vlastní řezný plán, sklad a atest; vynechte {options}
  kept_part_gone: součást „{name}“ už v dílně není ({file}); obnovte ji, nebo ji ze zakázky odstraňte
  kept_part_moved: soubor {old} chybí, použije se {new} se stejným číslem výkresu {drawing}
  kept_other_drawing: zakázka byla uložena s výkresem {old}, ale součást „{name}“ má dnes výkres {new}; ověřte, že jde o správnou
  kept_parts_lost: "tiskne se jen nákup a řezný plán, protože součásti dnes nelze naplánovat: {cause}"
  kept_sawn_differs: "{group}: dnešní postupy počítají s jinými přířezy, než jaké se nařezaly; před výrobou je porovnejte"
  kept_not_planned: zakázka ještě nemá uložený řezný plán
  kept_saw_changed: od uložení zakázky se změnil prořez nebo nevyužitelný konec tyče
  kept_blanks_changed: "{group}: zakázka dnes potřebuje jiné přířezy, než má uložený řezný plán"
  kept_remnant_gone: "{group}: plánovaný zbytek {length} mm už není ve skladu volný"
  kept_plan_unsaved: tento řezný plán není v zakázce uložen a jeho zbytky nejsou rezervovány; před řezáním zakázku uložte na pracovní ploše a vytiskněte ji znovu
  kept_plan_renewed: řezný plán se změnil; vytiskněte jej znovu, dřívější výtisky vyřaďte a zkontrolujte, co už je objednáno
  kept_save_first: zakázku lze vytisknout až po novém uložení
  kept_cancelled: zakázka je stornovaná
  kept_overdue: termín {due} již uplynul
  kept_no_order: zakázka „{name}“ neexistuje
  kept_changed: zakázka se od otevření změnila, nic se proto neprovedlo; načtěte stránku znovu
  kept_number_taken: zakázka {number} už existuje; zvolte jiné číslo
  kept_sawn_fixed: zakázka je nařezaná, její položky a množství proto nelze měnit
  kept_wrong_stage: to u zakázky {number} v jejím stavu nelze; načtěte stránku znovu
  rack_row_unread: "s tímto zbytkem se nepočítá: {cause}"
  rack_changed: sklad se od otevření stránky změnil, například nařezáním zakázky, nic se proto neuložilo; otevřete jej znovu v nové kartě a změny do něj přepište
  rack_just_taken: "{group}: zbytek {length} mm si právě vzala jiná zakázka; uložte tuto ještě jednou"
  rack_remnant_missing: "{group}: zbytek {length} mm ve skladu není, nic se proto nezapsalo. Pokud se z něj opravdu řezalo, dopište jej do skladu; jinak zakázku znovu uložte a vytiskněte"
  rack_leftover_used: "{group}: zbytek {length} mm z této zakázky už není ve skladu volný, zápis proto nelze zrušit"
  rack_short_for_order: zakázka {number} počítá se zbytkem {length} mm, {group}, který ve skladu chybí
