"""A frame, from its loads to its verdict. `model` and `combinations` are light to import; the rest needs numpy."""
