sheet:
  part: Part
  drawing: Drawing no.
  revision: Revision
  revision_of: revision {revision}
  material: Material
  blank: Blank
  batch: Batch
  mass: Mass
  author: Prepared by
  approver: Approved by
  date: Date
  day: "{iso}"
  page: Page
  footer: "{drawing} · {name} · {revision}"
  footer_no_drawing: "{name} · {revision}"
  pieces: "{count} pcs"
  total: Total
  warnings: Warnings
  errors: Errors
  notes: Notes
  void: VOID – this plan has errors. Do not work from it.
  void_short: VOID

finding:
  output_disk_full: cannot be written, because the disk is full; free some space or choose another folder
  output_locked: cannot be written; close it if it is open in another program, or choose a folder you may write to
  output_is_folder: cannot be written, because a folder has this name; rename it or choose another folder
  output_not_folder: cannot be written, because a file stands where its folder should be; choose another folder
  output_failed: "cannot be written: {reason}"
  template_fault: "the template cannot be used: {reason}"
  fetch_refused: a template asks for {url}, which is not a file in the shop's folder; put a copy in templates/ and name that
  picture_missing: there is no picture {name} in the shop's folder; put it there and give its path from that folder
  picture_unusable: "{name} must be a PNG, JPEG, GIF or SVG picture of {limit} MB at most"
  unknown_sheet_format: there is no format {format}; use one of {known}
