weld:
  hold: držet {minutes} min na {low}–{high} °C (dohřev) a nechat vychladnout v zábalu
  section:
    jig: 'Orýsovat díry ({count}×) jen na prvním kusu ({places}); po jeho kontrole vrtat ostatní na dorazy nebo přes šablonu'
  step:
    hot_to_furnace: Založit do pece dříve, než svařenec vychladne pod {t} °C. Jen musí-li čekat nebo se převážet, nejprve {otherwise}
    clear_zinc: Na {items} sejmout případné maskování a odstranit zinek z děr, lícovaných ploch a závitů výstružníkem, škrabákem,
      závitníkem nebo očkem; vyzkoušet kalibrem nebo čepem a holý kov nakonzervovat
    flatten: U {items} zkontrolovat pravítkem prohnutí a vyrovnat pod lisem
wps:
  or_furnace: obojí odpadá, jde-li svařenec do pece dříve, než vychladne pod teplotu předehřevu
finding:
  weld_gets_covered: díl ustavovaný pro svar {later} může zakrýt svar {id} nebo k němu zamezit přístup; nejprve dokončete {id}
