"""NDS 2018 Chapters 11 and 12: lag screws and wood screws through a metal side plate."""
