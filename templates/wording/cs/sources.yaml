# The clauses of the built-in catalogs' `source`. The English ones are spelt as there.
web:
  source:
    thesis_beading_machine: závěrečná práce (signovačka)
    largest_diameter_read_type_name: největší průměr je odvozen z typového označení
    8_chuck_bar_spindle_bore: sklíčidlo 8″ a průměr tyče platí pro sklíčidlo a vrtání vřetena
    generic_machine: obecný stroj
    every_figure_assumption: všechny údaje jsou odhad
    thesis_spindle_lock_vertical_lathe: závěrečná práce (zpevnění vřetena svislého soustruhu)
    slotting_head_assumption: obrážecí hlava je předpoklad
    generic_machine_with_rotary_axis: obecný stroj s rotační osou
    generic_machine_with_rotary_table: obecný stroj s otočným stolem
    generic_machine_with_dividing_attachment: obecný stroj s dělicím přístrojem
    generic_subcontractor_work_s_grinders: obecný kooperant pro díly příliš tenké nebo velké na brusky dílny
    generic_subcontractor: obecný kooperant
    generic_workplace: obecné pracoviště
    thesis_welded_press_6000_mm: závěrečná práce o svařovaném kole lisu (pracovní rozsah asi 6000 mm)
    iscar_2017_group_22: katalog soustružení Iscar 2017, VDI 3323, skupina 22
    general_knowledge: obecné strojírenské znalosti
    cutting_forces_by_2017_2022: řezné síly podle skupin VDI 3323 (katalogy Iscar 2017 a 2022)
    iscar_catalogues_2017_group_16: katalogy Iscar 2017 a 2022, VDI 3323, skupina 16
    iscar_2017_group_26: katalog soustružení Iscar 2017, VDI 3323, skupina 26
    iscar_2017_group_1: katalog soustružení Iscar 2017, VDI 3323, skupina 1
    sawblade_com_chart: tabulka sawblade.com
    saarstahl_lucefin_data_sheets: materiálové listy Saarstahl a Lucefin
    iscar_2017_group_6: katalog soustružení Iscar 2017, VDI 3323, skupina 6
    saarstahl_data_sheet_c45: materiálový list Saarstahl C45
    lucefin_card_c45e_from_rm: list Lucefin C45E (popouštění, poslední řádek přepočten z Rm)
    iscar_2017_groups_2_3: katalog soustružení Iscar 2017, VDI 3323, skupiny 2 a 3
    iscar_2017_groups_4_5: katalog soustružení Iscar 2017, VDI 3323, skupiny 4 a 5
    saarstahl_data_sheet_42crmo4: materiálový list Saarstahl 42CrMo4
    lucefin_card_tempering: list Lucefin (popouštění)
    mill_s_specification_through_hardening: hutní specifikace značky 327A (prokalitelnost)
    iscar_2017_groups_6_7: katalog soustružení Iscar 2017, VDI 3323, skupiny 6 a 7
    iscar_2017_groups_6_8: katalog soustružení Iscar 2017, VDI 3323, skupiny 6 a 8
    huagangltd_com_supplier_s_page: huagangltd.com, stránka dodavatele
    stainless_steel_tube_1_2842: stainless-steel-tube.org, stránka 1.2842
    sawblade_com_chart_780_c: tabulka sawblade.com. Ocel podle ČSN má méně uhlíku a kalí se asi ze 740 až 780 °C.
    curbell_plastics_guidelines_polished_inserts: rychlosti leštěných destiček podle pokynů Curbell Plastics k soustružení
    lucefin_data_sheet: materiálový list Lucefin
    iscar_2017_group_14: katalog soustružení Iscar 2017, VDI 3323, skupina 14
    mega_h_550a_saw_manual: návod k pile MEGA H-550A
    en_10025_analysis_mesteel_com: složení podle EN 10025 (mesteel.com)
    welding_thesis_preheat_deliver_s235jr: závěrečná práce o svařování (rozmezí předehřevu). Zrušená značka, dodává se S235JR.
    en_10025_2_table_2: EN 10025-2:2004, tabulka 2
    table_7_readle_co_uk: její tabulka 7 (readle.co.uk)
    cev_from_steelcalculator_app: CEV podle steelcalculator.app
    st_52_3_sheet_cev: materiálový list St 52-3 (CEV)
    iscar_2017_group_2: katalog soustružení Iscar 2017, VDI 3323, skupina 2
    welding_thesis_preheat_band: závěrečná práce o svařování (rozmezí předehřevu)
    iscar_2017_group_4: katalog soustružení Iscar 2017, VDI 3323, skupina 4
    thesis_welded_press_mm_thick: závěrečná práce o svařovaném kole lisu (do tloušťky 200 mm)
    deviations_are_class_reproduces_table: úchylky jsou třída 1 podle ISO 9013, z tabulky na modulusmetal.com
    generic_supplier: obecný dodavatel
    generic_stockist: obecný sklad hutního materiálu
    thesis_welded_press_1040_hub: závěrečná práce o svařovaném kole lisu (meze; přídavek na náboji Ø1040)
    thesis_welded_press_gear_limits: závěrečná práce o svařovaném kole lisu (meze)
    thesis_welded_press_3609_rim: závěrečná práce o svařovaném kole lisu (meze; přídavek na věnci Ø3609)
    meusburger_1_2379_hardening_hardness: Meusburger 1.2379 (pevnost, kalení, tvrdost)
    iscar_2022_group_10: katalog Iscar 2022, VDI 3323, skupina 10
    panasonic_yd_350gl4_20_gas: návod Panasonic YD-350GL4, s. 52 (zkratový přenos na plechu 1,6 a 4 mm, plyn 80/20)
    en_informatiitehnice_com_cm_min: en.informatiitehnice.com (drát 4 mm, 600 A, 30 V, 55 cm/min)
    generic_tool: obecný nástroj
    speeds_after_machinistpost_machinemfg_com: rychlosti podle machinistpost.com, posuvy podle machinemfg.com
    thesis_tilting_rotary_carbon_steel: 'závěrečná práce (naklápěcí otočný stůl): rozměr, špička a 100 m/min v uhlíkové oceli'
    generic_gauge: obecné měřidlo
    figures_are_assumptions: jeho údaje jsou odhad
    thesis_beading_machine_width_50: závěrečná práce (signovačka) pro šířku 50
    f_one_turn_work: posuv je na otáčku obrobku
    diameter_width_module: Ø = průměr + šířka · modul
    f_one_tooth: posuv je na zub
    thesis_beading_machine_10_12: závěrečná práce (signovačka) pro Ø8, 10 a 12
    speeds_after_iscar_lower_ends: rychlosti podle katalogu stopkových fréz Iscar 2022, dolní meze
    thesis_beading_machine_width_12: závěrečná práce (signovačka) pro šířku 12
    f_rise_tooth: posuv je převýšení zubu
    thesis_beading_machine_module_2: závěrečná práce (signovačka) pro modul 2
    thesis_size_4_carbon_steel: 'závěrečná práce: rozměr, 4 zuby, κ 45°, ap 6 a 175 m/min v uhlíkové oceli'
    speeds_steel_after_2019_20: rychlosti pro ocel podle katalogu Sumitomo 2019-20
    thesis_beading_machine_suits_it: závěrečná práce (signovačka) (destička; držák je zvolen k ní)
    feeds_speeds_after_2016_17: posuvy a rychlosti podle katalogu Kyocera 2016-17
    generic_tools: obecné nástroje
    generic_equipment: obecné vybavení
    theses_blank_rule_what_holds: závěrečné práce (volba polotovaru, prořez, koncový odpad, poměry pro koník a lunetu, přesnost soustružení)
