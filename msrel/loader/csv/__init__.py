"""CSV files as people and spreadsheets write them. `table.read_table` is the way in."""
