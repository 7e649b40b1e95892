"""The two order-book markets, written to be checked by eye against the rules, however slowly they run.

Nothing here imports the venue. Prices are whole cents, times are whole seconds, and None is "none".
"""
