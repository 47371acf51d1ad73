web:
  price:
    title: Cena
    none: objeví se po opravě chyb
    each: "{price} {currency}/ks"
    at_batch: při dávce {batch} ks
    incomplete: Neúplná
    made_of: Z čeho se cena skládá
    overhead: Režie
    scrap: Zmetky
    margin: Marže a zaokrouhlení
    minimum: Marže a dorovnání na nejnižší cenu zakázky
    without_vat: Cena bez DPH
    by_batch: Podle velikosti dávky
    batches: Velikosti dávek
    batches_hint: jiné dávky, např. 1, 25, 100
    cost_each: Náklady, {currency}/ks
    price_each: Cena, {currency}/ks
    changes: "Změna postupu:"
    order: Do zakázky
    order_batch: "Do zakázky: {batch} ks"
    order_part: Založit zakázku
    callouts: Nejdražší předpisy výkresu
    drawn: Na výkrese
    eased: Po zmírnění
    saving: Úspora nákladů při {batch} ks, {currency}/ks
    callouts_advice: Úspory se nesčítají. Zda součást se zmírněným předpisem vyhoví, rozhodne konstruktér.
    no_callouts: Zmírněním žádného předpisu se znatelně neušetří.
    offer: Nabídka (PDF)
    gap:
      no_material_price: "{name} nemá cenu, v nákladech tedy chybí. Doplňte ji do katalogu materiálů."
      no_rate: Operace {number} ({machine}) nemá sazbu, v nákladech tedy chybí. Doplňte pracovišti hodinovou sazbu nebo cenu za kilogram.
      no_time: Operace {number} ({machine}) nemá čas práce, cena je tedy nízká. Doplňte kusový čas.
      step_not_timed: Operace {number} ({machine}) má úkony bez času ({count}×, první „{text}“), které v ceně chybějí. Doplňte jejich čas.
      no_machine_times: "{machine} (operace {number}) nemá čas seřízení ani upínání, počítá se tedy jen strojní čas."
      batch_not_quoted: "Dávka {batch} ks v nabídce chybí: {reason}"
  script:
    price_first: Nabídku i zakázku lze vystavit až po opravě chyb.
