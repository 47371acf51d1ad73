# Stránky Moje dílna.
web:
  nav:
    shop: Moje dílna
  script:
    shop_refused: "Neuloženo. K opravě: {count}"
  hint:
    list_tools: použití vyberte ze seznamu
  shop:
    clash: Někdo jiný zde mezitím uložil „{value}“. Uložíte-li znovu, bude platit vaše hodnota.
    slot: {size: "[rozměr]", thread: "[závit]"}
    used_by:
      parts: "Součásti, které položku uvádějí a bez ní je bude třeba zkontrolovat ({count}): {names}."
      orders: "Neuzavřené zakázky, které s ní počítají ({count}): {names}. Uložené ceny a hodiny jim zůstanou, ale postupy se změní."
    advice: Stroje, sazby a ceny, ze kterých vznikají postupy a nabídky.
    welcome: Nastavte si svou dílnu
    with_built_in: Postupy zatím počítají se vzorovými stroji. Vlastní zadáte za pár minut.
    start: Nastavit dílnu
    ours: Naše pracoviště
    outside: Do kooperace jde
    outside_advice: "V postupu je taková operace označena. Ceny kooperací jsou odhad, dokud nezadáte své:"
    'off': "Vypnuto:"
    edit: Upravit
    add: Přidat
    add_like: Vyberte nejpodobnější položku. Nová převezme její údaje.
    go_on: Pokračovat
    copy: Nová položka podle této
    new_like: "Nová položka podle: {name}"
    unnamed: Doplňte název.
    remove: Odstranit
    remove_question: Odstranit z katalogu položku {name}?
    restore: Obnovit vestavěné údaje
    restore_question: Zahodit všechny vlastní údaje položky {name}?
    entry_advice: Rozměry jsou v mm. Prázdná mez nic neomezuje. Více hodnot oddělte středníkem.
    tool_advice: Místo značky [rozměr] nebo [závit] se v názvu vytiskne použitý rozměr.
    sent_out: Zrušíte-li volbu Kooperace, stane se stroj vaším.
    settings_advice: Délky jsou v mm a časy v minutách. Vymažete-li pole, vrátí se vestavěná hodnota. Více hodnot oddělte středníkem.
    prices_advice: Sazby pracovišť, ceny kooperací a materiálů, bez DPH.
    prices_search: Hledat pracoviště nebo materiál
    built_in: "vestavěno: {value}"
    not_stated: nezadáno
    as_exported: použijte znění ze staženého sešitu
    tab:
      overview: Přehled
      guide: Průvodce
      prices: Sazby a ceny
      settings: Nastavení
    guide:
      advice: Čtyři kroky, a postupy budou počítat s vašimi stroji. Všechno lze později změnit.
      company: Firma
      company_advice: Tiskne se v popisovém poli a na nabídkách. Vestavěné ceny jsou v Kč a na jinou měnu se nepřepočítávají.
      machines: Které stroje máme
      machines_advice: Přidejte každý stroj zvlášť. Rozměry jsou v mm. Co nevyplníte, převezme se ze vzoru (šedá čísla) jako odhad.
      add: Přidat stroj
      rates: Ostatní sazby a přirážky
      rates_advice: Zámečnické pracoviště a kontrolu má každá dílna. Režie a marže se přičítají v nabídce.
      outside: Co jde do kooperace
      outside_advice: Práci, kterou vaše stroje nezvládnou, pošle postup do kooperace a označí ji. Ceny jsou odhad; přepište ty, které znáte.
      save: Uložit dílnu
    pattern:
      saw: Pásová pila
      centre_lathe: Hrotový soustruh
      cnc_lathe: CNC soustruh
      driven_lathe: CNC soustruh s poháněnými nástroji
      vertical_lathe: Svislý soustruh
      knee_mill: Konzolová frézka
      slotting_mill: Frézka s obrážecí hlavou
      machining_centre: Obráběcí centrum
      drill_press: Sloupová vrtačka
      radial_drill: Radiální vrtačka
      grinder: Hrotová bruska
      bore_grinder: Bruska na otvory
      surface_grinder: Rovinná bruska
      broach: Protahovačka
      hobber: Odvalovací frézka
      welding: Svařovna
      testing: Zkoušení svarů
    logo:
      choose: Vybrat logo
      remove: Odebrat logo
      advice: PNG, JPEG, GIF nebo SVG
    per:
      rate: "{currency}/h"
      price_per_kg: "{currency}/kg"
      price_per_m: "{currency}/m podle tloušťky"
    section:
      general: Základní údaje
      price: Cena
      times: Časy
      limits: Meze
      drive: Pohon
      holding: Upínání a vybavení
      holes: Díry a ozubení
      furnace: Vsázka pece
      sizes: Rozměry
      cutting: Posuv, záběr a trvanlivost
      geometry: Geometrie
      properties: Vlastnosti
      stock: Cena a polotovary
      welding: Teplota, svařování a pevnost
      consumables: Přídavný materiál a plyn
      cut: Řez
    column:
      id: Kód
      like: Podle
      listed: Vlastní záznam
      catalog: Katalog
      name: Položka
      figure: Údaj
      value: Hodnota
      built_in: Vestavěná hodnota
      old: Dosud
      new: Nově
      workplace: Pracoviště
      work: Práce
      partner: Kooperant nebo stroj
      price: Cena
      minimum: Nejméně za dávku, {currency}
      material: Materiál
    sheet:
      details: Podrobnosti
      settings: Nastavení
    workbook:
      title: Úpravy v Excelu
      advice: Sešit obsahuje všechny katalogy i nastavení. Po nahrání nejprve uvidíte, co se změní.
      file: dilna
      download: Stáhnout sešit (XLSX)
      upload: Nahrát sešit
      sheet: list „{sheet}“
      row: řádek {row}
      changes: "Změny: {count}"
      more: "Další nezobrazené změny: {count}"
      added: nová položka
      same: Sešit se od dílny v ničem neliší.
      take: Uložit změny
    fault:
      missing_key: Doplňte tento údaj.
      value_missing: Doplňte tento údaj.
      not_a_number: „{value}“ není číslo v jednotce tohoto údaje; pište například 12,5.
      not_a_flag: „{value}“ zde nelze použít; napište ano, nebo ne.
      bad_value: Hodnota {problem}.
      range_reversed: Údaj „{low_key}“ ({low}) je větší než „{high_key}“ ({high}).
      too_few_items: Chybějí hodnoty; nejmenší počet je {limit}. Oddělte je středníkem.
      too_many_items: Hodnot je příliš mnoho; největší počet je {limit}.
      list_expected: Zde patří řádky čísel oddělených středníkem.
      grinding_columns: "Každý řádek přídavků na broušení musí mít průměr a přídavek pro každou délku; počet čísel: {columns}."
      no_such_entry: Položka „{id}“ v katalogu není. Nová potřebuje všechny povinné údaje, nebo vzor ve sloupci Podle; položku, která je vzorem jiné, nelze odstranit.
      assumed_unknown: Mezi odhadnutými údaji je „{key}“, který tato položka nemá.
      material_order: Hodnoty musejí jít od nejmenší k největší.
      weld_speed_order: Uveďte nejprve nižší rychlost, potom vyšší.
      kind_not_planned: "{name} nedostane žádnou práci, protože „{value}“ není mezi druhy práce; zaškrtněte {meant}."
      use_not_planned: Žádný úkon nehledá nástroj s použitím „{value}“; u nástroje {name} vyberte použití ze seznamu.
  help:
    shop:
      title: Moje dílna
      text: |
        Zde program zjistí, jaké máte stroje a kolik stojí vaše práce.
        # Průvodce
        Zadejte firmu, přidejte stroje podle vzorů a doplňte sazby. Co nevyplníte, převezme se ze vzoru a označí se jako odhad. K průvodci se můžete kdykoli vrátit.
        # Kooperace
        - Máte-li zaškrtnuto, že dílna má jen svá pracoviště, dostanou práci vždy nejprve vaše stroje.
        - Co nezvládnou, jde k vašemu kooperantovi, a nemáte-li jej, k obecnému s odhadnutou cenou.
        - Taková operace je na obrazovce i na papíře označena slovem Kooperace.
        # Stroje, nástroje a materiály
        - V Katalozích má každá položka odkaz Upravit. Novou přidáte podle nejpodobnější.
        - Položku, kterou nechcete, vypnete zrušením volby Používá se. Vypnuté najdete v Přehledu.
        - Vaše nástroje se zkoušejí první. Nevyhoví-li úkonu, použije se vestavěný.
        # Excel
        - Stáhněte sešit, upravte jej a nahrajte. Před uložením uvidíte seznam změn.
        - Na novém řádku stačí název, vzor ve sloupci Podle a údaje, které se liší.
        - Smazaný řádek nebo sloupec nic nemění. Vymazaná buňka staženého řádku údaj ruší.
        - Ceníku stačí dva sloupce: Kód se značkou materiálu a Cena za kg.
        - Více hodnot v buňce oddělte středníkem, řádky tabulky svislou čarou.
finding:
  numbers_unseparated: „{value}“ může být jedno číslo i několik; čísla oddělte středníkem a pište je bez mezer
  shop_changed: údaje dílny mezitím někdo změnil, proto se nic neuložilo; načtěte stránku znovu a změnu zopakujte
  shop_is_built_in: pracovní plocha běží ve složce programu, jehož vestavěné údaje se nemění; spusťte ji v prázdné složce, která se stane vaší dílnou
  shop_not_spliced: tento soubor je zapsán tak, že by změna zasáhla i jinou hodnotu, například sdílenou; upravte jej v textovém editoru
  shop_logo_unusable: soubor {name} není čitelný obrázek PNG, JPEG, GIF ani SVG do {limit} MB
  shop_not_a_workbook: toto není sešit; uložte jej jako XLSX
  shop_no_sheets: žádný list nemá sloupec Kód ani sloupce Údaj a Hodnota; vyjděte ze staženého sešitu
  shop_sheet_unread: list se nečte, protože nemá sloupec Kód ani sloupce Údaj a Hodnota
  shop_column_unread: sloupec se nečte, protože takový údaj katalog nemá; {hint}
  shop_column_twice: tento sloupec je na listu dvakrát; ponechte jeden
  shop_row_struck: přeškrtnutý řádek se nečte; položku vypnete ve sloupci Používá se
  shop_row_unnamed: řádek nemá kód ani název; jedno z nich doplňte
  shop_row_twice: totéž už uvádí řádek {row} na listu „{sheet}“; ponechte jeden
  shop_no_such_entry: katalog „{catalog}“ nemá položku s kódem „{id}“
  shop_no_such_figure: takový údaj neexistuje; {hint}
