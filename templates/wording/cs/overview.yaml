overview:
  title: Přehled operací
  work: Popis práce
  outside: "KOOPERACE: {name}"
  assembly: Svařenec
  legend: t_{BC} – čas dávkový (příprava); t_{AC} – čas jednotkový. Náčrt není v měřítku. Vyrábět podle výrobního postupu a výkresu.

finding:
  sheet_of_a_job: "list '{name}' se tiskne jen k zakázce; k součásti lze zvolit {known}"
  part_lacks_sheets: "součást nemá žádný z listů {names}, proto nebylo nic zapsáno"
