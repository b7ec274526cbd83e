A (a|b
