"""What standards say: a package for each edition, above the procedures that editions share."""
