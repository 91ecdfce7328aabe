"""The chapters of the calculation report. Each writes into a `Manuscript`, and may have nothing to say."""
