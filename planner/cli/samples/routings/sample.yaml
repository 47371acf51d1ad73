# yaml-language-server: $schema=../schemas/part.schema.json
name: Čep s drážkou
drawing: 0001-01
material: 12 050            # <mark>
batch: 20
ra: 3.2                     # <ra>
profile:                    # <profile>
  - {thread: M20x1.5, l: 20}
  - {d: 25k6, l: 40, ra: 0.8, keyway: {width: 8P9, length: 28}}
  - {d: 36, l: 30, chamfer: 1}
  - {d: 25h9, l: 30, grooves: [{at: 24, width: 2, d: 23}]}
