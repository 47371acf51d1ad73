finding:
  no_pango: |-
    a PDF needs the Pango library or a browser, and neither was found. Use --format html, or install one:
      Windows, macOS:  Microsoft Edge or Google Chrome; if it is in an unusual place, set PLANNER_BROWSER to its path
      Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  weasyprint_unusable: |-
    WeasyPrint needs the Pango library, which was not found. Use --pdf-engine browser, or install it:
      Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
      macOS:           brew install pango, then export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
      Windows:         install MSYS2 (msys2.org), then in its UCRT64 shell: pacman -S mingw-w64-ucrt-x86_64-pango
  unknown_pdf_engine: "PLANNER_PDF_ENGINE is '{name}'; remove it, or set it to one of {known}"
  no_browser: no Edge, Chrome or Chromium was found; install one, or set PLANNER_BROWSER to its path
  browser_not_there: "PLANNER_BROWSER is '{path}', which is no program; set it to the path of Edge, Chrome or Chromium, or remove it"
  browser_failed: "the browser '{path}' made no PDF ({reason}); name another in PLANNER_BROWSER, or use --format html"
  browser_too_slow: "the browser '{path}' made no PDF in {seconds} s and was stopped; try again, name another in PLANNER_BROWSER, or use --format html"
  browser_too_old: "the browser '{path}' is version {version}, and page numbers need {oldest} or newer; update it, or name another in PLANNER_BROWSER"
  browser_printed_other: "the browser '{path}' printed something other than the sheet, perhaps because it may not open local files; name another in PLANNER_BROWSER, or use --format html"

launcher:
  name: Workbench
  missing: The planner is no longer where it was installed. Install it, and run planner init on this folder again.
  next: "To open the workbench, double-click {path}"
