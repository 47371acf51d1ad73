# Equipment of the welding shop.
format: 1
tools:
  - id: bevel-torch
    name: {cs: Úkosovací vozík s hořákem nebo úkosovačka, en: Bevelling torch carriage or bevelling machine}
    does: [bevel]
    source: generic equipment

  - id: angle-grinder
    name: {cs: Úhlová bruska, en: Angle grinder}
    does: [dress_weld]
    source: generic equipment

  - id: heating-torch
    name: {cs: Nahřívací hořák, en: Heating torch}
    does: [preheat]
    source: generic equipment

  - id: warming-oven
    name: {cs: Ohřívací pec nebo topné rohože, en: Warming oven or heating mats}
    does: [post_heat]
    source: generic equipment

  - id: contact-thermometer
    name: {cs: Dotykový teploměr, en: Contact thermometer}
    does: [temperature]
    gauge: true
    source: generic equipment

  - id: weld-gauge
    name: {cs: Měrka na svary, en: Weld gauge}
    does: [weld]
    gauge: true
    source: generic equipment

  - id: penetrant-kit
    name: {cs: Sada pro kapilární zkoušku, en: Penetrant kit}
    does: [test_pt]
    gauge: true
    source: generic equipment

  - id: magnetic-yoke
    name: {cs: Magnetizační jho, en: Magnetic yoke}
    does: [test_mt]
    gauge: true
    source: generic equipment

  - id: flaw-detector
    name: {cs: Ultrazvukový defektoskop, en: Ultrasonic flaw detector}
    does: [test_ut]
    gauge: true
    source: generic equipment

  - id: x-ray-set
    name: {cs: Rentgenový přístroj, en: X-ray set}
    does: [test_rt]
    gauge: true
    source: generic equipment

  - id: bevelling-machine
    name: {cs: Třísková úkosovačka, en: Bevelling cutter}
    does: [bevel_cold]
    source: generic equipment

  - id: hand-drill
    name: {cs: Ruční nebo magnetická vrtačka, en: Hand or magnetic drill}
    does: [drill_by_hand]
    source: generic equipment

  - id: purge-set
    name: {cs: Formovací zátky s měřičem kyslíku, en: Purge plugs with oxygen meter}
    does: [purge]
    source: generic equipment

  - id: heat-blanket
    name: {cs: Izolační zábal, en: Insulating blanket}
    does: [cover]
    source: generic equipment

  - id: pickling-paste
    name: {cs: Mořicí pasta a pasivační roztok, en: Pickling paste and passivating liquid}
    does: [pickle]
    source: generic equipment

  - id: straight-edge
    name: {cs: Příměrné pravítko a úhelník, en: Straight edge and square}
    does: [straightness]
    gauge: true
    source: generic equipment

  - id: tape-measure
    name: {cs: Svinovací metr, en: Tape measure}
    does: [overall]
    gauge: true
    source: generic equipment

  - id: test-pump
    name: {cs: Zkušební čerpadlo s manometrem, en: Test pump with pressure gauge}
    does: [test_pressure]
    gauge: true
    source: generic equipment
