finding:
  not_an_analysis: '„{value}“ není tavební analýza; uveďte hmotnostní procenta prvků, např. C=0,18; Mn=1,4'
  unknown_element: '„{element}“ není prvek tavební analýzy; použijte {known}'
  element_twice: analýza uvádí {element} dvakrát; ponechte jednu hodnotu
  element_range: '{element} {value} % v oceli být nemůže; uveďte hmotnostní procenta od 0 do {limit}'
  analysis_no_carbon: tavební analýza nahrazuje všechny meze jakosti, musí proto uvádět C; opište z atestu všechny prvky
  analysis_over_grade: analýza uvádí {element} {share} %, nad mezí {limit} % pro {material}; ověřte atest
  analysis_incomplete: analýza neuvádí {elements}, počítá se s nulou a předehřev vyjde nižší; opište z atestu všechny
    prvky
  preheat_input: '{what} musí být číslo od {low} do {high} {unit}, nikoli „{value}“'
  preheat_material: materiál „{material}“ neexistuje; svařitelné jsou {known}
  weld_free_cutting: '{material} je automatová ocel a nesvařuje se: síra způsobuje trhliny za horka a póry. Použijte svařitelnou
    ocel, např. 11 375 (S235JR) nebo 11 523 (S355J2)'
  weld_sulphur: 'při S {sulphur} % je tato tavba {material} automatovou ocelí a nesvařuje se: síra způsobuje trhliny za
    horka a póry. Použijte jinou tavbu'
  weld_high_alloy: Cr {chromium} % znamená korozivzdornou ocel, nikoli {material}, a uhlíkový ekvivalent pro ni neplatí;
    uveďte správnou jakost
  weld_tool_steel: '{material} je nástrojová nebo ložisková ocel a nesvařuje se: u svaru se zakalí a praská. Použijte
    svařitelnou ocel, nebo díl přišroubujte'
  weld_not_steel: '{material} není ocel; svary a předehřev se plánují jen pro oceli'
  weld_needs_analysis: '{material} nemá zaručenou svařitelnost ani obsah uhlíku; uveďte tavební analýzu z atestu, nebo
    použijte svařitelnou ocel'
  combined_too_thin: 'kombinovaná tloušťka {combined} mm je u dílu o tloušťce {thickness} mm příliš malá; sečtěte všechny
    směry odvodu tepla: u tupého spoje 2t, u T spoje 3t'
preheat:
  title: 'Předehřev: {material}, tloušťka {thickness} mm'
  milder_needs: by sama vyžadovala {t} °C
  milder_none: by sama předehřev nevyžadovala
  row:
    governs:
      label: Dvě oceli
      text: rozhoduje horší {worse}; {other} {needs}
    analysis:
      label: Tavební analýza, %
      text: '{shares}'
    limits:
      label: Maxima jakosti, %
      text: '{shares} (tavební analýza neuvedena)'
    cev:
      label: CEV
      text: C + Mn/6 + (Cr + Mo + V)/5 + (Ni + Cu)/15 = {C} + {Mn}/6 + ({Cr} + {Mo} + {V})/5 + ({Ni} + {Cu})/15 = {cev:3}
    cev_stated:
      label: CEV
      text: '{cev:2}, nejvyšší hodnota zaručená jakostí pro tuto tloušťku'
    cet:
      label: CET
      text: C + (Mn + Mo)/10 + (Cr + Cu)/20 + Ni/40 = {C} + ({Mn} + {Mo})/10 + ({Cr} + {Cu})/20 + {Ni}/40 = {cet:3}
    pcm:
      label: Pcm
      text: C + Si/30 + (Mn + Cu + Cr)/20 + Ni/60 + Mo/15 + V/10 + 5·B = {C} + {Si}/30 + ({Mn} + {Cu} + {Cr})/20 + {Ni}/60
        + {Mo}/15 + {V}/10 + 5·{B} = {pcm:3}
    required:
      label: Předehřev
      text: 'je nutný: {reasons}'
    not_required:
      label: Předehřev
      text: 'není nutný: {reasons}'
    seferian_carbon:
      label: Séférian, uhlík
      text: Cc = C + (Mn + Cr)/9 + Ni/18 + 7·Mo/90 = {C} + ({Mn} + {Cr})/9 + {Ni}/18 + 7·{Mo}/90 = {cc:3}; Cp = Cc·(1
        + 0,005·{s}) = {cp:3}
    seferian:
      label: Séférian
      text: 350·√(Cp − 0,25) = 350·√({cp:3} − 0,25) = {t:1} °C
    seferian_none:
      label: Séférian
      text: Cp {cp:3} ≤ 0,25, bez předehřevu
    weld_metal:
      label: CET pro metodu B
      text: 'rozhoduje svarový kov: {weld_metal} + 0,03 = {cet}'
    method_b:
      label: EN 1011-2, metoda B
      text: 697·CET + 160·tanh(d/35) + 62·HD^0,35 + (53·CET − 32)·Q − 328 = 697·{cet:3} + 160·tanh({s}/35) + 62·{hd}^0,35
        + (53·{cet:3} − 32)·{q:2} − 328 = {t:1} °C
    method_b_outside:
      label: EN 1011-2, metoda B
      text: 'nepoužita, mimo rozsah platnosti: {beyond}'
    band:
      label: Obvyklé pásmo
      text: '{low}–{high} °C pro tuto ocel nad {over} mm'
    no_band:
      label: Obvyklé pásmo
      text: pro tuto ocel a tloušťku se neuvádí
    prescribed:
      label: Předepsáno
      text: '{t} °C (nejvyšší platný výsledek {highest:1} °C zaokrouhlený nahoru na 10 °C)'
    room:
      label: Předepsáno
      text: '{t} °C: žádná metoda nežádá víc než suchý materiál o teplotě dílny'
    none:
      label: Předepsáno
      text: bez předehřevu; není nutný, teploty výše jsou jen informativní
    scaled:
      label: Přepočet (náš krok)
      text: 'žádná tavba nemá všechna maxima současně, proto jsou společně snížena na CEV {cev:2}: {shares}'
    combined:
      label: Kombinovaná tloušťka
      text: tc = {tc:1} mm, součet směrů odvodu tepla (EN 1011-2); silnější díl d = {d:1} mm
    table_beyond:
      label: EN 1011-2, tabulka C.1
      text: 'nelze použít: platí pro oceli C-Mn do CEV 0,49 a od 1 kJ/mm'
    table_cold:
      label: EN 1011-2, tabulka C.1
      text: 'bez předehřevu: tc {tc:1} ≤ {limit} mm'
    table_hot:
      label: EN 1011-2, tabulka C.1
      text: 'svařování bez předehřevu nedovoluje: tc {tc:1} > {limit} mm'
    cet_held:
      label: Omezení CET (náš krok)
      text: '{cet}, aby zůstal mezi {low} a {high}'
    method_b_stretched:
      label: Platnost metody B
      text: norma nepokrývá {beyond}; použití vzorce mimo rozsah je náš krok
    whole:
      label: Podíl (náš krok)
      text: 'celý výsledek metody B, {t:1} °C: {reasons}'
    limit:
      label: Mez (náš krok)
      text: L = 110/√HD · min(1; Q·e^(9·(0,49 − CEV))) = 110/√{hd} · min(1; {q:2}·e^(9·(0,49 − {cev:3}))) = {limit:1}
        mm
    share:
      label: Podíl (náš krok)
      text: 'do tc = L nic, od 2L celá metoda B; {tc:1}/{limit:1} dává {share:2}: 20 + {share:2}·({b:1} − 20) = {t:1}
        °C'
    blend:
      label: Vliv Séfériana (náš krok)
      text: 'uplatní se postupně při C 0,22–0,32 % nebo d 90–140 mm: {before:1} + {share:2}·({seferian:1} − {before:1})
        = {t:1} °C'
    forced:
      label: Mez stanovená dílnou
      text: '{reasons}, proto platí vyšší z obou metod: {t:1} °C'
    result:
      label: Předepsáno
      text: '{t} °C ({raw:1} °C zaokrouhleno nahoru na 10 °C, nejvýše {most} °C: náš krok)'
    result_none:
      label: Předepsáno
      text: 'bez předehřevu ({raw:1} °C je pod {least} °C: náš krok)'
  by_analysis: '{material} podle tavební analýzy'
  by_limits: '{material} podle mezí jakosti'
  share: '{element} {share}'
  outside: '{name} {value} (rozsah {low} až {high})'
  input:
    thickness: tloušťka
    hydrogen: difuzní vodík
    heat_input: vnesené teplo
    combined_thickness: kombinovaná tloušťka
  reason:
    thickness: tloušťka {value} mm {sign} {limit} mm
    carbon: C {value} % {sign} {limit} %
    cev: CEV {value} {sign} {limit}
    austenitic: austenitická ocel se nezakaluje a uhlíkový ekvivalent pro ni neplatí
    restrained: tuhý spoj
    combined: kombinovaná tloušťka {value:1} mm {sign} {limit:1} mm
    seferian: C {carbon:2} % při tloušťce {d} mm vyžaduje výpočet podle Séfériana
    cool: výpočet dává {t:0} °C, méně než {least} °C
    strong: mez kluzu {value} MPa, vyšší než u S355
    alloyed: legováno {name} {value} %
web:
  preheat:
    combined_thickness: Kombinovaná tloušťka, mm
    combined_hint: tupý spoj 2t (když zůstane prázdná), T spoj 3t
    restrained: Tuhý spoj, který se nemůže volně smrštit
