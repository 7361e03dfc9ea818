// Stands in for a script.
