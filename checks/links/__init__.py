"""Links between calculations: expressions, the forces at supports, and the level of each load."""
