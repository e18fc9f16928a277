"""What holds aluminum to a building: anchors in any support, base plates and clips."""
