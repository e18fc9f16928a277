"""A guard: its statics, and the calls to the member and weld checks that follow from them."""
