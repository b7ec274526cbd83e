int a = a;
