# The clauses of the built-in catalogs' `source`. The English ones are spelt as there.
web:
  source:
    thesis_beading_machine: Czech engineering thesis (beading machine)
    largest_diameter_read_type_name: the largest diameter is read from the type name
    8_chuck_bar_spindle_bore: its 8" chuck and bar size stand for the chuck and the spindle bore
    generic_machine: a generic machine
    every_figure_assumption: every figure is an assumption
    thesis_spindle_lock_vertical_lathe: Czech engineering thesis (spindle lock of a vertical lathe)
    slotting_head_assumption: the slotting head is an assumption
    generic_machine_with_rotary_axis: a generic machine with a rotary axis
    generic_machine_with_rotary_table: a generic machine with a rotary table
    generic_machine_with_dividing_attachment: a generic machine with a dividing attachment
    generic_subcontractor_work_s_grinders: a generic subcontractor for work too thin or too large for the shop's grinders
    generic_subcontractor: a generic subcontractor
    generic_workplace: a generic workplace
    thesis_welded_press_6000_mm: Czech engineering thesis on a welded press gear (working span near 6000 mm)
    iscar_2017_group_22: Iscar turning catalogue 2017, VDI 3323 group 22
    general_knowledge: general engineering knowledge
    cutting_forces_by_2017_2022: cutting forces by VDI 3323 group (Iscar catalogues 2017 and 2022)
    iscar_catalogues_2017_group_16: Iscar catalogues 2017 and 2022, VDI 3323 group 16
    iscar_2017_group_26: Iscar turning catalogue 2017, VDI 3323 group 26
    iscar_2017_group_1: Iscar turning catalogue 2017, VDI 3323 group 1
    sawblade_com_chart: sawblade.com chart
    saarstahl_lucefin_data_sheets: Saarstahl and Lucefin data sheets
    iscar_2017_group_6: Iscar turning catalogue 2017, VDI 3323 group 6
    saarstahl_data_sheet_c45: Saarstahl data sheet C45
    lucefin_card_c45e_from_rm: Lucefin card C45E (tempering, its last row converted from Rm)
    iscar_2017_groups_2_3: Iscar turning catalogue 2017, VDI 3323 groups 2 and 3
    iscar_2017_groups_4_5: Iscar turning catalogue 2017, VDI 3323 groups 4 and 5
    saarstahl_data_sheet_42crmo4: Saarstahl data sheet 42CrMo4
    lucefin_card_tempering: Lucefin card (tempering)
    mill_s_specification_through_hardening: a mill's specification for its grade 327A (through hardening)
    iscar_2017_groups_6_7: Iscar turning catalogue 2017, VDI 3323 groups 6 and 7
    iscar_2017_groups_6_8: Iscar turning catalogue 2017, VDI 3323 groups 6 and 8
    huagangltd_com_supplier_s_page: huagangltd.com, a supplier's page
    stainless_steel_tube_1_2842: stainless-steel-tube.org, page 1.2842
    sawblade_com_chart_780_c: sawblade.com chart. Steel made to ČSN has less carbon and is hardened from about 740 to 780 °C.
    curbell_plastics_guidelines_polished_inserts: Curbell Plastics' turning guidelines for the speeds of the polished inserts
    lucefin_data_sheet: Lucefin data sheet
    iscar_2017_group_14: Iscar turning catalogue 2017, VDI 3323 group 14
    mega_h_550a_saw_manual: MEGA H-550A saw manual
    en_10025_analysis_mesteel_com: EN 10025 analysis (mesteel.com)
    welding_thesis_preheat_deliver_s235jr: 'Czech welding thesis (preheat band). A withdrawn grade: suppliers deliver S235JR.'
    en_10025_2_table_2: EN 10025-2:2004 table 2
    table_7_readle_co_uk: its table 7 (readle.co.uk)
    cev_from_steelcalculator_app: CEV from steelcalculator.app
    st_52_3_sheet_cev: St 52-3 data sheet (CEV)
    iscar_2017_group_2: Iscar turning catalogue 2017, VDI 3323 group 2
    welding_thesis_preheat_band: Czech welding thesis (preheat band)
    iscar_2017_group_4: Iscar turning catalogue 2017, VDI 3323 group 4
    thesis_welded_press_mm_thick: Czech engineering thesis on a welded press gear (to 200 mm thick)
    deviations_are_class_reproduces_table: deviations are class 1 of ISO 9013, as modulusmetal.com reproduces its table
    generic_supplier: a generic supplier
    generic_stockist: a generic stockist
    thesis_welded_press_1040_hub: Czech engineering thesis on a welded press gear (limits; the stock on its Ø1040 hub)
    thesis_welded_press_gear_limits: Czech engineering thesis on a welded press gear (limits)
    thesis_welded_press_3609_rim: Czech engineering thesis on a welded press gear (limits; the stock on its Ø3609 rim)
    meusburger_1_2379_hardening_hardness: Meusburger 1.2379 (strength, hardening, hardness)
    iscar_2022_group_10: Iscar catalogue 2022, VDI 3323 group 10
    panasonic_yd_350gl4_20_gas: Panasonic YD-350GL4 manual, p. 52 (short arc on 1.6 and 4 mm sheet, 80/20 gas)
    en_informatiitehnice_com_cm_min: en.informatiitehnice.com (4 mm wire, 600 A, 30 V, 55 cm/min)
    generic_tool: a generic tool
    speeds_after_machinistpost_machinemfg_com: speeds after machinistpost.com, feeds after machinemfg.com
    thesis_tilting_rotary_carbon_steel: 'Czech engineering thesis (tilting rotary table): the size, the point and 100 m/min in carbon steel'
    generic_gauge: a generic gauge
    figures_are_assumptions: its figures are assumptions
    thesis_beading_machine_width_50: Czech engineering thesis (beading machine) for width 50
    f_one_turn_work: '`f` is for one turn of the work'
    diameter_width_module: Ø = diameter + width · module
    f_one_tooth: '`f` is for one tooth'
    thesis_beading_machine_10_12: Czech engineering thesis (beading machine) for Ø8, 10 and 12
    speeds_after_iscar_lower_ends: speeds after the Iscar end mill catalogue 2022, lower ends
    thesis_beading_machine_width_12: Czech engineering thesis (beading machine) for width 12
    f_rise_tooth: '`f` is the rise of a tooth'
    thesis_beading_machine_module_2: Czech engineering thesis (beading machine) for module 2
    thesis_size_4_carbon_steel: 'Czech engineering thesis: the size, 4 teeth, κ 45°, ap 6 and 175 m/min in carbon steel'
    speeds_steel_after_2019_20: speeds for steel after the Sumitomo catalogue 2019-20
    thesis_beading_machine_suits_it: Czech engineering thesis (beading machine) (the insert; the holder is one that suits it)
    feeds_speeds_after_2016_17: feeds and speeds after the Kyocera catalogue 2016-17
    generic_tools: generic tools
    generic_equipment: generic equipment
    theses_blank_rule_what_holds: Czech engineering theses (blank rule, kerf, end loss, tailstock and steady ratios, what turning holds)
