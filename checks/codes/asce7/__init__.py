"""Wind, snow and component seismic loads, to ASCE 7-22 and 7-16. Each function writes its steps on a given sheet."""
