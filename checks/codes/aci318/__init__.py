"""ACI 318-19 Chapter 17: anchors in concrete. It is strength design only, so every force here is factored."""
