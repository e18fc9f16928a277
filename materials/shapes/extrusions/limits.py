"""The most that a drawing, an outline and a centerline model may hold. All are well above real dies."""

MOST_MEGABYTES = 20
MOST_ENTITIES = 100_000  # In the file, and again with its blocks expanded.
DEEPEST_NESTING = 16
MOST_CURVE_POINTS = 500_000
MOST_FIT_POINTS = 1000  # In one spline.
MOST_CURVES = 10_000  # On the chosen layers.
MOST_CROSSINGS = 50_000
MOST_REGIONS = 500
MOST_VERTICES = 5000  # In one outline.
MOST_WALLS = 300
MOST_PRISMS = 4000  # Triangles in the mesh on which a whole outline buckles.
