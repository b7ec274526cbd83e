int*p;
