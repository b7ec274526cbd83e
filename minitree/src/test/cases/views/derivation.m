int a = (1);
