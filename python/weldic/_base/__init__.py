"""Arrays, batches, results, errors and units."""
