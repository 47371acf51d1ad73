step:
  coat: "{name} (na výkrese „{text}“){aim}"
  coat_by_name: "{name}{aim}"
  coat_as_stated: "Provést povrchovou úpravu podle výkresu: {text}"
  mask_coating: "Chránit před povlakem: {zones}"
  bake: Odvodíkovat při 190–220 °C, do 4 h po pokovení

word:
  fits_and_threads: tolerované plochy a závity

gauged:
  coating: povrchová úprava „{text}“, vizuálně
  coating_thickness: tloušťka povlaku „{text}“, nejméně {thickness} µm

finding:
  coating_missing: "postup neobsahuje povrchovou úpravu ({text}); přidejte operaci s úkonem `coat`, nebo volnému textu dejte `of: coating`"
  coating_unknown: povlak „{text}“ není v katalogu, proto se tiskne doslova, jeho cena je odhad a rozměry s ním nepočítají; katalog zná {known}
  coating_unsuited: na materiál {material} nelze povlak „{text}“ nanést
  not_a_general_tolerance: „{value}“ není všeobecná tolerance; pište například ISO 2768-m, ISO 2768-fH nebo ISO 13920-BF
  no_such_thread: norma nezná závit {value}; trubkový závit se píše například G1/2 nebo G1 1/4, unifikovaný 3/8-16 UNC
  threads_per_inch: "{value} má nesprávný počet závitů na palec; nemělo to být {right}?"
  not_a_stock: „{value}“ není označení polotovaru; pište například KR 30h9, 6HR 27, 4HR 20, PLO 80x30 nebo TR KR 38x4, nebo uveďte jeho klíče
  stock_key: "údaj `{name}` patří k polotovaru druhu {kinds}; zvolte takový `kind`"
