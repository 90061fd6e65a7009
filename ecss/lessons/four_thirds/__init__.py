"""The lesson on Sebő and Vygen's 4/3 algorithm. Its first chapters are those of the 17/12 lesson."""
