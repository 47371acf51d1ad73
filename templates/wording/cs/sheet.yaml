sheet:
  part: Součást
  drawing: Číslo výkresu
  revision: Revize
  revision_of: revize {revision}
  material: Materiál
  blank: Polotovar
  batch: Dávka
  mass: Hmotnost
  author: Vypracoval
  approver: Schválil
  date: Datum
  day: "{day}. {month}. {year}"
  page: List
  footer: "{drawing} · {name} · {revision}"
  footer_no_drawing: "{name} · {revision}"
  pieces: "{count} ks"
  total: Celkem
  warnings: Upozornění
  errors: Chyby
  notes: Poznámky
  void: NEPLATNÉ – postup obsahuje chyby. Podle tohoto listu nevyrábět.
  void_short: NEPLATNÉ

finding:
  output_disk_full: nelze zapsat, disk je plný; uvolněte místo nebo zvolte jinou složku
  output_locked: nelze zapsat; je-li soubor otevřen v jiném programu, zavřete jej, nebo zvolte složku, do které smíte zapisovat
  output_is_folder: nelze zapsat, stejně se jmenuje složka; přejmenujte ji nebo zvolte jinou složku
  output_not_folder: nelze zapsat, na místě složky je soubor; zvolte jinou složku
  output_failed: "nelze zapsat: {reason}"
  template_fault: "šablonu nelze použít: {reason}"
  fetch_refused: šablona žádá {url}, což není soubor ve složce dílny; uložte kopii do templates/ a odkažte na ni
  picture_missing: obrázek {name} ve složce dílny není; uložte jej tam a uveďte cestu od této složky
  picture_unusable: "{name} musí být obrázek PNG, JPEG, GIF nebo SVG o velikosti nejvýše {limit} MB"
  unknown_sheet_format: formát {format} neexistuje; použijte jeden z {known}
