A (a|b)*a(a|b){20}
