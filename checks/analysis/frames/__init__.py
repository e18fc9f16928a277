"""The mechanics of a frame in space. Only `model` is light to import: the rest needs numpy and scipy."""
