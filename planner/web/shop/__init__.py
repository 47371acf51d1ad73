"""My shop: its catalogs and settings in forms and in a workbook, and the guide for the first start."""
