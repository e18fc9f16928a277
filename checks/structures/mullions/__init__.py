"""Curtain wall mullions and transoms, which are beams with splices, reinforcement, thermal breaks and glass."""
