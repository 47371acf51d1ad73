web:
  nav:
    help: Nápověda
  help:
    parts:
      title: Seznam součástí
      text: |
        Každá karta je jedna součást s náčrtem a stavem. Otevřete ji klepnutím.
        # Hledání
        Napište libovolná slova z názvu, čísla výkresu, názvu souboru nebo materiálu. Na diakritice ani na mezeře ve 12 050 nezáleží. Seznam lze řadit podle názvu, čísla výkresu, materiálu nebo poslední změny.
        # Nová součást
        Tlačítko Nová součást nabízí prázdnou soustruženou součást, frézovanou součást a svařenec, a také hotové příklady ke zkopírování.
        # Kopírování, přejmenování, odstranění
        - Všechny tři najdete pod tlačítkem … na kartě.
        - Kopie se otevře neuložená, bez čísla výkresu, revize, schválení a data.
        - Svařence a zakázky s přejmenovanou součástí se upraví samy. Součást použitou ve svařenci nebo v otevřené zakázce odstranit nelze.
        - Odstraněná součást se přesune do Koše, odkud ji kdykoli obnovíte.
    part:
      title: Soustružená součást
      text: |
        Opište výkres do formuláře. Náčrt i postup se mění během psaní a chyba se ukáže červeně u svého pole.
        # Úseky
        - Vnější úseky zadávejte zleva doprava, díru od jejího čela dovnitř.
        - Rozměry pište jako na výkrese: 40k6; 34,8; 50±0,1; M20x1,5.
        - Tlačítkem Prvek přidáte úseku drážku pro pero, zápich, kužel, ozubení nebo geometrickou toleranci.
        - Tlačítky pod tabulkami přidáte díry, středicí důlky, tepelné zpracování a vlastní polotovar.
        # Náčrt
        Klepnutím do náčrtu vyberete řádek daného místa. Řádek, ve kterém právě jste, je v náčrtu zvýrazněn.
        # Řádky z Excelu
        Zkopírujte buňky, klepněte do pole, kam patří první z nich, a stiskněte Ctrl+V. Tabulka se vyplní doprava a dolů a chybějící řádky se přidají. Zkopírujete-li i záhlaví, například Průměr, Délka, Ra, na pořadí sloupců nezáleží. Tlačítko Vrátit změnu vrátí celé vložení.
        # Klávesy
        - V tabulce se pohybujete šipkami, na další pole přejdete klávesou Enter nebo Tab.
        - F2 postaví kurzor na konec hodnoty, mezerník rozbalí seznam možností, Esc zavře nabídku.
        - Ctrl+S ukládá. Součást s chybami lze uložit, ale ne vytisknout.
    block:
      title: Frézovaná součást
      text: |
        Zadejte hotovou délku, šířku a výšku a potom přidejte, co se do ploch obrábí. Náčrt, vkládání řádků a klávesy fungují jako u soustružené součásti.
        # Polohy
        - X se měří od levé plochy, Y od přední a Z od spodní, ať se díváte na kteroukoli.
        - Řádek se ptá na dvě souřadnice, které leží v jeho ploše. Udávají střed díry nebo kapsy.
        - Více hodnot oddělených středníkem, například 18; 120, prvek opakuje. Dva takové seznamy dají mřížku.
        - Drážka s jednou souřadnicí vede přes celou plochu. S oběma a s délkou má zaoblené konce.
        - Prvek bez hloubky je průchozí.
        # Díry
        Tlačítkem Prvek přidáte válcové či kuželové zahloubení, řadu nebo kružnici děr, anebo jednotlivé polohy.
        # Obrysy
        Není-li tvar obdélník, přidejte tlačítkem Prvek jeho rohy, jak jdou po obvodu. I ty lze vložit z Excelu.
        # Plochy
        Obrábí se každá plocha, pokud ji řádek v tabulce Plochy neponechá ve stavu dodání.
    weldment:
      title: Svařenec
      text: |
        Každý díl popište v hotovém stavu a svary zapište v pořadí, v jakém se svařují. Přídavky doplní program. Náčrt, vkládání řádků a klávesy fungují jako u soustružené součásti.
        # Díly
        - Rotační díl má úseky jako soustružená součást. Má-li polohu na ose, najdou se jeho svary podle toho, kde se dotýká ostatních.
        - Plech má tři rozměry a může mít díry, drážky a kapsy.
        - Profil označte tak, jak se kupuje: TR 4HR 60x60x3; L 50x50x5; UPN 160; PLO 50x8.
        - Uloženou součást vyberete ze seznamu součástí.
        - U více kusů zadejte polohu každého a oddělte je středníkem: 0; 302.
        # Svary
        Vyberte díly, které svar spojuje. U koutového svaru zadejte jeho velikost. Mezi díly bez polohy na ose zadejte délku nebo průměr svaru. Tlačítkem Prvek přidáte metodu, polohu svařování, zkoušky a předehřev.
        # Obrábění po svaření
        Vyberte díl a plochy, které se obrábějí až po svaření. Přesná uložení a ozubení se dokončují po svaření, i když je neuvedete.
    order:
      title: Zakázky
      text: |
        Zaškrtněte součásti a zadejte počty kusů, přidejte přířezy, nebo nahrajte seznam. Zakázku lze založit i ze stránky součásti nebo z její ceny.
        - Seznam je tabulka, která má v každém řádku součást a počet, nebo materiál, průměr, délku a počet.
        - Položka může mít vlastní termín a sjednanou cenu. Bez ní platí cena z kalkulace.
        - Spočítat zakázku ukáže výsledek nanečisto. Uložit zakázku ji uchová i s řezným plánem a rezervuje pro ni zbytky.
        # Řezání
        Až je materiál nařezán, zvolte Zapsat nařezání. Použité zbytky se ze skladu odepíší a nové se do něj zapíší, a to jen jednou. Omyl napravíte pod tlačítkem Více.
        # Změny a nový tisk
        - Řezný plán se mění jen u materiálu, jehož přířezy se změnily. Nové zbytky a ceny oceli se uplatní po volbě Naplánovat řezání znovu.
        - U nařezané zakázky se tiskne plán, podle kterého se řezalo. Postupy se tisknou podle dnešního stavu součástí.
        - Stornovaná zakázka své zbytky uvolní.
    rack:
      title: Sklad zbytků
      text: |
        Zbytky se použijí dříve, než se koupí nové tyče. Zapište je po řádcích, nebo nahrajte seznam, a zvolte Uložit.
        - Rozměr pište tak, jak se tyč kupuje: 55; KR 50h9; PLO 80x30; 6HR 24; TR 60x5.
        - Zbytek rezervovaný pro jednu zakázku se jiné nenabídne.
        - K inventuře si sklad stáhněte, opravte a vraťte volbou Nahradit seznamem.
    preheat:
      title: Předehřev
      text: |
        Zadejte ocel a tloušťku silnějšího dílu. Stránka ukáže teplotu i celý výpočet.
        - Bez tavební analýzy platí meze jakosti. Analýza je nahradí všechny, takže vynechaný prvek se počítá jako 0.
        - Ze dvou ocelí rozhoduje ta horší.
        - Výsledek je vypočtený. Postup svařování je nutné před použitím kvalifikovat a schválit.
    catalogs:
      title: Katalogy
      text: |
        Postupy, časy a ceny vycházejí ze zde uvedených strojů, nástrojů a materiálů.
        - Po rozbalení položky uvidíte všechny její hodnoty i jejich zdroj.
        - Hodnota označená jako odhad zdroj nemá. Porovnejte ji se svou dílnou.
        - Odkazem Upravit položku změníte nebo vypnete, tlačítkem Přidat založíte novou podle podobné.
