"""The main line of the 17/12 algorithm on one block, a module for each group of chapters."""
