itn a = 1;
prnt(a);
Print(a);
