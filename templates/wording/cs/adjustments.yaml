adjust:
  by_kind: stojí u ostatních operací téhož druhu
  at_the_end: stojí před konečnou kontrolou
  block: "{blank} ({machine}); operací: {count}"

finding:
  adjustment_of_nothing: uveďte, co tato úprava mění, údajem `operation`, `step` nebo `alternative`
  adjustment_alone: volba varianty je samostatná úprava; `{name}` uveďte v jiné
  adjustment_of_operation: "údaj `{name}` mění celou operaci; uveďte to v úpravě, která nemá `step`"
  adjustment_of_step: "údaj `{name}` mění úkon; určete ho údajem `step`"
  adjustment_either: uveďte `{first}`, nebo `{second}`, ne obojí
  adjusted_operation_gone: "tato úprava už neplatí: postup takovou operaci nemá ({name})"
  adjusted_step_gone: "tato úprava už neplatí: postup takový úkon nemá ({name})"
  adjusted_component_gone: "tato úprava už neplatí: svařenec nemá díl „{name}“"
  adjusted_machine_gone: "operace zůstává na původním pracovišti: dílna nemá stroj {name}, nebo je vypnutý"
  adjusted_machine_unfit: "operace zůstává na původním pracovišti: {name} tento druh práce ({kind}) nedělá"
  adjusted_tool_gone: "tato úprava už neplatí: katalog nemá nástroj {name}, nebo je vypnutý"
  adjusted_supplier: dodavatel zůstává, protože přídavky polotovaru platí pro něj; zvolte jinou variantu, nebo dodavatele uveďte u polotovaru
  adjustment_unused: zadaná hodnota ({name}) se v tomto úkonu neuplatní
  adjustment_fails: "tuto úpravu nelze provést: {reason}"
  alternative_gone: "varianta {name} už není mezi vyhovujícími ({known}), proto platí nejlepší z nich"
  extra_displaced: "postup už nemá operaci, ke které byla tato přidána ({name}), proto {instead}; zkontrolujte její místo"
  sentence_outdated: "ve vašem textu jsou čísla, která se mezitím změnila ({sizes}), proto se tiskne: {sentence}"
  route_outgrown: "postup je možná napsán pro jiné rozměry; `planner thaw` ho vytvoří znovu a vaše hodnoty zachová jako úpravy"
  inspection_not_last: postup už nekončí kontrolou, takže hotové rozměry nikdo nezměří
  before_the_blank: před nařezáním nebo dodáním polotovaru není na čem pracovat
  tested_too_early: svary se zkoušejí až po svařování a tepelném zpracování, při kterých mohou prasknout
  coating_misplaced: rozměry počítají s povlakem na původním místě postupu a pozdější obrábění nebo pec by ho poškodily
  balanced_too_early: práce po vyvážení by vyvážení porušila
