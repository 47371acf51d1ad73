finding:
  no_pango: |-
    PDF vyžaduje knihovnu Pango nebo prohlížeč, ale ani jedno nebylo nalezeno. Použijte --format html, nebo nainstalujte:
      Windows, macOS:  Microsoft Edge nebo Google Chrome; je-li na neobvyklém místě, zadejte cestu k němu do PLANNER_BROWSER
      Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  weasyprint_unusable: |-
    WeasyPrint vyžaduje knihovnu Pango, která nebyla nalezena. Použijte --pdf-engine browser, nebo ji nainstalujte:
      Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
      macOS:           brew install pango, potom export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
      Windows:         nainstalujte MSYS2 (msys2.org) a v jeho okně UCRT64: pacman -S mingw-w64-ucrt-x86_64-pango
  unknown_pdf_engine: "v PLANNER_PDF_ENGINE je „{name}“; proměnnou odstraňte, nebo zadejte jednu z možností {known}"
  no_browser: nebyl nalezen Edge, Chrome ani Chromium; některý nainstalujte, nebo zadejte cestu k němu do PLANNER_BROWSER
  browser_not_there: "v PLANNER_BROWSER je „{path}“, ale takový program neexistuje; zadejte cestu k prohlížeči Edge, Chrome nebo Chromium, nebo proměnnou odstraňte"
  browser_failed: "prohlížeč „{path}“ PDF nevytvořil ({reason}); zadejte jiný do PLANNER_BROWSER, nebo použijte --format html"
  browser_too_slow: "prohlížeč „{path}“ nevytvořil PDF do {seconds} s a byl ukončen; zkuste to znovu, zadejte jiný do PLANNER_BROWSER, nebo použijte --format html"
  browser_too_old: "prohlížeč „{path}“ má verzi {version}, ale čísla stran tiskne až verze {oldest}; aktualizujte jej, nebo zadejte jiný do PLANNER_BROWSER"
  browser_printed_other: "prohlížeč „{path}“ vytiskl něco jiného než požadovaný list, možná nesmí otevírat místní soubory; zadejte jiný do PLANNER_BROWSER, nebo použijte --format html"

launcher:
  name: Plánovač
  missing: Plánovač už není tam, kam byl nainstalován. Nainstalujte jej a znovu spusťte planner init pro tuto složku.
  next: "Plánovač otevřete poklepáním na {path}"
