# The form of the strength checks, and messages that would list ids on a page.
web:
  form:
    figure: Údaj
  table:
    checks:
      title: Pevnostní kontroly
      advice: Rozměry se přebírají ze zvoleného prvku. Nevyhovující kontrola je upozornění; výpočet se tiskne se všemi listy.
      row: Kontrola {number}
      add: Pevnostní kontrola
  field:
    checks:
      of: Prvek výkresu
      torque_from: Nebo moment z kontroly
      id: Označení
      stages: Převodový stupeň
      spectrum: Zátěžný stav
      elements: Valivá tělesa
      ends: Uložení konců
      buckling_on: Průměr pro vzpěr
      self_locking: Musí být samosvorné
    stages:
      id: Označení
      ratio: Převodový poměr
    spectrum:
      share: Podíl času
      axial_n: Axiální síla, N
      radial_n: Radiální síla, N
      rpm: Otáčky, 1/min
  finding:
    unknown_machine: Stroj „{name}“ v dílně není, nebo je vypnutý; viz Katalogy.
    unknown_tool: Nástroj „{name}“ neexistuje; viz Katalogy.
    unknown_supplier: Dodavatel „{supplier}“ neexistuje; vyberte jiného.
    check_no_such_feature: Tato kontrola potřebuje {needs}; vyberte jiný prvek.
    check_wrong_feature: Tato kontrola potřebuje {needs}; vyberte jiný prvek.
    check_no_such_torque: Žádná dřívější kontrola „{value}“ moment nedává; vyberte jinou, nebo moment zadejte.
term_under:
  elements:
    balls: kuličky
    rollers: válečky
  ends:
    pinned: oba kloubově
    fixed_free: vetknutý a volný
    fixed_pinned: vetknutý a kloubový
    fixed: oba vetknuté
  buckling_on:
    root_d: průměr jádra
    pitch_d: střední průměr
