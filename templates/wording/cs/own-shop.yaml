finding:
  other_currency: "„{value}“ není v měně dílny ({currency}); nic se nepřepočítává, uveďte cenu v {currency}"
  kind_not_planned: "{name} nedostane žádnou práci, protože „{value}“ není mezi druhy práce; nemá to být {meant}?"
  use_not_planned: "žádný úkon nehledá nástroj s použitím „{value}“, {name} se proto k němu nevybere; {hint}"
  machine_unlimited: "{name} nemá tyto údaje, postup proto může žádat víc, než stroj zvládne: {figures}"
  machine_without_rate: "{name} nemá sazbu, jeho práce proto v nákladech chybí"
  tool_without_speed: "{name} nemá řeznou rychlost, místo něj se proto použije vestavěný nástroj"
  tool_unlimited: "{name} nemá tyto údaje, může se proto vybrat i tam, kam se nehodí: {figures}"
hint:
  list_tools: "použití vestavěných nástrojů vypíše `planner list tools`"
why:
  sent_out: "žádné pracoviště dílny práci nezvládne, jde proto do kooperace"
catalog:
  unreadable: některý znak nelze přečíst
  near: "u „{text}“"
  of: {machines: strojů, tools: nástrojů, materials: materiálů, weld_processes: metod svařování, suppliers: dodavatelů, coatings: povrchových úprav}
  bound:
    less_than: musí být menší než {limit}
    less_than_equal: smí být nejvýše {limit}
    greater_than: musí být větší než {limit}
    greater_than_equal: musí být nejméně {limit}
# Poznámky v souborech, které zapisují `init` a `freeze`.
remark:
  settings: "Vlastní údaje dílny. Vynechaný klíč si ponechá vestavěnou hodnotu.\nVzorový řádek použijete tak, že z jeho začátku smažete „# “. Délky jsou v mm, časy v minutách."
  company: "Popisové pole všech listů."
  logo: "Logo je soubor PNG, JPEG nebo SVG v této složce; zapisuje se `logo: logo.png`."
  own_only: "S hodnotou yes má dílna jen stroje uvedené ve svých katalozích a ostatní práce jde do kooperace."
  lists: "Seznam nahradí celý vestavěný seznam."
  allowances: "Přídavek na průměr pro další obrábění."
  rules: "Co je přesnější než tento stupeň IT nebo toto Ra, to se brousí."
  times: "Směnovou přirážkou se násobí každý kusový čas."
  materials: "`planner list materials` vypíše kódy materiálů, s --json všechny klíče.\nVzor použijete tak, že ze začátku jeho řádků smažete „# “."
  material_change: "Vaše cena a rozměry, které v této jakosti skladujete."
  entry_off: "Takto položku vypnete."
  material_like: "Přidejte jakost, která se obrábí jako některá známá. Převezme i její tepelné zpracování a svařitelnost."
  material_new: "Nebo uveďte vše: kg/m³, MPa, Kienzleho konstanty, rychlost pásu v m/min a řezný výkon pily v cm²/min."
  machines: "`planner list machines` vypíše kódy strojů, s --json všechny klíče.\nVzor použijete tak, že ze začátku jeho řádků smažete „# “."
  machine_change: "Změna vestavěného stroje: uveďte jeho kód a klíče, které se liší. Sazba je za hodinu."
  machine_off: "Stroj, který nemáte, vypněte."
  machine_new: "Přidejte vlastní. Vynechaná mez nic neomezuje."
  machine_like: "Nebo vyjděte z podobného."
  wording: "Vlastní české znění kterékoli věty. Složka vedle cs, pojmenovaná kódem jazyka, přidá další jazyk.\nVzor použijete tak, že ze začátku jeho řádků smažete „# “."
  tools: "`planner list tools` vypíše kódy nástrojů, s --json všechny klíče.\nPoužije se první nástroj, který úkonu vyhoví; vaše se zkoušejí před vestavěnými.\nVzor použijete tak, že ze začátku jeho řádků smažete „# “."
  tool_change: "Změna vestavěného nástroje. Rychlosti (m/min) platí pro skupinu obrobitelnosti; ostatní skupiny se nemění."
  tool_new: "Přidejte vlastní, s údaji z katalogu výrobce. Posuv je v mm na otáčku."
  mark: "značka ČSN, název podle EN nebo číslo"
  ra: "kde ji úsek neuvádí"
  profile: "vnější úseky zleva doprava; délky jsou v mm"
  style: "Tato pravidla se na každém listu použijí po vestavěných, například:\n\nh1 { color: #003a70 }\n\nSoubor v této složce nahradí vestavěnou šablonu téhož názvu, například routing.html.\nNa původní může navázat zápisem {% extends \"built-in/routing.html\" %}."
  frozen: "Polohy se měří na hotové součásti. Poznámky ukazují, co doplnil program; vlastní hodnotu zadáte u úkonu\nklíčem tool, vc, n, f, ap, passes nebo time_min. Každý úkon se kontroluje proti výkresu."
